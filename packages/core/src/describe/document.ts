import type { ValidatorFactory } from '../validator/factory.js';
import { groupBy } from '../values/group-by.js';
import { Definitions } from './definitions.js';
import { listIn, withoutEmpty } from './keywords.js';
import { ANY_SUCCESS, AUTHORIZATION, describeRequests, type OpenApiOperation } from './operation.js';
import { type OpenApiObject, responseOf } from './responses.js';
import { parametersIn, shapeOf, toOpenApiPaths } from './route-paths.js';
import type { RouteDescription, ValidatedRoute } from './routes.js';

/** The top of an OpenAPI document: its `info`, and any other field such as `servers`. */
export interface OpenApiOptions extends OpenApiObject {
  readonly info: OpenApiObject & { readonly title: string; readonly version: string };
}

/** An OpenAPI 3.1 document. */
export interface OpenApiDocument extends OpenApiOptions {
  openapi: string;
  paths: Record<string, Record<string, OpenApiOperation>>;
  components?: Record<string, OpenApiObject>;
}

/** A route at one of its paths, with what its form requests say of it. */
interface Entry {
  readonly route: ValidatedRoute;
  readonly path: string;
  readonly operation: OpenApiOperation;
  readonly factory: ValidatorFactory;
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

/**
 * The OpenAPI 3.1 document for some routes. Of two routes with the same method and path, the first counts.
 * Paths that differ only in their parameters' names are one path to OpenAPI, and get the names of the first.
 */
export async function toOpenApi(routes: Iterable<ValidatedRoute>, options: OpenApiOptions): Promise<OpenApiDocument> {
  const given: Record<string, OpenApiObject> = Object(options.components);
  const definitions = new Definitions('#/components/schemas/', given.schemas);
  const entries = new Map<string, Entry>();
  for (const route of routes) {
    const method = route.method.toLowerCase();
    for (const path of METHODS.includes(method) ? toOpenApiPaths(route.path) : []) {
      const key = method + shapeOf(path);
      if (entries.has(key)) continue;
      entries.set(key, { route, path, ...(await describeRequests(route.requests, { method, path }, definitions)) });
    }
  }

  // Responses come after all requests, so that a schema which differs between the two keeps its name in the requests.
  const paths: OpenApiDocument['paths'] = {};
  const firstOfShape = new Map<string, string>();
  const ids = new Set<string>();
  for (const entry of entries.values()) {
    const shown = firstOfShape.get(shapeOf(entry.path)) ?? entry.path;
    firstOfShape.set(shapeOf(entry.path), shown);
    const operation = { ...described(entry, definitions), ...uniqueId(entry.route, ids) };
    const isFromHeader = operation.security && !entry.route.operation?.security;
    if (isFromHeader && sendsAuthorization(options)) delete operation.security;
    else if (isFromHeader) operation.security = combined(listIn(options.security), listIn(operation.security));
    paths[shown] = { ...paths[shown], [entry.route.method.toLowerCase()]: movedTo(shown, entry.path, operation) };
  }

  const schemas = { ...definitions.usedBy([options, paths]), ...given.schemas };
  const requirements = Object.values(paths).flatMap((path) => Object.values(path).flatMap((each) => each.security));
  const isUsed = requirements.some((each) => AUTHORIZATION.name in Object(each));
  const securitySchemes = isUsed ? { [AUTHORIZATION.name]: AUTHORIZATION, ...given.securitySchemes } : undefined;
  const components = { ...given, ...withoutEmpty({ schemas, securitySchemes }) };
  return { openapi: '3.1.0', ...options, paths, ...withoutEmpty({ components }) };
}

/** Whether the document's own security has a scheme that travels in the `Authorization` header. */
function sendsAuthorization({ security, components }: OpenApiOptions): boolean {
  const schemes = listIn(security).flatMap((each) =>
    Object.keys(each).map((name) => Object(components).securitySchemes?.[name]),
  );
  return schemes.some((scheme) => scheme?.type !== 'apiKey' || /^authorization$/i.test(scheme.name));
}

/** The ways to meet one requirement of each list. */
function combined(first: readonly OpenApiObject[], second: readonly OpenApiObject[]): OpenApiObject[] {
  return (first.length > 0 ? first : [{}]).flatMap((one) => second.map((other) => ({ ...one, ...other })));
}

/** An operation with what `describeRoute()` says laid over it. */
function described({ route, path, operation, factory }: Entry, definitions: Definitions): OpenApiOperation {
  const {
    responses: bodies = {},
    parameters: given = [],
    path: _path,
    ...own
  }: RouteDescription = route.operation ?? {};
  const responses = Object.entries(bodies).map(([status, body]) => {
    try {
      return [status, responseOf(status, body, factory, definitions)];
    } catch (cause) {
      const response = `the ${status} of ${route.method} ${route.path}`;
      throw new Error(`Cannot describe ${response}. ${Object(cause).message}`, { cause });
    }
  });
  // A path with optional parts gives several operations, and not each has all of its parameters.
  const isInPlace = (each: OpenApiObject): boolean =>
    each.in !== 'path' || parametersIn(path).includes(String(each.name));
  const parameters = joinParameters([
    ...(operation.parameters ?? []),
    ...(structuredClone(given) as OpenApiObject[]),
  ]).filter(isInPlace);
  const description = [own.description, operation.description].filter(Boolean).join('\n\n');
  const hasSuccess = Object.keys(bodies).some((status) => /^[123]/.test(status));
  return {
    ...operation,
    ...(structuredClone(own) as OpenApiObject),
    ...withoutEmpty({ description, parameters }),
    responses: { ...(!hasSuccess && ANY_SUCCESS), ...operation.responses, ...Object.fromEntries(responses) },
  };
}

/** Each parameter once. A later one replaces an earlier one, or adds to it where it has no schema of its own. */
function joinParameters(all: readonly OpenApiObject[]): OpenApiObject[] {
  const keyOf = ({ $ref, in: place, name }: OpenApiObject): unknown =>
    $ref ?? `${place} ${place === 'header' ? String(name).toLowerCase() : name}`;
  return [...groupBy(all, keyOf).values()].map((same) => {
    const lastWhole = same.findLastIndex(({ schema, content }) => schema || content);
    return Object.assign({}, ...same.slice(Math.max(lastWhole, 0)));
  });
}

/** Ids must differ, but one route may have several paths or methods. So a repeated id gets a number. */
function uniqueId(route: ValidatedRoute, taken: Set<string>): OpenApiObject {
  const id = route.operation?.operationId;
  if (id === undefined) return {};
  let operationId = id;
  for (let count = 2; taken.has(operationId); count++) operationId = `${id}_${count}`;
  taken.add(operationId);
  return { operationId };
}

/** An operation with its path parameters named as in another path of the same shape. */
function movedTo(shown: string, path: string, operation: OpenApiOperation): OpenApiOperation {
  const [names, ownNames] = [parametersIn(shown), parametersIn(path)];
  const rename = (parameter: OpenApiObject): OpenApiObject => {
    const name = parameter.in === 'path' ? names[ownNames.indexOf(String(parameter.name))] : undefined;
    if (name === undefined || name === parameter.name) return parameter;
    const description = `For this method, it is the \`${parameter.name}\`. ${parameter.description ?? ''}`.trim();
    return { ...parameter, name, description };
  };
  return operation.parameters ? { ...operation, parameters: operation.parameters.map(rename) } : operation;
}
