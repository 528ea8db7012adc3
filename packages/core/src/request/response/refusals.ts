import { readUploadError } from '../../files/upload-error.js';
import { messageAbout } from '../../messages/field-message.js';
import type { Issue } from '../../messages/issue.js';
import type { Refusal } from '../../validator/error-format.js';
import { ENVIRONMENT } from '../../validator/factory.js';
import { listIssues } from '../../validator/issues.js';
import { type ErrorSource, summarize, ValidationException } from '../../validator/validation-exception.js';
import { Validator } from '../../validator/validator.js';
import { nameOf } from '../../values/path.js';
import { andThen } from '../../values/thenable.js';
import { currentRequest, FormRequest, factoryOf } from '../class/form-request.js';
import { stateOf } from '../class/state.js';
import { DEFAULT_BAG } from '../flash/flash-data.js';
import { expectsJson } from '../http/client.js';
import { AuthorizationException, HttpResponseException, RefusalError, toReply } from '../http/exceptions.js';
import { ANSWERED, type Exchange, type Reply } from '../http/exchange.js';
import { isPrecognitive } from '../http/precognition.js';
import { parseName } from '../input/bracketed-names.js';
import { APPEND } from '../input/input-tree.js';
import { errorFormatFor, jsonReply } from './json-reply.js';
import { backToForm, type Failure } from './redirect-back.js';
import { showErrors } from './show-errors.js';

/** Stands for no response: the input is invalid, and the handler is to say so. */
export const CONTINUED: Reply = { status: 422 };

type Answer = Reply | Promise<Reply>;
type MaybeAnswer = Reply | undefined | Promise<Reply | undefined>;

/** An upload parser's error as a failure. The parser stopped there, so the rest of the form never arrived. */
class UploadFailure extends ValidationException {}

/** The answer to a request that was denied. Without a reason, the message is the catalogue's. */
export function denied(request: FormRequest, reason?: string, route?: FormRequest): Answer {
  const refuse = (message: string): Reply => jsonReply(stateOf(request).exchange, denial(message), route);
  const inLocale = (locale?: string): Reply => refuse(factoryOf(request).translate('unauthorized', {}, locale));
  return andThen(
    ownReply(request, 'failedAuthorization', () => request.failedAuthorization()),
    (own) => own ?? (reason === undefined ? andThen(request.locale(), inLocale) : refuse(reason)),
  );
}

function denial(message: string, status = 403): Refusal {
  return { status, kind: 'authorization', message, issues: [] };
}

/** The answer to input that failed its rules. */
export function invalid(request: FormRequest, validator: Validator): Answer {
  const state = stateOf(request);
  state.failure = validator;
  if (state.maker?.continues && !isPrecognitive(state.exchange)) {
    showErrors(request);
    state.admitted = true;
    return CONTINUED;
  }
  const answer = ownReply(request, 'failedValidation', () => request.failedValidation(validator));
  return andThen(answer, (own) => {
    if (own) return own;
    const failure = { request, errors: validator.errors().toJSON() };
    return backOrJson(state.exchange, validator, 422, summarize(validator), failure);
  });
}

/**
 * The answer that an exception stands for; `undefined` for an error that is the framework's to handle.
 * `request` is the one whose settings a redirect follows.
 */
export function replyToError(exchange: Exchange, error: unknown, request = currentRequest(exchange)): MaybeAnswer {
  if (error instanceof HttpResponseException) return error.response;
  if (error instanceof RefusalError) return jsonReply(exchange, error.refusal, request);
  if (error instanceof AuthorizationException) return jsonReply(exchange, denial(error.message, error.status), request);
  const exception = error instanceof ValidationException ? error : uploadFailure(error, request);
  if (!exception) return undefined;
  const { validator, status, redirectTo: to } = exception;
  if (request) stateOf(request).failure = validator;
  const errorBag = exception.errorBag === DEFAULT_BAG ? undefined : exception.errorBag;
  const isInputLost = exception instanceof UploadFailure;
  const failure = { request, errors: exception.errors(), errorBag, to, isInputLost };
  return backOrJson(exchange, validator, status, messageOf(exchange, exception), failure);
}

/** The errors of a validator or of an exception, as issues. */
export function issuesOf(source: ErrorSource): Issue[] {
  return source.issues?.() ?? listIssues(source.errors(), []);
}

/** Sends a browser back to its form, and gives any other client JSON. A Precognition client knows only the default. */
function backOrJson(exchange: Exchange, source: ErrorSource, status: number, message: string, back: Failure): Answer {
  const { request, errors } = back;
  const json = { status, body: { message, errors } };
  if (isPrecognitive(exchange)) return json;
  const hasOwnChoice = request && request.expectsJson !== FormRequest.prototype.expectsJson;
  return andThen((hasOwnChoice ? request : currentRequest(exchange))?.expectsJson(), (wantsJson) => {
    const redirect = (wantsJson ?? expectsJson(exchange)) ? undefined : backToForm(exchange, back);
    if (redirect || !errorFormatFor(exchange, request)) return redirect ?? json;
    return jsonReply(exchange, { status, kind: 'validation', message, issues: issuesOf(source) }, request);
  });
}

/** `withMessages()` knows no request, so its count of further errors is worded again in the request's language. */
function messageOf(exchange: Exchange, { message, validator: source }: ValidationException): string {
  const request = currentRequest(exchange);
  const validator = request && stateOf(request).validator;
  if (!validator || source instanceof Validator || message !== summarize(source)) return message;
  return summarize({ errors: () => source.errors(), translate: validator.translate.bind(validator) });
}

/** Runs a hook that may choose the answer. Where it answers through the framework, its result is of no account. */
export function ownReply(request: FormRequest, hook: string, run: () => unknown): MaybeAnswer {
  const { exchange } = stateOf(request);
  const { pendingBody } = exchange;
  return andThen(run(), (result) => {
    if (exchange.responded || exchange.pendingBody !== pendingBody) return ANSWERED;
    if (result === undefined || result === null) return undefined;
    // The exceptions have a `status`, so one that is returned would otherwise go out as a response without a body.
    if (result instanceof Error) throw result;
    return toReply(result, `${request.constructor.name}.${hook}() returned`);
  });
}

/** An upload parser's error as a failure of its field, or of `file` where the parser names none. */
export function uploadFailure(error: unknown, request?: FormRequest, locale?: string): ValidationException | undefined {
  const upload = readUploadError(error);
  if (!upload) return undefined;
  const factory = factoryOf(request);
  const steps = parseName(upload.field ?? 'file', factory.settings.limits.depth);
  const field = nameOf(steps.filter((step) => step !== APPEND));
  const message = messageAbout(field, upload.key, factory[ENVIRONMENT].engine.translator.language(locale));
  const { validator } = ValidationException.withMessages({ [field]: message });
  const issues = (): Issue[] => issuesOf(validator).map((issue) => ({ ...issue, rule: upload.key }));
  return new UploadFailure({ ...validator, issues });
}
