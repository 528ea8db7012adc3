import type { BackOptions } from '@formrequest/core';
import { handleError, passFlashOn, refuseUncalled, sendBack, shareFlash } from '@formrequest/core/adapter';
import type { Middleware, ParameterizedContext } from 'koa';
import { KoaExchange } from './exchange.js';

export * from '@formrequest/core';
export { routesOf } from './routes.js';
export { FormRequest, validate } from './validate.js';

/** Gives every view `errors` and `old()`, through `ctx.state`. Mount it after the session. */
export function flash(): Middleware;
export function flash(...surplus: unknown[]): Middleware {
  refuseUncalled('flash', surplus);
  return (ctx, next) => {
    const exchange = new KoaExchange(ctx);
    if (!shareFlash(exchange)) return next();
    return next().then(() => passFlashOn(exchange, ctx.status, ctx.res.getHeader('location')));
  };
}

/** Answers the library's exceptions and upload parsers' errors, and throws any other on. Mount it first. */
export function errorHandler(): Middleware;
export function errorHandler(...surplus: unknown[]): Middleware {
  refuseUncalled('errorHandler', surplus);
  return (ctx, next) => next().catch((error) => handleError(new KoaExchange(ctx), error));
}

/** Redirects back to the form with errors and old input, as a failed request does. */
export function redirectBack(ctx: ParameterizedContext, options: BackOptions = {}): Promise<void> {
  return sendBack(new KoaExchange(ctx), options);
}
