import { type RequestSource, sourceOf } from '../request/class/request-source.js';
import type { ResponseBody } from './responses.js';
import { samplePathOf } from './route-paths.js';

/** What `describeRoute()` takes: the keys of an OpenAPI operation, with the body of each response by its status. */
export interface RouteDescription {
  /** What to show in place of the route's path, such as a `RegExp`, as the router would write it. `[]` leaves the route out. */
  readonly path?: string | readonly string[];
  readonly operationId?: string;
  readonly summary?: string;
  readonly description?: string;
  readonly tags?: readonly string[];
  readonly security?: readonly Readonly<Record<string, readonly string[]>>[];
  readonly deprecated?: boolean;
  readonly parameters?: readonly object[];
  readonly requestBody?: object;
  readonly responses?: Readonly<Record<string, ResponseBody>>;
  readonly externalDocs?: object;
  readonly servers?: readonly object[];
  readonly callbacks?: object;
  readonly [extension: `x-${string}`]: unknown;
}

/** A route that is validated or described. An adapter's `routesOf()` finds them in an app. */
export interface ValidatedRoute {
  readonly method: string;
  /** The path as the router writes it, such as `/posts/:id`. */
  readonly path: string;
  /** What each `validate()` on the route was given. */
  readonly requests: readonly RequestSource[];
  /** What its `describeRoute()`s say together. */
  readonly operation?: RouteDescription;
}

/** Notes what a middleware says of its route, in an own key, since wrappers copy those. It returns the middleware. */
export function withDescription<Middleware extends object>(
  given: RouteDescription,
  middleware: Middleware,
): Middleware {
  if (typeof given !== 'object' || given === null) {
    throw new TypeError("describeRoute() takes the keys of an OpenAPI operation, such as { tags: ['Posts'] }.");
  }
  return Object.assign(middleware, { routeDescription: given });
}

/** Whether a middleware is a `validate()` or a `describeRoute()`. */
export function isDescribing(middleware: unknown): boolean {
  return sourceOf(middleware) !== undefined || descriptionsOf(middleware).length > 0;
}

/**
 * A router's entry as routes, where it has a `describeRoute()` or meets a `validate()`. `middlewareBefore` gives
 * what the router runs on the way to an address that fits the route.
 */
export function validatedRoutes(
  methods: readonly string[],
  paths: unknown,
  handlers: readonly unknown[],
  prefix = '',
  middlewareBefore: (address: string, method: string) => readonly unknown[] = () => [],
): ValidatedRoute[] {
  const own = handlers.flatMap(descriptionsOf);
  const given = own.findLast((each) => each.path)?.path;
  const texts = [given ?? paths].flat(Number.POSITIVE_INFINITY).filter((path) => {
    if (typeof path === 'string') return true;
    // A route that ends in `validate()` only guards others.
    if (methods.length === 0 || isDescribing(handlers.at(-1))) return false;
    const before = methods.flatMap((method) => middlewareBefore(samplePathOf(prefix), method));
    if (!handlers.some(isDescribing) && !before.some(sourceOf)) return false;
    throw new Error(
      `routesOf() cannot write the path ${path}. Add describeRoute({ path: '/its/:path' }), or leave it out with { path: [] }.`,
    );
  });
  return texts.flatMap((text) =>
    methods.flatMap((method) => {
      const path = prefix.replace(/\/$/, '') + text;
      const before = middlewareBefore(samplePathOf(path), method);
      const requests = [...before, ...handlers].map(sourceOf).filter((source) => source !== undefined);
      if (requests.length === 0 && own.length === 0) return [];
      const descriptions = [...before.flatMap(descriptionsOf).map(sharedPart), ...own];
      const described = descriptions.length > 0 && { operation: descriptions.reduce(joined) };
      return { method: method.toUpperCase(), path, requests, ...described };
    }),
  );
}

function descriptionsOf(middleware: unknown): RouteDescription[] {
  const { routeDescription } = Object(middleware);
  return routeDescription ? [routeDescription] : [];
}

/** What can be true of many routes. */
function sharedPart(given: RouteDescription): RouteDescription {
  const { operationId: _id, summary: _summary, description: _description, requestBody: _body, ...shared } = given;
  return shared;
}

/** Tags, parameters and responses add up. Of any other key, the later one counts. */
function joined(first: RouteDescription, second: RouteDescription): RouteDescription {
  return {
    ...first,
    ...second,
    ...(first.tags && { tags: [...new Set([...first.tags, ...(second.tags ?? [])])] }),
    ...(first.parameters && { parameters: [...first.parameters, ...(second.parameters ?? [])] }),
    ...(first.responses && { responses: { ...first.responses, ...second.responses } }),
  };
}
