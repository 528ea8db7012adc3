import { FormRequest as CoreFormRequest, type RequestSource, type ValidateOptions } from '@formrequest/core';
import {
  finderFor,
  frameworkObject,
  guard,
  type RequestFinder,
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

/** What `classes.map(validate)` passes in the place of options. */
type MapIndex = number;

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
export function validate<const Source extends RequestSource<Request>, Base extends CoreFormRequest = FormRequest>(
  source: Source,
  options?: ValidateOptions<Request, Base> | MapIndex,
): Middleware & RequestFinder<RequestOf<Source, Base>>;
export function validate(source: RequestSource<Request>, ...rest: unknown[]): Middleware {
  refuseUncalled('validate', rest);
  const make = toMaker(source, FormRequest, rest[0] as ValidateOptions);
  const middleware: Middleware = (req, res, next) => {
    if (typeof next !== 'function') throw wrongAdapter('Express');
    const verdict = guard(make, new ExpressExchange(req as Request, res as Response, next));
    if (verdict === true) next();
    else if (verdict) verdict.then((passed) => passed && next(), next);
  };
  return withSource(make.source, Object.assign(middleware, finderFor(make)));
}
