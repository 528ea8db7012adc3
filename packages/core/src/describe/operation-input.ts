import { type FormRequest, factoryOf } from '../request/class/form-request.js';
import { routeModelsOf } from '../request/class/route-models.js';
import { NestedRules } from '../rules/builders/nested.js';
import type { JsonSchema } from '../rules/definition.js';
import type { Source } from '../rules/input-origin.js';
import type { Definitions } from './definitions.js';
import { asOneText, type FormField, formFieldsOf, ofAny } from './form-fields.js';
import { both, NOTES, typesIn, withoutEmpty } from './keywords.js';
import { orText } from './preparation.js';
import { SchemaWriter, type SeparateField } from './schema-writer.js';

/** A request's fields: those without a source, which travel in `part` and have the empty path, if any, and then the others. */
export function inputOf(writer: SchemaWriter, part: Source, definitions: Definitions): SeparateField[] {
  const whole: SeparateField = { part, path: [], required: false, schema: writer.schema };
  return [whole, ...writer.separateFields]
    .map((field) => ({ ...field, schema: definitions.adopt(field.schema) }))
    .filter(({ path, schema }) => path.length > 0 || !isBareObject(definitions.inline(schema, 1)));
}

function isBareObject({ type, ...rest }: JsonSchema): boolean {
  return type === 'object' && Object.keys(rest).every((keyword) => NOTES.includes(keyword));
}

/** The route parameters that a request's models hold to rules. */
export function routeModelInputOf(request: FormRequest, definitions: Definitions): SeparateField[] {
  return routeModelsOf(request).flatMap(({ parameter, rules }) => {
    if (rules === undefined) return [];
    const fields = { value: ['required', new NestedRules(rules)] };
    const whole = definitions.adopt(new SchemaWriter(fields, factoryOf(request), { isCleaned: true }).schema);
    return { part: 'route', path: [parameter], required: true, schema: Object(whole.properties).value };
  });
}

/** The body as JSON. Where it cannot be an object, other requests' fields have no place in it. */
export function jsonBodyOf(input: readonly SeparateField[], definitions: Definitions): JsonSchema {
  const all = input.flatMap((field) => (field.part === 'body' ? [asObject(field)] : []));
  const others = all.filter((schema) => typesIn(definitions.inline(schema, 1))?.includes('object') === false);
  const schemas = others.length > 0 ? others : all;
  // Client generators take `allOf` with a named union for one of its variants, and drop the union's fields.
  const unionOf = ({ $ref, ...rest }: JsonSchema): JsonSchema | undefined => {
    const target = schemas.length > 1 ? definitions.targetOf({ $ref }) : undefined;
    return target?.discriminator ? { ...target, ...rest } : undefined;
  };
  return schemas.map((schema) => unionOf(schema) ?? schema).reduce(bothObjects, {});
}

/** One part of the input as named texts. */
export function textsOf(input: readonly SeparateField[], part: Source, definitions: Definitions): FormField[] {
  const objects: JsonSchema[] = [];
  const texts: FormField[] = [];
  for (const field of input.filter((each) => each.part === part)) {
    const { path, required, schema, textForm } = field;
    const name = path[0] as string;
    if (!textForm || path.length > 1) objects.push(asObject(field));
    else if (!textForm.separator) texts.push({ name, required, schema, encoding: { contentType: 'application/json' } });
    else texts.push(asOneText({ name, required, schema: definitions.inline(schema) }, textForm, part));
  }
  const fields = [...formFieldsOf(definitions.inline(objects), part), ...texts];
  // Rules without a type have `items` too, from which Swagger UI would infer a list.
  return ofAny([fields], ({ name }) => (part === 'header' ? name.toLowerCase() : name)).map((field) =>
    field.schema.items && !field.encoding ? { ...field, schema: { type: 'string', ...field.schema } } : field,
  );
}

/** The schema of an object that holds a field at its path. */
function asObject({ path, required, schema, textForm }: SeparateField): JsonSchema {
  const wrap = (inner: JsonSchema, key: SeparateField['path'][number]): JsonSchema =>
    typeof key === 'string'
      ? { type: 'object', properties: { [key]: inner }, ...(required && { required: [key] }) }
      : { type: ['array', 'object'], items: inner, additionalProperties: inner };
  return path.reduceRight(wrap, orText(schema, textForm));
}

/** Two objects' properties stand in one list where their names differ, as client generators read that best. */
function bothObjects(first: JsonSchema, second: JsonSchema): JsonSchema {
  // They ignore what stands beside a reference.
  if (first.$ref || (second.$ref && Object.keys(first).length > 0)) return { allOf: [first, second] };
  const { properties, required, ...rest } = second;
  const known = Object(first.properties);
  const clashes = Object.keys(properties ?? {}).some((name) => Object.hasOwn(known, name));
  if (!properties || clashes || 'additionalProperties' in { ...first, ...rest }) return both(first, second);
  const allRequired = withoutEmpty({ required: [first.required ?? [], required ?? []].flat() });
  return { ...both(first, rest), properties: { ...known, ...properties }, ...allRequired };
}
