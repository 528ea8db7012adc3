import type { ValidatedRoute } from '@formrequest/core';
import { validatedRoutes } from '@formrequest/core/adapter';

/** A route of a @koa/router or, without methods, what its `use()` added. */
interface Layer {
  readonly methods: readonly string[];
  readonly path: unknown;
  readonly stack: readonly unknown[];
  match(address: string): boolean;
}

/** A Koa app, a @koa/router, or the middleware that its `routes()` gives. */
interface Routable {
  readonly middleware?: unknown;
  readonly router?: Routable;
  readonly stack?: readonly Layer[];
}

/** The routes of an app or a @koa/router that have a `validate()`, of their own or from `use()`, for `toOpenApi()`. */
export function routesOf(app: object): ValidatedRoute[] {
  const { middleware }: Routable = app;
  if (!Array.isArray(middleware)) return routesAfter([], app);
  return middleware.flatMap((each, index) => routesAfter(middleware.slice(0, index), each));
}

function routesAfter(
  appMiddleware: readonly unknown[],
  { router, stack = router?.stack ?? [] }: Routable,
): ValidatedRoute[] {
  return stack.flatMap(({ methods, path, stack: handlers }, index) => {
    // The router adds HEAD to every GET.
    const shown = methods.includes('GET') ? methods.filter((method) => method !== 'HEAD') : methods;
    const used = stack.slice(0, index).filter((layer) => layer.methods.length === 0);
    return validatedRoutes(shown, path, handlers, '', (address) => [
      ...appMiddleware,
      ...used.flatMap((layer) => (layer.match(address) ? layer.stack : [])),
    ]);
  });
}
