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
import type { Middleware, ParameterizedContext } from 'koa';
import { KoaExchange } from './exchange.js';

/** What `classes.map(validate)` passes in the place of options. */
type MapIndex = number;

/** A form request that can also reach Koa's `ctx`. */
export abstract class FormRequest extends CoreFormRequest {
  /** Koa's context. */
  get ctx(): ParameterizedContext {
    return frameworkObject(this, 'ctx');
  }
}

/** Lets the handler run only if the request is authorised and valid. Mount it after the body parser. */
export function validate<
  const Source extends RequestSource<ParameterizedContext>,
  Base extends CoreFormRequest = FormRequest,
>(
  source: Source,
  options?: ValidateOptions<ParameterizedContext, Base> | MapIndex,
): Middleware & RequestFinder<RequestOf<Source, Base>>;
export function validate(source: RequestSource<ParameterizedContext>, ...rest: unknown[]): Middleware {
  refuseUncalled('validate', rest);
  const make = toMaker(source, FormRequest, rest[0] as ValidateOptions);
  const middleware: Middleware = (ctx, next) => {
    if (typeof next !== 'function') throw wrongAdapter('Koa');
    const verdict = guard(make, new KoaExchange(ctx));
    if (typeof verdict === 'boolean') return verdict && next();
    return verdict.then((passed) => passed && next());
  };
  return withSource(make.source, Object.assign(middleware, finderFor(make)));
}
