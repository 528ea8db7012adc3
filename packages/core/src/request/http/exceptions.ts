import type { Refusal, Reply } from '../../validator/error-format.js';

/** Denies a request: 403 with `{ message }`. Throw it from a hook, or from a handler behind `errorHandler()`. */
export class AuthorizationException extends Error {
  override readonly name = 'AuthorizationException';
  readonly status = 403;
  /** Lets Koa's own error handling show the message. */
  readonly expose = true;

  constructor(message = 'You are not allowed to do this.', options?: ErrorOptions) {
    super(message, options);
  }
}

/** Ends a request with a response of your own. Throw it from a hook, or from a handler behind `errorHandler()`. */
export class HttpResponseException extends Error {
  override readonly name = 'HttpResponseException';
  readonly status: number;
  readonly response: Reply;

  constructor(response: Reply) {
    super('An HttpResponseException was not answered. Mount errorHandler() to send the response that it carries.');
    this.response = toReply(response, 'HttpResponseException was given');
    this.status = response.status;
  }
}

/** A class read its request while it had none: in a constructor or field initialiser, or while being described. */
export class NoRequestError extends Error {
  override readonly name = 'NoRequestError';

  constructor(className: string) {
    super(
      `${className} read the request before it had one. Input, headers and the user are not there yet in a ` +
        'constructor or field initialiser: read them in a method such as rules(), and let validate() make the instance.',
    );
  }
}

/** Carries one of our own refusals out of a hook. */
export class RefusalError extends Error {
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.message);
    this.refusal = refusal;
  }
}

/** Express takes a thrown `undefined` or `'route'` as leave to go on, so only an object is passed as it is. */
export function asErrorObject(thrown: unknown): object {
  if (typeof thrown === 'object' && thrown !== null) return thrown;
  return new Error(`A form request threw ${String(thrown)}. Throw an Error.`, { cause: thrown });
}

/** Checks a reply that the app made. `origin` begins the error's sentence. */
export function toReply(value: unknown, origin: string): Reply {
  const status = (value as Partial<Reply> | null | undefined)?.status;
  if (Number.isInteger(status) && Number(status) >= 200 && Number(status) <= 599) return value as Reply;
  throw new TypeError(`${origin} no response. It must be { status, body, headers? }, with a status from 200 to 599.`);
}
