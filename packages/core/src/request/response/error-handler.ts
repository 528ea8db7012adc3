import { readUploadError } from '../../files/upload-error.js';
import { discardUploads } from '../../files/uploads.js';
import { ValidationException } from '../../validator/validation-exception.js';
import { Validator } from '../../validator/validator.js';
import { currentRequest, type FormRequest, factoryOf, inputFor } from '../class/form-request.js';
import { type RequestMaker, type RequestSource, toMaker } from '../class/request-source.js';
import { attach, stateOf } from '../class/state.js';
import { AuthorizationException, asErrorObject } from '../http/exceptions.js';
import { type Exchange, type Reply, sendReply } from '../http/exchange.js';
import { isPrecognitive, markPrecognitive } from '../http/precognition.js';
import { readBodyError } from './body-error.js';
import { errorFormatFor, jsonReply } from './json-reply.js';
import { denied, ownReply, replyToError, uploadFailure } from './refusals.js';

/** The options of `errorHandler()`. */
export interface ErrorHandlerOptions<Owner = never> {
  /**
   * A class, or a function that makes an instance. Its `failedValidation()`, `failedAuthorization()` and language
   * shape the errors of handlers and upload parsers. Its rules and other hooks do not run.
   */
  readonly request?:
    | (abstract new () => FormRequest)
    | ((owner: Owner) => FormRequest | PromiseLike<FormRequest>)
    | undefined;
  /** Answer a body parser's refusal, such as broken JSON, with its status. It is on where there is an `errorFormat`. */
  readonly bodyErrors?: boolean | undefined;
}

/** The options of `errorHandler()`, checked. */
interface ErrorHandling {
  readonly make?: RequestMaker | undefined;
  readonly bodyErrors?: boolean | undefined;
}

/** Checks the options of `errorHandler()` when it is mounted. */
export function toErrorHandling(options: ErrorHandlerOptions | undefined): ErrorHandling {
  const { request, bodyErrors } = options ?? {};
  if (request === undefined) return { bodyErrors };
  if (typeof request === 'function') return { make: toMaker(request as RequestSource), bodyErrors };
  throw new TypeError(
    "errorHandler()'s request must be a class that extends FormRequest, or a function that returns a new instance.",
  );
}

/** All that `errorHandler()` does. It answers the errors that stand for a response, and rejects with any other. */
export async function handleError(exchange: Exchange, error: unknown, handling: ErrorHandling = {}): Promise<void> {
  const route = currentRequest(exchange);
  let reply: Reply | undefined;
  let unanswered = error;
  try {
    if (!exchange.responded) reply = await replyTo(exchange, error, handling);
  } catch (thrown) {
    unanswered = asErrorObject(thrown);
  }
  if (isPrecognitive(exchange)) markPrecognitive(exchange, unanswered);
  if (!reply) throw unanswered;
  // A handler that ran may have taken its files into use.
  if (!route || !stateOf(route).admitted) await discardUploads(exchange.file, exchange.files);
  sendReply(exchange, reply);
}

async function replyTo(exchange: Exchange, error: unknown, handling: ErrorHandling): Promise<Reply | undefined> {
  const { make, bodyErrors } = handling;
  const bodyError = bodyErrors === false ? undefined : readBodyError(exchange, error);
  const isRefusal =
    error instanceof ValidationException || error instanceof AuthorizationException || readUploadError(error);
  if (!isRefusal && !bodyError) return replyToError(exchange, error);

  const route = currentRequest(exchange);
  const format = await make?.(exchange.owner);
  if (format) attach(format, exchange, inputFor(format, exchange));
  if (isRefusal) return format ? replyByHooks(error, format, route ?? format) : replyToError(exchange, error);
  const isWanted = bodyErrors || errorFormatFor(exchange, route);
  return bodyError && isWanted ? jsonReply(exchange, bodyError, route) : undefined;
}

/** Lets a class's hooks answer an error that did not come from its own run. A redirect keeps the route's settings. */
async function replyByHooks(error: unknown, format: FormRequest, route: FormRequest): Promise<Reply> {
  const state = stateOf(format);
  let exception = error;
  try {
    if (error instanceof AuthorizationException) return await denied(format, reasonOf(error), route);
    const locale = await format.locale();
    exception = uploadFailure(error, format, locale) ?? error;
    const validator = validatorFor(format, exception as ValidationException, locale);
    state.validator = validator;
    const own = await ownReply(format, 'failedValidation', () => format.failedValidation(validator));
    if (own) return own;
  } catch (thrown) {
    exception = thrown;
  }
  const reply = await replyToError(state.exchange, exception, route);
  if (!reply) throw exception;
  return reply;
}

/** A reason that the app gave is kept, and the default one is translated. */
function reasonOf({ message }: AuthorizationException): string | undefined {
  return message === new AuthorizationException().message ? undefined : message;
}

/** `failedValidation()` needs a validator, which `withMessages()` and upload parsers do not have. */
function validatorFor(format: FormRequest, failure: ValidationException, locale: string | undefined): Validator {
  if (failure.validator instanceof Validator) return failure.validator;
  const validator: Validator = factoryOf(format).make(stateOf(format).input.old, {});
  if (locale !== undefined) validator.setLocale(locale);
  validator.errors().merge(failure.errors());
  return validator;
}
