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
import type { Middleware, ParameterizedContext } from 'koa';
import { KoaExchange } from './exchange.js';

export * from '@formrequest/core';
export { routesOf } from './routes.js';

/** A form request that can also reach Koa's `ctx`. */
export abstract class FormRequest extends CoreFormRequest {
  /** Koa's context. */
  get ctx(): ParameterizedContext {
    return frameworkObject(this, 'ctx');
  }
}

/** Lets the handler run only if the request is authorised and valid. Mount it after the body parser. */
export function validate(source: RequestSource<ParameterizedContext>): Middleware;
export function validate(source: RequestSource<ParameterizedContext>, ...surplus: unknown[]): Middleware {
  refuseUncalled('validate', surplus);
  const make = toMaker(source, FormRequest);
  return withSource<Middleware>(source, (ctx, next) => {
    if (typeof next !== 'function') throw wrongAdapter('Koa');
    const verdict = guard(make, new KoaExchange(ctx));
    return verdict === true ? next() : verdict.then((passed) => passed && next());
  });
}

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
