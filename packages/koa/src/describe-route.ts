import type { RouteDescription } from '@formrequest/core';
import { refuseUncalled, withDescription } from '@formrequest/core/adapter';
import type { Middleware } from 'koa';

/** Describes a route for `toOpenApi()`, and does nothing to its requests. Through `use()`, it speaks for the routes after it. */
export function describeRoute(operation: RouteDescription): Middleware;
export function describeRoute(operation: RouteDescription, ...surplus: unknown[]): Middleware {
  refuseUncalled('describeRoute', surplus);
  return withDescription<Middleware>(operation, (_ctx, next) => next());
}
