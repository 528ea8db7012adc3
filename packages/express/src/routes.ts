import type { ValidatedRoute } from '@formrequest/core';
import { isDescribing, samplePathOf, sourceOf, validatedRoutes } from '@formrequest/core/adapter';

/** An entry in the stack of a router or of a route, in Express 4 or 5. */
interface Layer {
  readonly handle: Routable;
  /** The name of its function before anything wrapped it. */
  readonly name: string;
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

interface Routable {
  readonly stack?: readonly Layer[];
  readonly lazyrouter?: unknown;
  readonly _router?: Routable;
  readonly router?: Routable;
}

/** The routers and sub-apps at one full path. */
interface Mount {
  readonly prefix: string;
  readonly routers: readonly Routable[];
}

/** The app, or one of the routers that are named. */
interface Root {
  readonly prefix: string;
  readonly router: Routable;
}

/** A layer that a request meets, and what is left of its address there. */
interface Stop {
  readonly layer: Layer;
  readonly below: string;
  /** The layers that hold it, from the root down. One router may be mounted in several. */
  readonly within: readonly Layer[];
}

/** The methods that stand for `all()`. */
const ALL = ['get', 'post', 'put', 'patch', 'delete'];

/** Express hides a sub-app in a function of this name, so it is known only by the path under which it was named. */
const SUB_APP = 'mounted_app';

const NAME_IT =
  "Name it under its full path: routesOf(app, { '/its/path': it }), or leave it out with { '/its/path': [] }.";

/**
 * The routes of an app or router that are validated or described, for `toOpenApi()`. Express does not keep the path at
 * which a router or sub-app is mounted, so name each under its full path: `routesOf(app, { '/api/posts': posts })`.
 */
export function routesOf(
  app: object,
  mounts: Readonly<Record<string, object | readonly object[]>> = {},
): ValidatedRoute[] {
  const named = Object.entries(mounts).map(([prefix, routers]) => ({ prefix, routers: [routers].flat() }));
  return new RouteFinder(app, named).routes();
}

class RouteFinder {
  readonly #mounts: readonly Mount[];
  /** The app comes first. A named router need not be mounted in it. */
  readonly #roots: readonly Root[];
  /** The layers that requests pass on their way to a later route. */
  readonly #passed = new Set<Layer>();

  constructor(app: Routable, mounts: readonly Mount[]) {
    this.#mounts = mounts;
    this.#roots = [{ prefix: '', routers: [app] }, ...mounts].flatMap(({ prefix, routers }) =>
      routers.map((router) => ({ prefix, router })),
    );
  }

