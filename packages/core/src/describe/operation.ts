import type { RequestSource } from '../request/class/request-source.js';
import type { JsonSchema } from '../rules/definition.js';
import { formFieldsOf } from './form-fields.js';
import { both } from './keywords.js';
import { NeedsRequestError, readRules, writerForRequest } from './request-rules.js';

/** An object of an OpenAPI document, to which an app may add fields of its own. */
export type OpenApiObject = Record<string, unknown>;

/** The forms that a body may take, by media type. */
type Content = Record<string, { schema: JsonSchema; encoding?: Record<string, OpenApiObject> }>;

/** An OpenAPI 3.1 operation. */
export interface OpenApiOperation extends OpenApiObject {
  description?: string;
  parameters?: OpenApiObject[];
  requestBody?: { required: boolean; content: Content };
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
  const contentOf = writers.some(({ hasFiles }) => hasFiles) ? multipartContent : jsonContent;
  const required = schemas.some((schema) => schema.required !== undefined);
  return {
    ...(requests.includes(undefined) && { description: 'Its rules depend on the request, and are not shown here.' }),
    ...(parameters.length > 0 && { parameters }),
    ...(!isQuery && { requestBody: { required, content: contentOf(schemas) } }),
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
  return formFieldsOf(schemas).map(({ name, encoding, ...rest }) => ({ name, in: 'query', ...rest, ...encoding }));
}

function jsonContent(schemas: readonly JsonSchema[]): Content {
  return { 'application/json': { schema: schemas.reduce(both, {}) } };
}

function multipartContent(schemas: readonly JsonSchema[]): Content {
  const fields = formFieldsOf(schemas);
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  // Without an encoding, a client would send a map as one part of JSON text.
  const encodings = fields.flatMap(({ name, encoding }) => (encoding ? [[name, encoding] as const] : []));
  return {
    'multipart/form-data': {
      schema: { type: 'object', properties, ...(required.length > 0 && { required }) },
      ...(encodings.length > 0 && { encoding: Object.fromEntries(encodings) }),
    },
  };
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
