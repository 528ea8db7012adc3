import { type RequestSource, sourceOf } from '../request/class/request-source.js';
import { type OpenApiObject, type OpenApiOperation, toOpenApiOperation } from './operation.js';
import { parametersIn, samplePathOf, shapeOf, toOpenApiPaths } from './route-paths.js';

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

/**
 * The OpenAPI 3.1 document for some routes. Of two routes with the same method and path, the first counts.
 * Paths that differ only in their parameters' names are one path to OpenAPI, and get the names of the first.
 */
export async function toOpenApi(routes: Iterable<ValidatedRoute>, options: OpenApiOptions): Promise<OpenApiDocument> {
  const paths: OpenApiDocument['paths'] = {};
  const firstOfShape = new Map<string, string>();
  for (const route of routes) {
    const method = route.method.toLowerCase();
    for (const path of METHODS.includes(method) ? toOpenApiPaths(route.path) : []) {
      const shown = firstOfShape.get(shapeOf(path)) ?? path;
      firstOfShape.set(shapeOf(path), shown);
      paths[shown] ??= {};
      paths[shown][method] ??= movedTo(shown, path, await toOpenApiOperation(route.requests, { method, path }));
    }
  }
  return { openapi: '3.1.0', ...options, paths };
}

/** An operation with its path parameters named as in another path of the same shape. */
function movedTo(shown: string, path: string, operation: OpenApiOperation): OpenApiOperation {
  const [names, ownNames] = [parametersIn(shown), parametersIn(path)];
  const rename = (parameter: OpenApiObject): OpenApiObject => {
    const name = parameter.in === 'path' ? names[ownNames.indexOf(String(parameter.name))] : undefined;
    if (name === undefined || name === parameter.name) return parameter;
    return { ...parameter, name, description: `For this method, it is the \`${parameter.name}\`.` };
  };
  return operation.parameters ? { ...operation, parameters: operation.parameters.map(rename) } : operation;
}

/**
 * A router's entry as routes, where a `validate()` is among its handlers or runs before them. `middlewareBefore` gives
 * what the router runs on the way to an address that fits the route. A `RegExp` is no path that can be shown.
 */
export function validatedRoutes(
  methods: readonly string[],
  paths: unknown,
  handlers: readonly unknown[],
  prefix = '',
  middlewareBefore: (address: string) => readonly unknown[] = () => [],
): ValidatedRoute[] {
  const texts = [paths].flat().filter((path) => typeof path === 'string');
  return texts.flatMap((text) => {
    const path = prefix + text;
    const all = [...middlewareBefore(samplePathOf(path)), ...handlers];
    const requests = all.map(sourceOf).filter((source) => source !== undefined);
    return requests.length > 0 ? methods.map((method) => ({ method: method.toUpperCase(), path, requests })) : [];
  });
}
