import { FormRequest as CoreFormRequest, type RequestSource } from '@formrequest/core';
import {
  frameworkObject,
  guard,
  passedRequestOf,
  type RequestOf,
  refuseUncalled,
  toMaker,
  withSource,
  wrongAdapter,
} from '@formrequest/core/adapter';
import type { NextFunction, Request, Response } from 'express';
import { ExpressExchange } from './exchange.js';

/** It names no route parameters, so Express still infers a handler's own from the path. */
type Middleware = (req: object, res: object, next: NextFunction) => void;

type Finder<Found> = {
  /** The form request that this middleware validated for a `req`. It throws if it did not. */
  from(req: object): Found;
};

/** A form request that can also reach Express's `req` and `res`. */
export abstract class FormRequest extends CoreFormRequest {
  /** Express's request. */
  get req(): Request {
    return frameworkObject(this, 'req');
  }

  /** Express's response. */
  get res(): Response {
    return frameworkObject(this, 'res');
  }
}

/** Lets the handler run only if the request is authorised and valid. Mount it after the body parser. */
export function validate<const Source extends RequestSource<Request>>(
  source: Source,
): Middleware & Finder<RequestOf<Source, FormRequest>>;
export function validate(source: RequestSource<Request>, ...surplus: unknown[]): Middleware {
  refuseUncalled('validate', surplus);
  const make = toMaker(source, FormRequest);
  const middleware: Middleware = (req, res, next) => {
    if (typeof next !== 'function') throw wrongAdapter('Express');
    const verdict = guard(make, new ExpressExchange(req as Request, res as Response));
    if (verdict === true) next();
    else verdict.then((passed) => passed && next(), next);
  };
  return withSource(source, Object.assign(middleware, { from: (req: object) => passedRequestOf(make, req) }));
}
