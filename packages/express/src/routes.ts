import type { ValidatedRoute } from '@formrequest/core';
import { validatedRoutes, warnOnce } from '@formrequest/core/adapter';

/** An entry in the stack of a router or of a route, in Express 4 or 5. */
interface Layer {
  readonly handle: Routable;
  readonly method?: string;
  readonly route?: Route;
  /** It is mounted at the root, as Express 5 and Express 4 say it. */
  readonly slash?: boolean;
  readonly regexp?: { readonly fast_slash?: boolean };
  /** The start of the address that it matched is in the result or, in older routers, in `path`. */
  match(address: string): boolean | { readonly path: string };
  readonly path?: string;
}

interface Route {
  readonly path: unknown;
  readonly stack: readonly Layer[];
}

/** A router or sub-app, and the full path at which it is mounted. */
interface Mount {
  readonly prefix: string;
  readonly router: Routable;
}

interface Routable {
  readonly name?: string;
  readonly stack?: readonly Layer[];
  readonly lazyrouter?: unknown;
  readonly _router?: Routable;
  readonly router?: Routable;
}

/** The methods that stand for `all()`. */
const ALL = ['get', 'post', 'put', 'patch', 'delete'];

/**
 * The routes of an app or router that have a `validate()`, of their own or from `use()`, for `toOpenApi()`. Express does not keep the path at which
 * a router or sub-app is mounted, so name each under its full path: `routesOf(app, { '/api/posts': posts })`.
 */
export function routesOf(
  app: object,
  mounts: Readonly<Record<string, object | readonly object[]>> = {},
): ValidatedRoute[] {
  const mounted = Object.entries(mounts).flatMap(([prefix, routers]) =>
    [routers].flat().map((router) => ({ prefix, router })),
  );
  const finder = new RouteFinder(app, mounted);
  return [{ prefix: '', router: app }, ...mounted].flatMap((mount) => finder.routesUnder(mount.router, mount));
}

class RouteFinder {
  readonly #app: Routable;
  readonly #mounts: readonly Mount[];

  constructor(app: Routable, mounts: readonly Mount[]) {
    this.#app = app;
    this.#mounts = mounts;
  }

  /** The routes of a router that is the mount's own, or inside it. */
  routesUnder(router: Routable, mount: Mount): ValidatedRoute[] {
    return stackOf(router).flatMap((layer) => {
      const { route, handle, slash, regexp } = layer;
      if (route) return this.#routesAt(layer, route, mount);
      if (this.#mounts.some((named) => named.router === handle)) return [];
      if (slash || regexp?.fast_slash) return this.routesUnder(handle, mount);
      this.#checkUnnamed(handle);
      return [];
    });
  }

  #routesAt(layer: Layer, route: Route, { prefix, router }: Mount): ValidatedRoute[] {
    // A named router need not be mounted in this app.
    const before = (address: string): object[] =>
      this.#wayTo(layer, this.#app, address) ?? this.#wayTo(layer, router, withoutPrefix(address, prefix)) ?? [];
    return methodsOf(route).flatMap((method) =>
      validatedRoutes([method], route.path, handlersOf(route, method), prefix, before),
    );
  }

  /** The middleware that a request to an address meets before a route's layer; `undefined` if it never gets there. */
  #wayTo(target: Layer, router: Routable, address: string): object[] | undefined {
    const met: object[] = [];
    const walk = (current: Routable, rest: string): boolean =>
      stackOf(current).some((layer) => {
        const match = !layer.route && layer.match(rest);
        if (!match) return layer === target;
        const below = rest.slice((match === true ? (layer.path ?? '') : match.path).replace(/\/$/, '').length) || '/';
        met.push(layer.handle);
        return this.#routersIn(layer, address, below).some((inner) => walk(inner, below));
      });
    return walk(router, address) ? met : undefined;
  }

  /** Express hides a sub-app in a function of this name, so it is known only by the path under which it was named. */
  #routersIn({ handle }: Layer, address: string, below: string): Routable[] {
    if (handle.name !== 'mounted_app') return [handle];
    const here = this.#mounts.filter(({ prefix, router }) => !router.stack && withoutPrefix(address, prefix) === below);
    return here.map(({ router }) => router);
  }

  /** The routes of a router at an unknown path cannot be shown. */
  #checkUnnamed(router: Routable): void {
    const hint = "Name it under its full path: routesOf(app, { '/its/path': router }).";
    const layers = this.#layersIn(router);
    const [first] = layers.flatMap(({ route }) =>
      route
        ? methodsOf(route).flatMap((method) => validatedRoutes([method], route.path, handlersOf(route, method)))
        : [],
    );
    if (first)
      throw new Error(`routesOf() cannot see where the router with ${first.method} ${first.path} is mounted. ${hint}`);
    const [used] = validatedRoutes(
      ['use'],
      '',
      layers.map(({ handle }) => handle),
    );
    const path = layers.find(({ route }) => route)?.route?.path;
    if (used && path)
      warnOnce(
        `routesOf() cannot see where the router with use(validate()) and ${path} is mounted, and leaves it out. ${hint}`,
      );
  }

  #layersIn(router: Routable): Layer[] {
    const unnamed = stackOf(router).filter(({ handle }) => !this.#mounts.some((named) => named.router === handle));
    return unnamed.flatMap((layer) => [layer, ...this.#layersIn(layer.handle)]);
  }
}

function methodsOf(route: Route): string[] {
  return [...new Set(route.stack.flatMap(({ method }) => method ?? ALL))];
}

function handlersOf(route: Route, method: string): object[] {
  return route.stack.filter((layer) => (layer.method ?? method) === method).map(({ handle }) => handle);
}

/** An address without as many segments as a prefix has, whose parameters it has filled in. */
function withoutPrefix(address: string, prefix: string): string {
  const count = prefix.split('/').filter(Boolean).length;
  return `/${address
    .split('/')
    .slice(count + 1)
    .join('/')}`;
}

/** Reading `router` throws on an Express 4 app, which has `lazyrouter()`. */
function stackOf(router: Routable): readonly Layer[] {
  return router.stack ?? (router.lazyrouter ? router._router : router.router)?.stack ?? [];
}
