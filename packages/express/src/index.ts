import { type BackOptions, FormRequest as CoreFormRequest, type RequestSource } from '@formrequest/core';
import {
  frameworkObject,
  guard,
  handleError,
  passFlashOn,
  refuseUncalled,
  sendBack,
  shareFlash,
  toMaker,
  withSource,
  wrongAdapter,
} from '@formrequest/core/adapter';
import type { ErrorRequestHandler, NextFunction, Request, RequestHandler, Response } from 'express';
import { beforeEnd } from './before-end.js';
import { ExpressExchange } from './exchange.js';

export * from '@formrequest/core';
export { routesOf } from './routes.js';

/** It names no route parameters, so Express still infers a handler's own from the path. */
type Middleware = (req: object, res: object, next: NextFunction) => void;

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
export function validate(source: RequestSource<Request>): Middleware;
export function validate(source: RequestSource<Request>, ...surplus: unknown[]): Middleware {
  refuseUncalled('validate', surplus);
  const make = toMaker(source, FormRequest);
  return withSource(source, (req, res, next) => {
    if (typeof next !== 'function') throw wrongAdapter('Express');
    const verdict = guard(make, new ExpressExchange(req as Request, res as Response));
    if (verdict === true) next();
    else verdict.then((passed) => passed && next(), next);
  });
}

/** Gives every view `errors` and `old()`, through `res.locals`. Mount it after the session. */
export function flash(): RequestHandler;
export function flash(...surplus: unknown[]): RequestHandler {
  refuseUncalled('flash', surplus);
  return (req, res, next) => {
    const exchange = new ExpressExchange(req, res);
    if (shareFlash(exchange)) beforeEnd(res, () => passFlashOn(exchange, res.statusCode, res.getHeader('location')));
    next();
  };
}

/** Answers the library's exceptions and upload parsers' errors, and passes on any other. Mount it after the routes. */
export function errorHandler(): ErrorRequestHandler;
export function errorHandler(...surplus: unknown[]): ErrorRequestHandler {
  refuseUncalled('errorHandler', surplus);
  return (error, req, res, next) => {
    handleError(new ExpressExchange(req, res), error).catch(next);
  };
}

/** Redirects back to the form with errors and old input, as a failed request does. */
export function redirectBack(req: Request, res: Response, options: BackOptions = {}): Promise<void> {
  return sendBack(new ExpressExchange(req, res), options);
}
