import type { RequestSource } from '@formrequest/core';
import { type ErrorHandlerOptions, guard, handleError, toErrorHandling, toMaker } from '@formrequest/core/adapter';
import { FetchExchange, type RouteContext } from './exchange.js';
import { readBody } from './read-body.js';

/** A handler of the Fetch API, with what its router knows. */
export type FetchHandler = (request: Request, context?: RouteContext) => Response | Promise<Response>;

/** A body can be read only once, so all that wrap one handler share an exchange. */
const exchanges = new WeakMap<Request, FetchExchange>();

/** Runs the handler only if the request is authorised and valid. */
export function validate(source: RequestSource<Request>, handler: FetchHandler): FetchHandler {
  const make = toMaker(source);
  return async (request, context) => {
    const exchange = exchangeOf(request, context);
    try {
      if (!request.bodyUsed) exchange.body = await readBody(request);
    } catch (refusal) {
      await handleError(exchange, refusal);
      return exchange.finish();
    }
    const passed = await guard(make, exchange);
    return exchange.finish(passed ? await handler(request, context) : undefined);
  };
}

/** Answers the library's exceptions from a handler, and throws any other on. */
export function errorHandler(handler: FetchHandler, options?: ErrorHandlerOptions<Request>): FetchHandler {
  const handling = toErrorHandling(options);
  return async (request, context) => {
    try {
      return await handler(request, context);
    } catch (error) {
      const exchange = exchangeOf(request, context);
      await handleError(exchange, error, handling);
      return exchange.finish();
    }
  };
}

function exchangeOf(request: Request, context: RouteContext = {}): FetchExchange {
  const exchange = exchanges.get(request) ?? new FetchExchange(request, context);
  exchanges.set(request, exchange);
  return exchange;
}
