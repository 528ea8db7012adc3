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
import type { Middleware, ParameterizedContext } from 'koa';
import { KoaExchange } from './exchange.js';

type Finder<Found> = {
  /** The form request that this middleware validated for a `ctx`. It throws if it did not. */
  from(ctx: object): Found;
};

/** A form request that can also reach Koa's `ctx`. */
export abstract class FormRequest extends CoreFormRequest {
  /** Koa's context. */
  get ctx(): ParameterizedContext {
    return frameworkObject(this, 'ctx');
  }
}

/** Lets the handler run only if the request is authorised and valid. Mount it after the body parser. */
export function validate<const Source extends RequestSource<ParameterizedContext>>(
  source: Source,
): Middleware & Finder<RequestOf<Source, FormRequest>>;
export function validate(source: RequestSource<ParameterizedContext>, ...surplus: unknown[]): Middleware {
  refuseUncalled('validate', surplus);
  const make = toMaker(source, FormRequest);
  const middleware: Middleware = (ctx, next) => {
    if (typeof next !== 'function') throw wrongAdapter('Koa');
    const verdict = guard(make, new KoaExchange(ctx));
    return verdict === true ? next() : verdict.then((passed) => passed && next());
  };
  return withSource(source, Object.assign(middleware, { from: (ctx: object) => passedRequestOf(make, ctx) }));
}
