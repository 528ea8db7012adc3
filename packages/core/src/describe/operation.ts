import { type FormRequest, factoryOf } from '../request/class/form-request.js';
import type { RequestSource } from '../request/class/request-source.js';
import type { JsonSchema } from '../rules/definition.js';
import type { ValidatorFactory } from '../validator/factory.js';
import { Definitions } from './definitions.js';
import type { FormField } from './form-fields.js';
import { OperationInput } from './operation-input.js';
import { makeIdle, NeedsRequestError, writerForRequest } from './request-rules.js';
import { type OpenApiObject, refusalsOf } from './responses.js';
import { parametersIn } from './route-paths.js';
import { readRulesOnRoute } from './stand-ins.js';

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

/** The security scheme of a field that comes from this header. A client sends its value as it is given. */
export const AUTHORIZATION = { type: 'apiKey', in: 'header', name: 'Authorization' };

/** The success of an operation that does not describe its own. */
export const ANY_SUCCESS = { '2XX': { description: 'The request is allowed and valid.' } };

/** OpenAPI has clients ignore parameters of these names. */
const IGNORED_HEADERS = /^(?:accept|authorization|content-type)$/i;

const QUERY_METHODS = ['get', 'head', 'delete'];

/**
 * The OpenAPI 3.1 operation for what `validate()` takes, or for several of those on one route.
 * Rules that need a live request cannot be described, and the operation's `description` then says so.
 */
export async function toOpenApiOperation(
  source: RequestSource | readonly RequestSource[],
  options: OperationOptions = {},
): Promise<OpenApiOperation> {
  const definitions = new Definitions('#/components/schemas/');
  const { operation } = await describeRequests(Array.isArray(source) ? source : [source], options, definitions);
  return definitions.inline({ ...operation, responses: { ...ANY_SUCCESS, ...operation.responses } });
}

/** What some form requests take and how they refuse, and the factory that knows their rules. */
export async function describeRequests(
  sources: readonly RequestSource[],
  { method = 'POST', path }: OperationOptions,
  definitions: Definitions,
): Promise<{ operation: OpenApiOperation; factory: ValidatorFactory }> {
  const route = { method: method.toUpperCase(), parameters: path === undefined ? undefined : parametersIn(path) };
  const made = await Promise.all(sources.map((each) => makeIdle(each).catch(unlessNeedsRequest)));
  const instances = made.filter((each) => each !== undefined);
  const read = await Promise.all(sources.map((each) => readRulesOnRoute(each, route).catch(unlessNeedsRequest)));
  const requests = read.filter((request) => request !== undefined);

  const usualPart = QUERY_METHODS.includes(method.toLowerCase()) ? 'query' : 'body';
  const partOf = (request: FormRequest): 'body' | 'query' => {
    const { inputFrom } = request;
    return inputFrom === 'body' || inputFrom === 'query' ? (inputFrom as 'body' | 'query') : usualPart;
  };
  const hasFiles = requests.some((request) => [...writerForRequest(request).nodes].some((node) => node.is('file')));
  const input = new OperationInput(definitions);
  for (const request of requests) input.addRules(request, partOf(request.request), hasFiles);
  for (const request of instances) input.addRouteModels(request);

  const headers = input.formFields('header');
  const credentials = headers.find(({ name }) => name.toLowerCase() === 'authorization');
  const parameters = [
    ...pathParameters(input, route.parameters),
    ...input.formFields('query').map((field) => parameterOf(field, 'query')),
    ...headers.filter(({ name }) => !IGNORED_HEADERS.test(name)).map((field) => parameterOf(field, 'header')),
    ...input.formFields('cookie').map((field) => parameterOf(field, 'cookie')),
  ];
  const isUnknown = instances.length < sources.length;
  const hasBody =
    input.has('body') || instances.some((each) => partOf(each) === 'body') || (isUnknown && usualPart === 'body');
  const operation = {
    ...(requests.length < sources.length && {
      description: 'Its rules depend on the request, and are not shown here.',
    }),
    ...(parameters.length > 0 && { parameters }),
    ...(hasBody && { requestBody: requestBodyOf(input, hasFiles) }),
    ...(credentials && { security: [{ [AUTHORIZATION.name]: [] }, ...(credentials.required ? [] : [{}])] }),
    responses: refusalsOf(
      made,
      sources.map((source) => Object(source).continues === true),
      definitions,
    ),
  };
  return { operation, factory: factoryOf(instances.at(-1)) };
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
    ...(place === 'query' ? encoding : place === 'cookie' && schema.type === 'array' && { explode: false }),
  };
}

function requestBodyOf(input: OperationInput, hasFiles: boolean): NonNullable<OpenApiOperation['requestBody']> {
  const fields = input.formFields('body');
  const content = hasFiles ? multipartContent(fields) : { 'application/json': { schema: input.jsonSchema('body') } };
  return { required: fields.some(({ required }) => required) || !input.takesObject('body'), content };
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
