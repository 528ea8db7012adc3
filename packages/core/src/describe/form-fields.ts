import type { JsonSchema } from '../rules/definition.js';
import { both, either } from './keywords.js';
import { type TextForm, textSchemaOf } from './preparation.js';

/** A field as it travels in a query string or a multipart body, where names carry the nesting. */
export interface FormField {
  readonly name: string;
  readonly required: boolean;
  readonly schema: JsonSchema;
  /** How OpenAPI is to write a list or a map. */
  readonly encoding?: { readonly style: string; readonly explode: boolean };
  /** It is written as JSON text. */
  readonly isJson?: boolean;
}

/** The styles in which OpenAPI joins a list's items, by separator. */
const JOINED = new Map([
  [',', 'form'],
  [' ', 'spaceDelimited'],
  ['|', 'pipeDelimited'],
]);

/** The top-level fields of some schemas that all hold. */
export function formFieldsOf(schemas: readonly JsonSchema[]): FormField[] {
  const fields = new Map<string, FormField>();
  for (const { name, required, schema } of schemas.flatMap(propertiesOf)) {
    const known = fields.get(name);
    fields.set(name, {
      name,
      required: required || known?.required === true,
      schema: both(known?.schema ?? {}, schema),
    });
  }
  return [...fields.values()].map(encoded);
}

/** A field that `split` or `from_json` reads from one text. */
export function asOneText(field: FormField, form: TextForm): FormField {
  if (form.isJson) return { ...field, isJson: true };
  const style = JOINED.get(form.separator);
  if (!style) return { ...field, schema: textSchemaOf(form) };
  return { ...field, schema: asList(field.schema), encoding: { style, explode: false } };
}

/** A form has no variants, so a union gives the fields of all of them, and requires those that each requires. */
function propertiesOf({ properties, required, oneOf, anyOf }: JsonSchema): FormField[] {
  const variants = oneOf ?? anyOf;
  if (Array.isArray(variants)) {
    const all = variants.flatMap(propertiesOf);
    return [...new Set(all.map(({ name }) => name))].map((name) => {
      const fields = all.filter((field) => field.name === name);
      const isRequired = fields.filter((field) => field.required).length === variants.length;
      return { name, required: isRequired, schema: joined(fields.map(({ schema }) => schema)) };
    });
  }
  const isRequired = (name: string): boolean => Array.isArray(required) && required.includes(name);
  return Object.entries<JsonSchema>(Object(properties)).map(([name, schema]) => ({
    name,
    required: isRequired(name),
    schema,
  }));
}

/** The values of a tag make one `enum`. */
function joined(schemas: readonly JsonSchema[]): JsonSchema {
  const isChoice = ({ type, enum: choices, ...rest }: JsonSchema): boolean =>
    type === 'string' && Array.isArray(choices) && Object.keys(rest).length === 0;
  if (!schemas.every(isChoice)) return either(schemas);
  return { type: 'string', enum: [...new Set(schemas.flatMap((schema) => schema.enum))] };
}

function encoded(field: FormField): FormField {
  const { name, schema } = field;
  const items: JsonSchema = Object(schema.items);
  if (!isContainer(schema)) return field;
  if (!typesOf(schema).includes('array') || isContainer(items)) {
    return { ...field, encoding: { style: 'deepObject', explode: true } };
  }
  // Upload middleware knows files by their exact name, and a lone file counts as a list.
  if (items.format === 'binary') return { ...field, schema: asList(schema) };
  // Without the brackets, a list of one item would arrive as a single value.
  return { ...field, name: `${name}[]`, schema: asList(schema), encoding: { style: 'form', explode: true } };
}

/** A name that is repeated gives a list, never a map. */
function asList(schema: JsonSchema): JsonSchema {
  const keywords = Object.entries(schema).filter(([keyword]) => !/propert/i.test(keyword));
  return { ...Object.fromEntries(keywords), type: 'array' };
}

function isContainer(schema: JsonSchema): boolean {
  return typesOf(schema).some((type) => type === 'array' || type === 'object');
}

function typesOf(schema: JsonSchema): unknown[] {
  return [schema.type].flat();
}
