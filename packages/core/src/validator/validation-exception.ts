import type { Issue } from '../messages/issue.js';
import { MessageBag, type MessageMap } from '../messages/message-bag.js';
import type { RunningValidator } from '../rules/rule-set.js';
import { defaultEnvironment } from './environment.js';

/** What a `ValidationException` needs of a validator. */
export type ErrorSource = Pick<RunningValidator, 'errors' | 'translate'> & { issues?(): Issue[] };

/** Input that failed validation. `errorHandler()` turns it into a 422, or a redirect back to the form. */
export class ValidationException extends Error {
  override readonly name: string = 'ValidationException';
  /** The status of the answer. */
  status = 422;
  /** Lets Koa and other users of `http-errors` show the message, as they do for any client error. */
  readonly expose = true;
  /** The bag that the errors are flashed into. */
  errorBag = 'default';
  /** Where a browser goes, in place of the page that it came from. */
  redirectTo: string | undefined = undefined;
  readonly #validator: ErrorSource;

  constructor(validator: ErrorSource) {
    super(summarize(validator));
    this.#validator = validator;
  }

  /** An exception with errors of your own, for a handler to throw. */
  static withMessages(messages: MessageMap | MessageBag): ValidationException {
    const bag = new MessageBag(messages);
    const language = defaultEnvironment.engine.translator.language();
    return new ValidationException({ errors: () => bag, translate: (key, values) => language.translate(key, values) });
  }

  /** The validator that failed. It is no own property, so that logging the exception does not log the input. */
  get validator(): ErrorSource {
    return this.#validator;
  }

  /** The errors as `{ field: [messages] }`. */
  errors(): Record<string, string[]> {
    return this.#validator.errors().toJSON();
  }
}

/** The first error, and a count of the rest. */
export function summarize(validator: ErrorSource): string {
  const errors = validator.errors();
  const count = errors.count() - 1;
  if (count < 0) return validator.translate('summary.none');
  if (count === 0) return errors.first();
  return validator.translate(count === 1 ? 'summary.one' : 'summary.other', { message: errors.first(), count });
}
