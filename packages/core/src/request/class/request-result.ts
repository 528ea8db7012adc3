import { MessageBag } from '../../messages/message-bag.js';
import type { FormRequest } from './form-request.js';
import type { RequestMaker } from './request-source.js';
import { findAdmitted, stateOf } from './state.js';

/** What became of a request that reached its handler. */
export interface RequestResult<Request> {
  /** Whether the input is valid. */
  readonly passed: boolean;
  /** The errors; empty where it passed. */
  readonly errors: MessageBag;
  /** The instance. Its `typed()` and `validated()` throw where the input is invalid. */
  readonly request: Request;
}

/** What a `validate(...)` middleware tells its handler. */
export interface RequestFinder<Request> {
  /** The form request that this middleware validated for a `req` or `ctx`. It throws if it did not. */
  from(owner: object): Request;
  /** The same with its verdict and errors, for a route with `onFailure: 'continue'`. */
  result(owner: object): RequestResult<Request>;
}

/** A middleware's `from()` and `result()`. */
export function finderFor(make: RequestMaker): RequestFinder<FormRequest> {
  return {
    from: (owner) => passedRequestOf(make, owner),
    result(owner) {
      const request = passedRequestOf(make, owner);
      const { failure } = stateOf(request);
      return { passed: failure === undefined, errors: failure?.errors() ?? new MessageBag(), request };
    },
  };
}

/** The form request that a maker made for a `req` or `ctx`. It throws unless that one let the handler run. */
export function passedRequestOf(make: RequestMaker, owner: object): FormRequest {
  const found = findAdmitted(owner, (request) => stateOf(request).maker === make);
  if (found) return found as FormRequest;
  throw new Error(
    "This middleware did not validate this request. Put it before the handler, and give from() the handler's req or ctx.",
  );
}
