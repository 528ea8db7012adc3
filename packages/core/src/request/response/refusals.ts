import type { Issue } from '../../engine/walk/options.js';
import { readUploadError } from '../../files/upload-error.js';
import { messageAbout } from '../../messages/field-message.js';
import { ENVIRONMENT } from '../../validator/factory.js';
import { listIssues } from '../../validator/issues.js';
import { type ErrorSource, summarize, ValidationException } from '../../validator/validation-exception.js';
import { Validator } from '../../validator/validator.js';
import { nameOf } from '../../values/path.js';
import { andThen } from '../../values/thenable.js';
import { currentRequest, type FormRequest, factoryOf } from '../class/form-request.js';
import { stateOf } from '../class/state.js';
import { DEFAULT_BAG } from '../flash/flash-data.js';
import { AuthorizationException, HttpResponseException, RefusalError, toReply } from '../http/exceptions.js';
import { ANSWERED, type Exchange, type Reply } from '../http/exchange.js';
import { isPrecognitive } from '../http/precognition.js';
import { parseName } from '../input/bracketed-names.js';
import { APPEND } from '../input/input-tree.js';
import { errorFormatFor, jsonReply } from './json-reply.js';
import { backToForm, type FailureOptions } from './redirect-back.js';
import { showErrors } from './show-errors.js';

/** Stands for no response: the input is invalid, and the handler is to say so. */
export const CONTINUED: Reply = { status: 422 };

type Answer = Reply | Promise<Reply>;

/** An upload parser's error as a failure. The parser stopped there, so the rest of the form never arrived. */
class UploadFailure extends ValidationException {}

/** The answer to a request that was denied. Without a reason, the message is the catalogue's. */
export function denied(request: FormRequest, reason?: string, route?: FormRequest): Answer {
  const refuse = (message: string): Reply =>
    jsonReply(stateOf(request).exchange, { status: 403, kind: 'authorization', message, issues: [] }, route);
  const inLocale = (locale: string | undefined): Reply =>
    refuse(factoryOf(request).translate('unauthorized', {}, locale));
  return andThen(
    ownReply(request, 'failedAuthorization', () => request.failedAuthorization()),
    (own) => own ?? (reason === undefined ? andThen(request.locale(), inLocale) : refuse(reason)),
  );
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
  return andThen(
    ownReply(request, 'failedValidation', () => request.failedValidation(validator)),
    (own) =>
      own ??
      backOrJson(state.exchange, request, validator, 422, summarize(validator), {
        errors: validator.errors().toJSON(),
      }),
  );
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
  if (error instanceof RefusalError) return jsonReply(exchange, error.refusal, request);
  if (error instanceof AuthorizationException) {
    return jsonReply(
      exchange,
      { status: error.status, kind: 'authorization', message: error.message, issues: [] },
      request,
    );
  }
  const failure = error instanceof ValidationException ? error : uploadFailure(error, request);
  if (!failure) return undefined;
  const { validator, status, errorBag, redirectTo: to } = failure;
  if (request) stateOf(request).failure = validator;
  const isInputLost = failure instanceof UploadFailure;
  const back = { errors: failure.errors(), isInputLost, to, errorBag: errorBag === DEFAULT_BAG ? undefined : errorBag };
  return backOrJson(exchange, request, validator, status, messageOf(exchange, failure), back);
}

/** The errors of a validator or of an exception, as issues. */
export function issuesOf(source: ErrorSource): Issue[] {
  return source.issues?.() ?? listIssues(source.errors(), []);
}

/** Sends a browser back to its form, and gives any other client JSON. A Precognition client knows only the default. */
function backOrJson(
  exchange: Exchange,
  request: FormRequest | undefined,
  source: ErrorSource,
  status: number,
  message: string,
  back: FailureOptions,
): Answer {
  const json = { status, body: { message, errors: back.errors } };
  if (isPrecognitive(exchange)) return json;
  return andThen(backToForm(exchange, request, back), (redirect) => {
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
export function ownReply(
  request: FormRequest,
  hook: string,
  run: () => unknown,
): Reply | undefined | Promise<Reply | undefined> {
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
  const { validator } = ValidationException.withMessages({ [field]: message });
  const issues = (): Issue[] => issuesOf(validator).map((issue) => ({ ...issue, rule: upload.key }));
  return new UploadFailure({ ...validator, issues });
}
