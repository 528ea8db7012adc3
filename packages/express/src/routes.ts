import type { ValidatedRoute } from '@formrequest/core';
import { validatedRoutes } from '@formrequest/core/adapter';

/** An entry in the stack of a router or of a route, in Express 4 or 5. */
interface Layer {
  readonly handle: object;
  readonly method?: string;
  readonly route?: { readonly path: unknown; readonly stack: readonly Layer[] };
  /** It is mounted at the root, as Express 5 and Express 4 say it. */
  readonly slash?: boolean;
  readonly regexp?: { readonly fast_slash?: boolean };
}

interface Routable {
  readonly stack?: readonly Layer[];
  readonly lazyrouter?: unknown;
  readonly _router?: Routable;
  readonly router?: Routable;
}

/** The methods that stand for `all()`. */
const ALL = ['get', 'post', 'put', 'patch', 'delete'];

/**
 * The routes of an app or router that have a `validate()`, for `toOpenApi()`. Express does not keep the path at which
 * a router or sub-app is mounted, so name each under its full path: `routesOf(app, { '/api/posts': posts })`.
 */
export function routesOf(
  app: object,
  mounts: Readonly<Record<string, object | readonly object[]>> = {},
): ValidatedRoute[] {
  const mounted = Object.entries(mounts).flatMap(([prefix, routers]) =>
    [routers].flat().map((router) => ({ prefix, router })),
  );
  const named = new Set(mounted.map(({ router }) => router));
  return [{ prefix: '', router: app }, ...mounted].flatMap(({ prefix, router }) => routesUnder(prefix, router, named));
}

function routesUnder(prefix: string, router: Routable, named: ReadonlySet<object>): ValidatedRoute[] {
  return stackOf(router).flatMap(({ route, handle, slash, regexp }) => {
    if (route) {
      return [...new Set(route.stack.flatMap(({ method }) => method ?? ALL))].flatMap((method) => {
        const handlers = route.stack
          .filter((layer) => (layer.method ?? method) === method)
          .map((layer) => layer.handle);
        return validatedRoutes([method], route.path, handlers, prefix);
      });
    }
    const inner = named.has(handle) ? [] : routesUnder(prefix, handle, named);
    if (!inner[0] || slash || regexp?.fast_slash) return inner;
    throw new Error(
      `routesOf() cannot see where the router with ${inner[0].method} ${inner[0].path.slice(prefix.length)} is mounted. ` +
        "Name it under its full path: routesOf(app, { '/its/path': router }).",
    );
  });
}

/** Reading `router` throws on an Express 4 app, which has `lazyrouter()`. */
function stackOf(router: Routable): readonly Layer[] {
  return router.stack ?? (router.lazyrouter ? router._router : router.router)?.stack ?? [];
}