  routes(): ValidatedRoute[] {
    const found = this.#roots.flatMap((root) => {
      const named = this.#mounts.flatMap((mount) => this.#layersNamedBy(mount, root));
      const layers = this.#layersIn(root.router, named, true);
      return layers.map((layer) => ({ layer, routes: this.#routesAt(layer, root.prefix) }));
    });
    return found.flatMap(({ layer, routes }) => (this.#passed.has(layer) && isGuard(layer) ? [] : routes));
  }

  /**
   * The layers of a router's routes, without those in `named` layers. It throws for a route that belongs in the
   * document and cannot be put there.
   */
  #layersIn(router: Routable, named: readonly Stop[], isPathKnown: boolean, used: readonly object[] = []): Layer[] {
    if ('__route' in router) {
      throw new Error(
        'routesOf() cannot see the middleware in a router of express-promise-router. Use express.Router(): Express 5 ' +
          "awaits handlers, and express-async-errors makes Express 4 do so. Or leave it out with { '/its/path': [] }.",
      );
    }
    const before = [...used];
    return stackOf(router).flatMap((layer) => {
      const { route, handle, slash, regexp } = layer;
      // A route that only validates may guard a router whose path is not known.
      if (route?.stack.every((each) => isDescribing(each.handle)))
        before.push(...route.stack.map((each) => each.handle));
      // A router may also stand among a route's handlers.
      for (const each of route?.stack ?? [])
        if (!this.#roots.some((root) => isSameRouter(root.router, each.handle))) this.#layersIn(each.handle, [], false);
      if (route && isPathKnown) return [layer];
      if (route) {
        const [lost] = methodsOf(route).flatMap((method) =>
          validatedRoutes([method], route.path, handlersOf(layer, method), '', () => before),
        );
        if (!lost) return [];
        throw new Error(
          `routesOf() cannot see where the router with ${lost.method} ${lost.path} is mounted. ${NAME_IT}`,
        );
      }
      const isNamed = named.some((stop) => stop.layer === layer && stop.within.length === 0);
      if (isNamed || this.#roots.some((root) => isSameRouter(root.router, handle) && this.#isTrusted(root))) return [];
      if (layer.name === SUB_APP)
        throw new Error(`routesOf() cannot see into a sub-app that app.use() mounted. ${NAME_IT}`);
      before.push(handle);
      const inner = named.flatMap((stop) =>
        stop.within[0] === layer ? { ...stop, within: stop.within.slice(1) } : [],
      );
      return this.#layersIn(handle, inner, isPathKnown && Boolean(slash || regexp?.fast_slash), before);
    });
  }

  /** A sample address may not fit the pattern of a parameter, so a name that has one and fits no mount is trusted. */
  #isTrusted({ prefix, router }: Root): boolean {
    const isFoundIn = (root: Root): boolean => this.#layersNamedBy({ prefix, routers: [router] }, root).length > 0;
    return prefix.includes(':') && !this.#roots.some(isFoundIn);
  }

  #routesAt(layer: Layer, prefix: string): ValidatedRoute[] {
    const route = layer.route as Route;
    const isTarget = (stop: Stop): boolean => stop.layer === layer;
    return methodsOf(route).flatMap((method) =>
      validatedRoutes([method], route.path, handlersOf(layer, method), prefix, (address) => {
        const way =
          this.#roots.map((root) => this.#wayTo(address, root, layer)).find((stops) => stops.some(isTarget)) ?? [];
        const end = way.findIndex(isTarget);
        // A router that has routes describes only those, although its other middleware also runs for later ones.
        const isForeign = ({ within }: Stop): boolean =>
          within.some((holder) => !way[end]?.within.includes(holder) && hasRoutes(holder));
        return way.slice(0, Math.max(end, 0)).flatMap((stop) => {
          const handlers = handlersOf(stop.layer, method);
          if (handlers.length > 0) this.#passed.add(stop.layer);
          return isForeign(stop) ? handlers.filter(sourceOf) : handlers;
        });
      }),
    );
  }

  /** The layers of a root that hold a mount's routers and sub-apps, or all at its path if it names nothing. */
  #layersNamedBy({ prefix, routers }: Mount, root: Root): Stop[] {
    const here = this.#wayTo(samplePathOf(prefix), root).filter(({ below }) => below === '/');
    if (routers.length === 0) return here;
    const apps = here
      .filter(({ layer }) => layer.name === SUB_APP)
      .slice(0, routers.filter(({ stack }) => !stack).length);
    return [...apps, ...here.filter(({ layer }) => routers.some((router) => isSameRouter(router, layer.handle)))];
  }

  /**
   * All that a request to an address would meet in a root if nothing answered it. The `target` is met even where the
   * address does not fit the pattern of one of its parameters.
   */
  #wayTo(address: string, root: Root, target?: Layer): Stop[] {
    const entered = new Set([root.router]);
    const walk = (router: Routable, rest: string, within: readonly Layer[]): Stop[] =>
      stackOf(router).flatMap((layer) => {
        const match = layer === target ? { path: rest } : layer.match(rest);
        if (!match) return [];
        const below = rest.slice((match === true ? (layer.path ?? '') : match.path).replace(/\/$/, '').length) || '/';
        const inner = layer.name === SUB_APP ? this.#subAppAt(address, below, entered) : layer.handle;
        return [{ layer, below, within }, ...walk(inner, below, [...within, layer])];
      });
    const rest = restOf(address, root.prefix);
    return rest === '' ? [] : walk(root.router, rest, []);
  }

  /** The next of the sub-apps that are named for the part of an address which a layer has taken. */
  #subAppAt(address: string, below: string, entered: Set<Routable>): Routable {
    const here = this.#mounts.filter(({ prefix }) => restOf(address, prefix) === below);
    const app = here.flatMap(({ routers }) => routers).find((each) => !each.stack && !entered.has(each)) ?? {};
    entered.add(app);
    return app;
  }
}

/** An `all()` that only validates for the route's other methods adds none. */
function methodsOf({ stack }: Route): string[] {
  const own = stack.flatMap(({ method }) => method ?? []);
  const last = stack.findLast(({ method }) => !method);
  return [...new Set(!last || (own.length > 0 && isDescribing(last.handle)) ? own : [...ALL, ...own])];
}

/** On the way to other routes, one that only validates, or takes every method under a wildcard, is no operation of its own. */
function isGuard(layer: Layer): boolean {
  const { path, stack } = layer.route as Route;
  const takesAll = String(path).includes('*') && stack.some(({ method }) => !method || method === 'trace');
  return takesAll || stack.every(({ method }) => isDescribing(handlersOf(layer, method).at(-1)));
}

function hasRoutes({ name, handle }: Layer): boolean {
  return name === SUB_APP || stackOf(handle).some((layer) => layer.route || hasRoutes(layer));
}

/** What a layer runs for a method. */
function handlersOf({ route, handle }: Layer, method: string | undefined): object[] {
  return route?.stack.filter((layer) => (layer.method ?? method) === method).map((layer) => layer.handle) ?? [handle];
}

/** What follows a prefix in an address that has its parameters filled in; empty where the address is elsewhere. */
function restOf(address: string, prefix: string): string {
  const start = samplePathOf(prefix).replace(/\/$/, '');
  return `${address}/`.startsWith(`${start}/`) ? address.slice(start.length) || '/' : '';
}

/** A wrapper around a router has the same stack. */
function isSameRouter(first: Routable, second: Routable): boolean {
  return stackOf(first) === stackOf(second);
}

/** Reading `router` throws on an Express 4 app, which has `lazyrouter()`. */
function stackOf(router: Routable): readonly Layer[] {
  return router.stack ?? (router.lazyrouter ? router._router : router.router)?.stack ?? [];
}
