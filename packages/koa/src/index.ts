import type { BackOptions } from '@formrequest/core';
import {
  announcePrecognition,
  type ErrorHandlerOptions,
  handleError,
  markPrecognitive,
  passFlashOn,
  refuseUncalled,
  saveTakenFlash,
  sendBack,
  shareFlash,
  toErrorHandling,
} from '@formrequest/core/adapter';
import type { Middleware, ParameterizedContext } from 'koa';
import { KoaExchange } from './exchange.js';

export * from '@formrequest/core';
export { describeRoute } from './describe-route.js';
export { routesOf } from './routes.js';
export { FormRequest, validate } from './validate.js';

/** Gives every view `errors`, `old()` and `firstError()`, through `ctx.state`. Mount it after the session. */
export function flash(): Middleware;
export function flash(...surplus: unknown[]): Middleware {
  refuseUncalled('flash', surplus);
  return (ctx, next) => {
    const exchange = new KoaExchange(ctx);
    if (!shareFlash(exchange)) return next();
    const answering = saveTakenFlash(exchange)?.then(next) ?? next();
    return answering.then(() => passFlashOn(exchange, ctx.status, ctx.res.getHeader('location')));
  };
}

/** Marks every answer to a Precognition request, even one from before `validate()`. Mount it first. */
export function precognition(): Middleware;
export function precognition(...surplus: unknown[]): Middleware {
  refuseUncalled('precognition', surplus);
  return (ctx, next) => {
    const exchange = ctx.req.headers.precognition ? new KoaExchange(ctx) : undefined;
    if (!exchange || !announcePrecognition(exchange)) return next();
    return next().catch((error) => {
      markPrecognitive(exchange, error);
      throw error;
    });
  };
}

/** Answers the library's exceptions and upload parsers' errors, and throws any other on. Mount it first. */
export function errorHandler(options?: ErrorHandlerOptions<ParameterizedContext>): Middleware;
export function errorHandler(...parameters: [ErrorHandlerOptions<ParameterizedContext>?]): Middleware {
  refuseUncalled('errorHandler', parameters);
  const handling = toErrorHandling(parameters[0]);
  return (ctx, next) => next().catch((error) => handleError(new KoaExchange(ctx), error, handling));
}

/** Redirects back to the form with errors and old input, as a failed request does. */
export function redirectBack(ctx: ParameterizedContext, options: BackOptions = {}): Promise<void> {
  return sendBack(new KoaExchange(ctx), options);
}
