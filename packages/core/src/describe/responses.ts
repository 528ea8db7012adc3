import { FormRequest, factoryOf } from '../request/class/form-request.js';
import { routeModelsOf } from '../request/class/route-models.js';
import type { Reply } from '../request/http/exchange.js';
import type { JsonSchema } from '../rules/definition.js';
import { isRuleSet, type RuleBuilder, type Rules } from '../rules/rule-set.js';
import type { ValidatorFactory } from '../validator/factory.js';
import { refusePromise } from '../values/thenable.js';
import type { Definitions } from './definitions.js';
import { SchemaWriter } from './schema-writer.js';

/** An object of an OpenAPI document, to which an app may add fields of its own. */
export type OpenApiObject = Record<string, unknown>;

/** The part of Standard JSON Schema that describes a response. */
interface StandardJsonSchema {
  readonly '~standard': { readonly jsonSchema: { output(options: { target: 'draft-2020-12' }): JsonSchema } };
}

/** OpenAPI's own form of a response. */
type ResponseObject = { readonly description?: string } & (
  | { readonly content: Readonly<Record<string, object>>; readonly headers?: object; readonly links?: object }
  | { readonly headers: Readonly<Record<string, object>>; readonly links?: object }
  | { readonly $ref: string }
);

/** A response: its JSON as rules or as a Standard JSON Schema such as zod's, `null` for no body, or OpenAPI's own object. */
export type ResponseBody = Rules | RuleBuilder | StandardJsonSchema | ResponseObject | null;

const MESSAGE = { message: { type: 'string' } };
const ERRORS = { errors: { type: 'object', additionalProperties: { type: 'array', items: { type: 'string' } } } };

/** The refusals that a client of the document can meet, and the hook with which a class answers each itself. */
const REFUSALS = [
  { status: 403, kind: 'authorization', message: 'The request is denied.', hook: 'failedAuthorization' },
  { status: 404, kind: 'not_found', message: 'A record that the path names does not exist.', hook: undefined },
  { status: 422, kind: 'validation', message: 'The input is invalid.', hook: 'failedValidation' },
] as const;

/** The responses with which some form requests refuse. `undefined` stands for one that only a live request can make. One that `continues` leaves invalid input to its handler. */
export function refusalsOf(
  requests: readonly (FormRequest | undefined)[],
  continues: readonly boolean[],
  definitions: Definitions,
): Record<string, OpenApiObject> {
  const responses: Record<string, OpenApiObject> = {};
  for (const { hook, ...refusal } of REFUSALS) {
    for (const [index, request] of requests.entries()) {
      const [model] = request ? routeModelsOf(request) : [];
      if (refusal.kind === 'not_found' && !model) continue;
      if (refusal.kind === 'authorization' && request?.authorize === FormRequest.prototype.authorize) continue;
      if (refusal.kind === 'validation' && continues[index]) continue;
      const format = factoryOf(request).errorFormat;
      // Only a rendered refusal tells the status and the media type of the app's format.
      const issues = refusal.kind === 'validation' ? [SAMPLE_ISSUE] : [];
      const parameter = refusal.kind === 'not_found' && { parameter: model?.parameter };
      const rendered = refusePromise(format?.render({ ...refusal, issues, ...parameter }), 'errorFormat.render()');
      const { status, headers = {} }: Reply = rendered ?? refusal;
      const [, type = 'application/json'] =
        Object.entries(headers).find(([name]) => /^content-type$/i.test(name)) ?? [];
      const properties = { ...MESSAGE, ...(issues.length > 0 && ERRORS) };
      const usual = format ? format.schema : { type: 'object', properties, required: Object.keys(properties) };
      const isOwn = request && hook && request[hook] !== FormRequest.prototype[hook];
      const schema = definitions.adopt(isOwn ? {} : { ...usual });
      responses[status] = { description: refusal.message, content: { [String(type).replace(/;.*/, '')]: { schema } } };
    }
  }
  return responses;
}

const SAMPLE_ISSUE = { field: 'name', path: ['name'], rule: 'required', parameters: [], message: 'Name is required.' };

/** A response of `describeRoute()`. */
export function responseOf(
  status: string,
  body: ResponseBody,
  factory: ValidatorFactory,
  definitions: Definitions,
): OpenApiObject {
  const description = /^[123]/.test(status) ? 'The request succeeded.' : 'The request failed.';
  if (body === null) return { description };
  if (isResponseObject(body)) return { ...(!('$ref' in body) && { description }), ...structuredClone(body) };
  const standard = (body as Partial<StandardJsonSchema> | undefined)?.['~standard'];
  if (standard ? !standard.jsonSchema : typeof body !== 'object') {
    throw new TypeError('A response is given as rules, as a schema that supports Standard JSON Schema, or as null.');
  }
  const schema = standard
    ? standard.jsonSchema.output({ target: 'draft-2020-12' })
    : schemaOfRules(body as Rules, factory);
  return { description, content: { 'application/json': { schema: definitions.adopt(schema, 'Output') } } };
}

/** It is that of a request's JSON, so a named one is one component, unless defaults or other steps make the two differ. */
function schemaOfRules(rules: Rules, factory: ValidatorFactory): JsonSchema {
  const style = { isCleaned: true, isOpenApi: true };
  const { schema, fields } = new SchemaWriter(rules, factory, style);
  if (fields.every(({ preparers }) => preparers.length === 0)) return schema;
  return new SchemaWriter(rules, factory, { ...style, side: 'output' }).schema;
}

/** No field has a plain object as its rules. */
function isResponseObject(body: ResponseBody): body is ResponseObject {
  const { $ref, content, headers } = Object(body);
  return (
    String($ref).includes('#/') || [content, headers].some((each) => each?.constructor === Object && isRuleSet(each))
  );
}
