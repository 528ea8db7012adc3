import { type FormRequest, factoryOf } from '../request/class/form-request.js';
import type { RequestSource } from '../request/class/request-source.js';
import type { JsonSchema } from '../rules/definition.js';
import type { Source } from '../rules/input-origin.js';
import type { ValidatorFactory } from '../validator/factory.js';
import { Definitions } from './definitions.js';
import { type FormField, OTHER_KEYS } from './form-fields.js';
import { takesEmptyObject, typesIn, withoutEmpty } from './keywords.js';
import { inputOf, jsonBodyOf, routeModelInputOf, textsOf } from './operation-input.js';
import { type IdleRequest, makeIdle, NeedsRequestError, writerForRequest } from './request-rules.js';
import { type OpenApiObject, refusalsOf } from './responses.js';
import { parametersIn } from './route-paths.js';
import type { SeparateField } from './schema-writer.js';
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
  const write = (isMultipart: boolean) =>
    requests.map((request) => {
      const part = partOf(request.request, route.method === 'DELETE' && needsBody(request) ? 'body' : usualPart);
      return { part, writer: writerForRequest(request, { part, isForm: part === 'query' || isMultipart }) };
    });
  const asJson = write(false);
  const hasFiles = asJson.some(({ writer }) => writer.hasFiles);
  // The fields without a source come first.
  const input = [
    ...(hasFiles ? write(true) : asJson).flatMap(({ writer, part }) => inputOf(writer, part, definitions)),
    ...instances.flatMap((request) => routeModelInputOf(request, definitions)),
  ].toSorted((first, second) => Math.sign(first.path.length) - Math.sign(second.path.length));

  const fieldsIn = (part: Source): FormField[] => textsOf(input, part, definitions);
  const headers = fieldsIn('header');
  const credentials = headers.find(({ name }) => name.toLowerCase() === 'authorization');
  const parameters = [
    ...pathParameters(fieldsIn('route'), route.parameters),
    ...fieldsIn('query').map((field) => parameterOf(field, 'query')),
    ...headers.filter(({ name }) => !IGNORED_HEADERS.test(name)).map((field) => parameterOf(field, 'header')),
    ...fieldsIn('cookie').map((field) => parameterOf(field, 'cookie')),
  ];
  const hasBody =
    input.some(({ part }) => part === 'body') ||
    made.some((each, index) => !read[index] && partOf(each, usualPart) === 'body');
  const continues = sources.map((source) => Object(source).continues === true);
  const operation = {
    ...(read.includes(undefined) && { description: 'Its rules depend on the request, and are not shown here.' }),
    ...withoutEmpty({ parameters }),
    ...(hasBody && { requestBody: requestBodyOf(input, hasFiles, definitions) }),
    ...(credentials && { security: [{ [AUTHORIZATION.name]: [] }, ...(credentials.required ? [] : [{}])] }),
    responses: refusalsOf(made, continues, definitions),
  };
  return { operation, factory: factoryOf(instances.at(-1)) };
}

/** Where the fields without a source travel. */
function partOf(request: FormRequest | undefined, usual: 'body' | 'query'): 'body' | 'query' {
  return request?.inputFrom === 'body' ? 'body' : request?.inputFrom === 'query' ? 'query' : usual;
}

/** Whether some rules take what a query cannot carry: a file, or a list as the whole input. */
function needsBody(request: IdleRequest): boolean {
  const [writer, definitions] = [writerForRequest(request), new Definitions('#/')];
  return writer.hasFiles || typesIn(definitions.inline(definitions.adopt(writer.schema)))?.includes('array') === true;
}

function unlessNeedsRequest(error: unknown): undefined {
  if (!(error instanceof NeedsRequestError)) throw error;
}

/** Without a path, the parameters are those that the rules name. */
function pathParameters(ruled: readonly FormField[], names: readonly string[] | undefined): OpenApiObject[] {
  return (names ?? ruled.map(({ name }) => name)).map((name) => {
    const field = ruled.find((each) => each.name === name);
    return parameterOf({ schema: { type: 'string' }, ...field, name, required: true }, 'path');
  });
}

function parameterOf({ name, required, schema, encoding }: FormField, place: string): OpenApiObject {
  // Swagger UI and client generators read these from the parameter, not from its schema.
  const { description, deprecated } = schema;
  const parameter = { name, in: place, required, ...withoutEmpty({ description, deprecated }) };
  if (encoding?.contentType) return { ...parameter, content: { [encoding.contentType]: { schema } } };
  const style = place === 'query' ? encoding : place === 'cookie' && schema.type === 'array' && { explode: false };
  return { ...parameter, schema, ...style };
}

function requestBodyOf(
  input: readonly SeparateField[],
  hasFiles: boolean,
  definitions: Definitions,
): OpenApiOperation['requestBody'] {
  const schema = jsonBodyOf(input, definitions);
  const content: Content = hasFiles
    ? { 'multipart/form-data': multipartOf(textsOf(input, 'body', definitions)) }
    : { 'application/json': { schema } };
  // An absent body counts as an empty object.
  return { required: !takesEmptyObject(definitions.inline(schema, 2)), content };
}

function multipartOf(all: readonly FormField[]): Content[string] {
  const fields = all.filter(({ name }) => name !== OTHER_KEYS);
  const others = all.find(({ name }) => name === OTHER_KEYS)?.schema;
  const properties = Object.fromEntries(fields.map(({ name, schema }) => [name, schema]));
  const required = fields.filter((field) => field.required).map(({ name }) => name);
  // Without an encoding, a client would send a map as one part of JSON text.
  const encoding = Object.fromEntries(
    fields.flatMap((field) => (field.encoding ? [[field.name, field.encoding]] : [])),
  );
  return {
    schema: { type: 'object', ...withoutEmpty({ properties, required }), ...others },
    ...withoutEmpty({ encoding }),
  };
}
