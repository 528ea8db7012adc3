import { readUploadError } from '../../files/upload-error.js';
import { messageAbout } from '../../messages/field-message.js';
import { ENVIRONMENT } from '../../validator/factory.js';
import { summarize, ValidationException } from '../../validator/validation-exception.js';
import { Validator } from '../../validator/validator.js';
import { nameOf } from '../../values/path.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import { stateOf } from '../class/state.js';
import { DEFAULT_BAG } from '../flash/flash-data.js';
import { AuthorizationException, HttpResponseException, toReply } from '../http/exceptions.js';
import { ANSWERED, type Exchange, headerOf, type Reply } from '../http/exchange.js';
import { parseName } from '../input/bracketed-names.js';
import { APPEND } from '../input/input-tree.js';
import { backOrJson } from './back-or-json.js';
import { currentRequest } from './redirect-back.js';

/** An upload parser's error as a failure. The parser ran before any class could say which fields must not be flashed. */
class UploadFailure extends ValidationException {}

/** The answer to a request that was denied. Without a reason, the message is the catalogue's. */
export async function denied(request: FormRequest, reason?: string): Promise<Reply> {
  const own = await ownReply(request, 'failedAuthorization', () => request.failedAuthorization());
  if (own) return own;
  const message = reason ?? factoryOf(request).translate('unauthorized', {}, await request.locale());
  return { status: 403, body: { message } };
}

/** The answer to input that failed its rules. */
export async function invalid(request: FormRequest, validator: Validator): Promise<Reply> {
  const own = await ownReply(request, 'failedValidation', () => request.failedValidation(validator));
  if (own) return own;
  const body = { message: summarize(validator), errors: validator.errors().toJSON() };
  return backOrJson(stateOf(request).exchange, request, { status: 422, body }, { errors: body.errors });
}

/** The answer to a body that no parser read. It speaks to both people who can be at fault. */
export function unsupportedBody(exchange: Exchange): Reply {
  const type = headerOf(exchange, 'content-type')?.split(';')[0]?.trim().slice(0, 100);
  const message =
    `No parser read the body of this ${exchange.method} request (${type || 'no Content-Type'}). Send a content type ` +
    'that the route accepts, or mount a body parser for this type and method before validate().';
  return { status: 415, body: { message } };
}

/**
 * The answer that an exception stands for; `undefined` for an error that is the framework's to handle.
 * `request` is the one whose settings a redirect follows.
 */
export function replyToError(
  exchange: Exchange,
  error: unknown,
  request = currentRequest(exchange),
): Reply | Promise<Reply> | undefined {
  if (error instanceof HttpResponseException) return error.response;
  if (error instanceof AuthorizationException) return { status: error.status, body: { message: error.message } };
  const failure = error instanceof ValidationException ? error : uploadFailure(error, request);
  if (!failure) return undefined;
  const { status, errorBag, redirectTo: to } = failure;
  const errors = failure.errors();
  const input = failure instanceof UploadFailure ? {} : undefined;
  const options = { errors, input, to, errorBag: errorBag === DEFAULT_BAG ? undefined : errorBag };
  return backOrJson(exchange, request, { status, body: { message: messageOf(exchange, failure), errors } }, options);
}

/** `withMessages()` knows no request, so its count of further errors is worded again in the request's language. */
function messageOf(exchange: Exchange, { message, validator: source }: ValidationException): string {
  const request = currentRequest(exchange);
  const validator = request && stateOf(request).validator;
  if (!validator || source instanceof Validator || message !== summarize(source)) return message;
  return summarize({ errors: () => source.errors(), translate: validator.translate.bind(validator) });
}

/** Runs a hook that may choose the answer. Where it answers through the framework, its result is of no account. */
export async function ownReply(request: FormRequest, hook: string, run: () => unknown): Promise<Reply | undefined> {
  const { exchange } = stateOf(request);
  const { pendingBody } = exchange;
  const result = await run();
  if (exchange.responded || exchange.pendingBody !== pendingBody) return ANSWERED;
  if (result === undefined || result === null) return undefined;
  // The exceptions have a `status`, so one that is returned would otherwise go out as a response without a body.
  if (result instanceof Error) throw result;
  return toReply(result, `${request.constructor.name}.${hook}() returned`);
}

/** An upload parser's error as a failure of its field, or of `file` where the parser names none. */
export function uploadFailure(
  error: unknown,
  request: FormRequest | undefined,
  locale?: string,
): ValidationException | undefined {
  const upload = readUploadError(error);
  if (!upload) return undefined;
  const factory = factoryOf(request);
  const field = nameOf(
    parseName(upload.field ?? 'file', factory.settings.limits.depth).filter((step) => step !== APPEND),
  );
  const message = messageAbout(field, upload.key, factory[ENVIRONMENT].engine.translator.language(locale));
  return new UploadFailure(ValidationException.withMessages({ [field]: message }).validator);
}
