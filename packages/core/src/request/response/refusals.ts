import { readUploadError } from '../../files/upload-error.js';
import { summarize, ValidationException } from '../../validator/validation-exception.js';
import { Validator } from '../../validator/validator.js';
import type { DataMap } from '../../values/containers.js';
import { nameOf } from '../../values/path.js';
import { warnOnce } from '../../values/warn-once.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import { stateOf } from '../class/state.js';
import { followsFailure, MOUNT_A_SESSION } from '../flash/flash.js';
import { DEFAULT_BAG } from '../flash/flash-data.js';
import { leadsHere, redirectTarget } from '../flash/redirect-target.js';
import { wantsPage } from '../http/client.js';
import { AuthorizationException, HttpResponseException, toReply } from '../http/exceptions.js';
import { ANSWERED, type Exchange, headerOf, type Reply } from '../http/exchange.js';
import { isPrecognitive } from '../http/precognition.js';
import { parseName } from '../input/bracketed-names.js';
import { APPEND } from '../input/input-tree.js';
import { type BackOptions, currentRequest, flashAndRedirect } from './redirect-back.js';

/** The answer to a request that `authorize()` denied. */
export async function denied(request: FormRequest): Promise<Reply> {
  const own = await ownReply(request, 'failedAuthorization', () => request.failedAuthorization());
  return (
    own ?? { status: 403, body: { message: factoryOf(request).translate('unauthorized', {}, await request.locale()) } }
  );
}

/** The answer to input that failed its rules. */
export async function invalid(request: FormRequest, validator: Validator): Promise<Reply> {
  const own = await ownReply(request, 'failedValidation', () => request.failedValidation(validator));
  if (own) return own;
  const body = { message: summarize(validator), errors: validator.errors().toJSON() };
  return backOrJson(stateOf(request).exchange, { status: 422, body }, { errors: body.errors });
}

/** The answer to a body that no parser read. It speaks to both people who can be at fault. */
export function unsupportedBody(exchange: Exchange): Reply {
  const type = headerOf(exchange, 'content-type')?.split(';')[0]?.trim().slice(0, 100);
  const message =
    `No parser read the body of this ${exchange.method} request (${type || 'no Content-Type'}). Send a content type ` +
    'that the route accepts, or mount a body parser for this type and method before validate().';
  return { status: 415, body: { message } };
}

/** The answer that an exception stands for; `undefined` for an error that is the framework's to handle. */
export function replyToError(exchange: Exchange, error: unknown): Reply | Promise<Reply> | undefined {
  if (error instanceof HttpResponseException) return error.response;
  if (error instanceof AuthorizationException) return { status: error.status, body: { message: error.message } };
  if (error instanceof ValidationException) return replyToFailure(exchange, error);
  const failure = uploadFailure(exchange, error);
  // The parser failed before the route's class could say which fields must not be flashed, so none is.
  return failure && replyToFailure(exchange, failure, {});
}

function replyToFailure(exchange: Exchange, failure: ValidationException, input?: DataMap): Reply | Promise<Reply> {
  const { status, errorBag, redirectTo: to } = failure;
  const errors = failure.errors();
  const options = { errors, input, to, errorBag: errorBag === DEFAULT_BAG ? undefined : errorBag };
  return backOrJson(exchange, { status, body: { message: messageOf(exchange, failure), errors } }, options);
}

/** `withMessages()` knows no request, so its count of further errors is worded again in the request's language. */
function messageOf(exchange: Exchange, { message, validator: source }: ValidationException): string {
  const request = currentRequest(exchange);
  const speaker = request && stateOf(request).validator;
  if (!speaker || source instanceof Validator || message !== summarize(source)) return message;
  return summarize({ errors: () => source.errors(), translate: speaker.translate.bind(speaker) });
}

/** Sends a browser back to its form, and gives any other client the JSON. */
function backOrJson(exchange: Exchange, json: Reply, options: BackOptions): Reply | Promise<Reply> {
  if (!wantsPage(exchange) || isPrecognitive(exchange)) return json;
  const { session } = exchange;
  if (!session) {
    warnOnce(
      `A browser got its errors as JSON, because a redirect back to the form needs a session. ${MOUNT_A_SESSION}`,
    );
    return json;
  }
  const location = redirectTarget(exchange, options.to ?? currentRequest(exchange)?.redirect);
  const isRead = exchange.method === 'GET' || exchange.method === 'HEAD';
  if (isRead && (leadsHere(exchange, location) || followsFailure(exchange, session))) return json;
  return flashAndRedirect(exchange, session, location, options);
}

/** Runs a hook that may choose the answer. Where it answers through the framework, its result is of no account. */
async function ownReply(request: FormRequest, hook: string, run: () => unknown): Promise<Reply | undefined> {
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
function uploadFailure(exchange: Exchange, error: unknown): ValidationException | undefined {
  const upload = readUploadError(error);
  if (!upload) return undefined;
  const factory = factoryOf(currentRequest(exchange));
  const field = nameOf(
    parseName(upload.field ?? 'file', factory.settings.limits.depth).filter((step) => step !== APPEND),
  );
  return ValidationException.withMessages({
    [field]: factory.translate(upload.key, { attribute: field.replaceAll('_', ' ') }),
  });
}
