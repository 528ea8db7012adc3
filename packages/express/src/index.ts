import type { BackOptions } from '@formrequest/core';
import { handleError, passFlashOn, refuseUncalled, sendBack, shareFlash } from '@formrequest/core/adapter';
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { beforeEnd } from './before-end.js';
import { ExpressExchange } from './exchange.js';

export * from '@formrequest/core';
export { routesOf } from './routes.js';
export { FormRequest, validate } from './validate.js';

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
