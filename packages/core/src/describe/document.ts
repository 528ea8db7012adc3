import { type RequestSource, sourceOf } from '../request/class/request-source.js';
import { type OpenApiObject, type OpenApiOperation, toOpenApiOperation } from './operation.js';
import { toOpenApiPaths } from './route-paths.js';

/** A route that validates its requests. An adapter's `routesOf()` finds them in an app. */
export interface ValidatedRoute {
  readonly method: string;
  /** The path as the router writes it, such as `/posts/:id`. */
  readonly path: string;
  /** What each `validate()` on the route was given. */
  readonly requests: readonly RequestSource[];
}

/** The top of an OpenAPI document: its `info`, and any other field such as `servers`. */
export interface OpenApiOptions extends OpenApiObject {
  readonly info: OpenApiObject & { readonly title: string; readonly version: string };
}

/** An OpenAPI 3.1 document. */
export interface OpenApiDocument extends OpenApiOptions {
  openapi: string;
  paths: Record<string, Record<string, OpenApiOperation>>;
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/** The OpenAPI 3.1 document for some routes. Of two routes with the same method and path, the first counts. */
export async function toOpenApi(routes: Iterable<ValidatedRoute>, options: OpenApiOptions): Promise<OpenApiDocument> {
  const paths: OpenApiDocument['paths'] = {};
  for (const route of routes) {
    const method = route.method.toLowerCase();
    for (const path of METHODS.includes(method) ? toOpenApiPaths(route.path) : []) {
      paths[path] ??= {};
      paths[path][method] ??= await toOpenApiOperation(route.requests, { method, path });
    }
  }
  return { openapi: '3.1.0', ...options, paths };
}

/** A router's entry as routes, where any of its handlers is a `validate()`. A `RegExp` is no path that can be shown. */
export function validatedRoutes(
  methods: readonly string[],
  paths: unknown,
  handlers: readonly unknown[],
  prefix = '',
): ValidatedRoute[] {
  const requests = handlers.map(sourceOf).filter((source) => source !== undefined);
  const texts = requests.length > 0 ? [paths].flat().filter((path) => typeof path === 'string') : [];
  return texts.flatMap((path) =>
    methods.map((method) => ({ method: method.toUpperCase(), path: prefix + path, requests })),
  );
}
