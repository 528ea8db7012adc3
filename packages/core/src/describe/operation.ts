import type { RequestSource } from '../request/request-source.js';
import type { JsonSchema } from '../rules/definition.js';
import { both } from './keywords.js';
import { NeedsRequestError, readRules, writerForRequest } from './request-rules.js';

/** An object of an OpenAPI document, to which an app may add fields of its own. */
export type OpenApiObject = Record<string, unknown>;

/** An OpenAPI 3.1 operation. */
export interface OpenApiOperation extends OpenApiObject {
  description?: string;
  parameters?: OpenApiObject[];
  requestBody?: { required: boolean; content: Record<string, { schema: JsonSchema }> };
  responses: Record<string, OpenApiObject>;
}

/** Where an operation stands. */
export interface OperationOptions {
  /** The default is `POST`. With `GET`, `HEAD` and `DELETE` the fields are query parameters. */
  readonly method?: string;
  /** The path as OpenAPI writes it, such as `/posts/{id}`. */
  readonly path?: string;
}

const QUERY_METHODS = ['get', 'head', 'delete'];

/**
 * The OpenAPI 3.1 operation for what `validate()` takes, or for several of those on one route.
 * Rules that need a live request cannot be described, and the operation's `description` then says so.
 */
export async function toOpenApiOperation(
  source: RequestSource | readonly RequestSource[],
  { method = 'POST', path = '' }: OperationOptions = {},
): Promise<OpenApiOperation> {
  const sources: readonly RequestSource[] = Array.isArray(source) ? source : [source];
  const requests = await Promise.all(sources.map((each) => readRules(each).catch(unlessNeedsRequest)));
  const writers = requests.filter((request) => request !== undefined).map(writerForRequest);
  const schemas = writers.map((writer) => writer.write());
  const isQuery = QUERY_METHODS.includes(method.toLowerCase());
  const parameters = [...pathParameters(path), ...(isQuery ? queryParameters(schemas) : [])];
  const mediaType = writers.some(({ hasFiles }) => hasFiles) ? 'multipart/form-data' : 'application/json';
  const required = schemas.some((schema) => schema.required !== undefined);
  return {
    ...(requests.includes(undefined) && { description: 'Its rules depend on the request, and are not shown here.' }),
    ...(parameters.length > 0 && { parameters }),
    ...(!isQuery && { requestBody: { required, content: { [mediaType]: { schema: schemas.reduce(both, {}) } } } }),
    responses: responses(),
  };
}

function unlessNeedsRequest(error: unknown): undefined {
  if (!(error instanceof NeedsRequestError)) throw error;
}

function pathParameters(path: string): OpenApiObject[] {
  const names = new Set([...path.matchAll(/\{([^}]+)\}/g)].map(([, name]) => name));
  return [...names].map((name) => ({ name, in: 'path', required: true, schema: { type: 'string' } }));
}

function queryParameters(schemas: readonly JsonSchema[]): OpenApiObject[] {
  const required = schemas.flatMap((schema) => schema.required ?? []);
  const fields = new Map<string, JsonSchema>();
  for (const { properties } of schemas) {
    for (const [name, schema] of Object.entries(properties ?? {}))
      fields.set(name, both(fields.get(name) ?? {}, schema));
  }
  return [...fields].map(([name, schema]) => {
    const types = [schema.type].flat();
    const parameter = { name, in: 'query', required: required.includes(name), schema };
    // Without the brackets, a list of one item would arrive as a single value.
    if (types.includes('array')) return { ...parameter, name: `${name}[]`, style: 'form', explode: true };
    return types.includes('object') ? { ...parameter, style: 'deepObject', explode: true } : parameter;
  });
}

function responses(): OpenApiOperation['responses'] {
  const message = { type: 'string' };
  const errors = { type: 'object', additionalProperties: { type: 'array', items: { type: 'string' } } };
  const json = (properties: JsonSchema): OpenApiObject => ({
    'application/json': { schema: { type: 'object', properties, required: Object.keys(properties) } },
  });
  return {
    '2XX': { description: 'The request is allowed and valid.' },
    403: { description: 'The request is denied.', content: json({ message }) },
    422: { description: 'The input is invalid.', content: json({ message, errors }) },
  };
}
