import type { ValidatedRoute } from '@formrequest/core';
import { validatedRoutes } from '@formrequest/core/adapter';

/** A Koa app, a @koa/router, or the middleware that its `routes()` gives. */
interface Routable {
  readonly middleware?: unknown;
  readonly router?: Routable;
  readonly stack?: readonly {
    readonly methods: readonly string[];
    readonly path: unknown;
    readonly stack: readonly unknown[];
  }[];
}

/** The routes of an app or a @koa/router that have a `validate()`, for `toOpenApi()`. */
export function routesOf(app: object): ValidatedRoute[] {
  const { middleware, router, stack = router?.stack ?? [] }: Routable = app;
  if (Array.isArray(middleware)) return middleware.flatMap(routesOf);
  return stack.flatMap(({ methods, path, stack: handlers }) => {
    // The router adds HEAD to every GET.
    const shown = methods.includes('GET') ? methods.filter((method) => method !== 'HEAD') : methods;
    return validatedRoutes(shown, path, handlers);
  });
}
