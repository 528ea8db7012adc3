import type { RouteDescription } from '@formrequest/core';
import { refuseUncalled, withDescription } from '@formrequest/core/adapter';
import type { NextFunction } from 'express';

/** It names no route parameters, so Express still infers a handler's own from the path. */
type Middleware = (req: object, res: object, next: NextFunction) => void;

/** Describes a route for `toOpenApi()`, and does nothing to its requests. Through `use()`, it speaks for the routes after it. */
export function describeRoute(operation: RouteDescription): Middleware;
export function describeRoute(operation: RouteDescription, ...surplus: unknown[]): Middleware {
  refuseUncalled('describeRoute', surplus);
  return withDescription<Middleware>(operation, (_req, _res, next) => next());
}
