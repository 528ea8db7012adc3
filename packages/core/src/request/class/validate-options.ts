import type { Attributes, Messages } from '../../messages/inline.js';
import { type DataMap, isMap } from '../../values/containers.js';
import { andThen } from '../../values/thenable.js';
import { checkInputFrom, SETTINGS } from './class-mistakes.js';
import type { Awaitable, FormRequest } from './form-request.js';

/** What `validate()` takes after the rules: a class's settings, and these. */
export interface ValidateOptions<Owner = never, Base extends FormRequest = FormRequest>
  extends Partial<Pick<FormRequest, (typeof SETTINGS)[number]>> {
  /** Messages of your own, under keys such as `required` or `items.*.sku.max`. */
  readonly messages?: Messages;
  /** The names that messages use for fields. */
  readonly attributes?: Attributes;
  /** A class, or a function that makes an instance, whose settings and hooks plain rules get. */
  readonly request?: (abstract new () => Base) | ((owner: Owner) => Awaitable<Base>);
  /** `'continue'` lets invalid input reach the handler, which asks the middleware's `result()`. */
  readonly onFailure?: 'continue';
}

/** Checks the options of `validate()`, and leaves out those that are `undefined`. */
export function readOptions(given: unknown): ValidateOptions {
  // A number is the index that `classes.map(validate)` passes.
  if (given === undefined || typeof given === 'number') return {};
  if (!isMap(given)) throw new TypeError("validate() takes its options as an object, such as { inputFrom: 'body' }.");
  const known = [...SETTINGS, 'messages', 'attributes', 'request', 'onFailure'];
  for (const [name, value] of Object.entries(given)) {
    if (!known.includes(name)) throw new TypeError(`validate() has no option "${name}". It takes ${known.join(', ')}.`);
    if (name === 'request' ? typeof value === 'function' : typeof value !== 'function') continue;
    throw new TypeError(
      name === 'request'
        ? "validate()'s request must be a class that extends FormRequest, or a function that returns a new instance."
        : `validate()'s ${name} must be a value, and not a function. For one that depends on the request, write a class.`,
    );
  }
  if (given.onFailure !== undefined && given.onFailure !== 'continue') {
    throw new TypeError(
      "validate()'s onFailure takes only 'continue'. For a response of your own, write failedValidation().",
    );
  }
  checkInputFrom('validate()', given.inputFrom);
  return Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
}

/** Gives a form request, or a class's prototype, some members. Messages and field names are laid over its own. */
export function lend(request: FormRequest, members: DataMap): FormRequest {
  for (const name in members) {
    const isWording = name === 'messages' || name === 'attributes';
    const value = isWording ? laidOver(request[name], members[name] as DataMap) : members[name];
    try {
      (request as unknown as Record<string, unknown>)[name] = value;
    } catch (_isGetter) {
      Object.defineProperty(request, name, { value });
    }
  }
  return request;
}

function laidOver(hook: () => Awaitable<object | undefined>, given: object): () => Awaitable<object> {
  return function (this: FormRequest) {
    return andThen(hook.call(this), (own) => (own ? { ...own, ...given } : given));
  };
}
