import type { FormRequest } from '../request/class/form-request.js';
import type { RequestSource } from '../request/class/request-source.js';
import { routeModelsOf } from '../request/class/route-models.js';
import type { JsonSchema } from '../rules/definition.js';
import type { FormField } from './form-fields.js';
import { OperationInput } from './operation-input.js';
import { fieldsOf, makeIdle, NeedsRequestError } from './request-rules.js';
import { parametersIn } from './route-paths.js';
import { readRulesOnRoute } from './stand-ins.js';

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
  /** The default is `POST`. With `GET`, `HEAD` and `DELETE` the fields are query parameters, unless `inputFrom` says otherwise. */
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
  { method = 'POST', path }: OperationOptions = {},
): Promise<OpenApiOperation> {
  const sources: readonly RequestSource[] = Array.isArray(source) ? source : [source];
  const route = { method: method.toUpperCase(), parameters: path === undefined ? undefined : parametersIn(path) };
  const instances = (await Promise.all(sources.map((each) => makeIdle(each).catch(unlessNeedsRequest)))).filter(
    (each) => each !== undefined,
  );
  const read = await Promise.all(sources.map((each) => readRulesOnRoute(each, route).catch(unlessNeedsRequest)));
  const requests = read.filter((request) => request !== undefined);

  const usualPart = QUERY_METHODS.includes(method.toLowerCase()) ? 'query' : 'body';
  const partOf = (request: FormRequest): 'body' | 'query' => {
    const { inputFrom } = request;
    return inputFrom === 'body' || inputFrom === 'query' ? (inputFrom as 'body' | 'query') : usualPart;
  };
  const hasFiles = requests.some((request) => fieldsOf(request).some((field) => field.is('file')));
  const input = new OperationInput();
  for (const request of requests) input.addRules(request, partOf(request.request), hasFiles);
  for (const request of instances) input.addRouteModels(request);

  const parameters = [
    ...pathParameters(input, route.parameters),
    ...input.formFields('query').map((field) => parameterOf(field, 'query')),
    ...input.formFields('header').map((field) => parameterOf(field, 'header')),
    ...input.formFields('cookie').map((field) => parameterOf(field, 'cookie')),
  ];
  const isUnknown = instances.length < sources.length || sources.length === 0;
  const hasBody =
    input.has('body') || instances.some((each) => partOf(each) === 'body') || (isUnknown && usualPart === 'body');
  return {
    ...(requests.length < sources.length && {
      description: 'Its rules depend on the request, and are not shown here.',
    }),
    ...(parameters.length > 0 && { parameters }),
    ...(hasBody && { requestBody: requestBodyOf(input, hasFiles) }),
    responses: responses(instances.some((request) => routeModelsOf(request).length > 0)),
  };
}

function unlessNeedsRequest(error: unknown): undefined {
  if (!(error instanceof NeedsRequestError)) throw error;
}

/** Without a path, the parameters are those that the rules name. */
function pathParameters(input: OperationInput, names: readonly string[] | undefined): OpenApiObject[] {
  const fields = new Map(input.formFields('route').map((field) => [field.name, field]));
  return (names ?? [...fields.keys()]).map((name) =>
    parameterOf({ schema: { type: 'string' }, ...fields.get(name), name, required: true }, 'path'),
  );
}

function parameterOf({ name, required, schema, encoding, isJson }: FormField, place: string): OpenApiObject {
  const parameter = { name, in: place, required };
  if (isJson) return { ...parameter, content: { 'application/json': { schema } } };
  return {
    ...parameter,
    schema,
    ...(place === 'query' ? encoding : place === 'cookie' && encoding && { explode: false }),
  };
}

function requestBodyOf(input: OperationInput, hasFiles: boolean): NonNullable<OpenApiOperation['requestBody']> {
  const fields = input.formFields('body');
  const content = hasFiles ? multipartContent(fields) : { 'application/json': { schema: input.jsonSchema('body') } };
  return { required: fields.some(({ required }) => required), content };
}

function multipartContent(fields: readonly FormField[]): Content {
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  // Without an encoding, a client would send a map as one part of JSON text.
  const encodings = fields.flatMap(({ name, isJson, encoding }) => {
    const written: OpenApiObject | undefined = isJson ? { contentType: 'application/json' } : encoding;
    return written ? [[name, written] as const] : [];
  });
  return {
    'multipart/form-data': {
      schema: { type: 'object', properties, ...(required.length > 0 && { required }) },
      ...(encodings.length > 0 && { encoding: Object.fromEntries(encodings) }),
    },
  };
}

function responses(hasRouteModels: boolean): OpenApiOperation['responses'] {
  const message = { type: 'string' };
  const errors = { type: 'object', additionalProperties: { type: 'array', items: { type: 'string' } } };
  const json = (properties: JsonSchema): OpenApiObject => ({
    'application/json': { schema: { type: 'object', properties, required: Object.keys(properties) } },
  });
  return {
    '2XX': { description: 'The request is allowed and valid.' },
    403: { description: 'The request is denied.', content: json({ message }) },
    ...(hasRouteModels && {
      404: { description: 'A record that the path names does not exist.', content: json({ message }) },
    }),
    422: { description: 'The input is invalid.', content: json({ message, errors }) },
  };
}
