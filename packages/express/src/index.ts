import type { BackOptions } from '@formrequest/core';
import {
  announcePrecognition,
  type ErrorHandlerOptions,
  handleError,
  passFlashOn,
  refuseUncalled,
  saveTakenFlash,
  sendBack,
  shareFlash,
  toErrorHandling,
} from '@formrequest/core/adapter';
import type { ErrorRequestHandler, Request, RequestHandler, Response } from 'express';
import { beforeHeaders } from './before-headers.js';
import { ExpressExchange } from './exchange.js';

export * from '@formrequest/core';
export { describeRoute } from './describe-route.js';
export { routesOf } from './routes.js';
export { FormRequest, validate } from './validate.js';

/** Gives every view `errors`, `old()` and `firstError()`, through `res.locals`. Mount it after the session. */
export function flash(): RequestHandler;
export function flash(...surplus: unknown[]): RequestHandler {
  refuseUncalled('flash', surplus);
  return (req, res, next) => {
    const exchange = new ExpressExchange(req, res);
    // Ours would hide an app's own `firstError` in `app.locals`.
    res.locals.firstError ??= req.app.locals.firstError;
    if (!shareFlash(exchange)) return next();
    beforeHeaders(res, (status, body) => passFlashOn(exchange, status, res.getHeader('location'), body));
    const saving = saveTakenFlash(exchange);
    if (saving) saving.then(() => next(), next);
    else next();
  };
}

/** Marks every answer to a Precognition request, even one from before `validate()`. Mount it first. */
export function precognition(): RequestHandler;
export function precognition(...surplus: unknown[]): RequestHandler {
  refuseUncalled('precognition', surplus);
  return (req, res, next) => {
    if (req.headers.precognition) announcePrecognition(new ExpressExchange(req, res));
    next();
  };
}

/** Answers the library's exceptions and upload parsers' errors, and passes on any other. Mount it after the routes. */
export function errorHandler(options?: ErrorHandlerOptions<Request>): ErrorRequestHandler;
export function errorHandler(...parameters: [ErrorHandlerOptions<Request>?]): ErrorRequestHandler {
  refuseUncalled('errorHandler', parameters);
  const handling = toErrorHandling(parameters[0]);
  return (error, req, res, next) => {
    handleError(new ExpressExchange(req, res), error, handling).catch(next);
  };
}

/** Redirects back to the form with errors and old input, as a failed request does. */
export function redirectBack(req: Request, res: Response, options: BackOptions = {}): Promise<void> {
  return sendBack(new ExpressExchange(req, res), options);
}
