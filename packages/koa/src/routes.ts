import type { ValidatedRoute } from '@formrequest/core';
import { isDescribing, validatedRoutes } from '@formrequest/core/adapter';

/** A route of a @koa/router or, without methods, what its `use()` added. */
interface Layer {
  readonly methods: readonly string[];
  readonly path: unknown;
  readonly stack: readonly object[];
  match(address: string): boolean;
}

/** A Koa app, a @koa/router, or any middleware, such as the one that a router's `routes()` gives. */
interface Routable {
  readonly middleware?: unknown;
  readonly router?: Routable;
  readonly stack?: readonly Layer[];
}

/** Middleware in the order in which it runs, and the path at which it is mounted. */
interface Mount {
  readonly prefix: string;
  readonly chain: readonly Routable[];
}

const NONE_FOUND =
  'routesOf() found no route with a validate() or a describeRoute(). koa-mount and koa-compose hide what they hold, ' +
  "so name each app or router in them under its full path: routesOf(app, { '/v1': api }). A route's own middleware " +
  'must stand in the route itself, not in compose().';

const TRACED =
  "OpenTelemetry's Koa instrumentation hides the middleware of a router once an app uses it. " +
  "Call routesOf(router) before app.use(router.routes()), or give the instrumentation ignoreLayersType: ['router', 'middleware'].";

/**
 * The routes of an app or a @koa/router that are validated or described, for `toOpenApi()`. koa-mount and koa-compose
 * hide what they hold, so name that under its full path: `routesOf(app, { '/v1': api })`.
 */
export function routesOf(
  app: object,
  mounts: Readonly<Record<string, object | readonly object[]>> = {},
): ValidatedRoute[] {
  const own: Mount = { prefix: '', chain: chainOf(app) };
  // What is named sits in middleware that cannot be looked into, and so comes no later than the last of those.
  const hiding = own.chain.findLastIndex((each) => !isDescribing(each) && layersOf(each).length === 0);
  const outer: Mount = { prefix: '', chain: own.chain.slice(0, Math.max(hiding, 0)) };
  const named = Object.entries(mounts).map(([prefix, held]) => ({ prefix, chain: [held].flat().flatMap(chainOf) }));

  const chain = [own, ...named].flatMap((mount) => mount.chain);
  const handlers = [...chain, ...chain.flatMap(layersOf).flatMap(({ stack }) => stack)];
  if (handlers.some(isTraced)) throw new Error(`routesOf() cannot see every route. ${TRACED}`);
  const routes = [...routesIn(own, []), ...named.flatMap((mount) => routesIn(mount, [outer]))];
  if (routes.length === 0 && chain.length > 0) throw new Error(`${NONE_FOUND} ${TRACED}`);
  return routes;
}

function routesIn({ prefix, chain }: Mount, outer: readonly Mount[]): ValidatedRoute[] {
  const passed = new Set<Layer>();
  /** What a request meets in a mount before it comes to a layer. */
  const met = (mount: Mount, target: Layer, address: string, method: string): object[] => {
    const below = `/${address
      .split('/')
      .slice(mount.prefix.split('/').filter(Boolean).length + 1)
      .join('/')}`;
    const found: object[] = [];
    for (const each of mount.chain) {
      found.push(each);
      const layers = layersOf(each);
      for (const layer of layers) {
        if (layer === target) return found;
        // A router runs what its use() added only for requests to routes of its own.
        const runs = layer.methods.length > 0 ? layer.methods.includes(method) : layers.includes(target);
        if (!runs || !layer.match(below)) continue;
        passed.add(layer);
        found.push(...layer.stack);
      }
    }
    return found;
  };
  const found = chain.flatMap(layersOf).map((layer) => {
    const { methods, path, stack } = layer;
    // The router adds HEAD to every GET.
    const shown = methods.includes('GET') ? methods.filter((method) => method !== 'HEAD') : methods;
    const routes = validatedRoutes(shown, path, stack, prefix, (address, method) =>
      [...outer, { prefix, chain }].flatMap((mount) => met(mount, layer, address, method)),
    );
    return { layer, routes };
  });
  return found.flatMap(({ layer, routes }) => (passed.has(layer) && isGuard(layer) ? [] : routes));
}

/** On the way to other routes, one that only validates, or takes every method under a wildcard, is no operation of its own. */
function isGuard({ path, methods, stack }: Layer): boolean {
  return (
    isDescribing(stack.at(-1)) || (String(path).includes('*') && methods.includes('OPTIONS') && methods.length > 1)
  );
}

function chainOf(app: Routable): readonly Routable[] {
  return Array.isArray(app.middleware) ? app.middleware : [app];
}

function layersOf({ router, stack }: Routable): readonly Layer[] {
  return stack ?? router?.stack ?? [];
}

/** The instrumentation wraps a middleware where it first meets it, and leaves its mark on the original. */
function isTraced(middleware: object): boolean {
  const marks = Object.getOwnPropertySymbols(middleware).map(({ description }) => description);
  return isDescribing(middleware) && marks.includes('koa-layer-patched');
}
