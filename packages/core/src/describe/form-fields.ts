import type { JsonSchema } from '../rules/definition.js';
import { both } from './keywords.js';

/** A field as it travels in a query string or a multipart body, where names carry the nesting. */
export interface FormField {
  readonly name: string;
  readonly required: boolean;
  readonly schema: JsonSchema;
  /** How OpenAPI is to write a list or a map. */
  readonly encoding?: { readonly style: 'form' | 'deepObject'; readonly explode: true };
}

/** The top-level fields of some schemas that all hold. */
export function formFieldsOf(schemas: readonly JsonSchema[]): FormField[] {
  const required = schemas.flatMap((schema) => schema.required ?? []);
  const fields = new Map<string, JsonSchema>();
  for (const [name, schema] of schemas.flatMap(({ properties }) => Object.entries(properties ?? {}))) {
    fields.set(name, both(fields.get(name) ?? {}, schema));
  }
  return [...fields].map(([name, schema]) => encoded({ name, required: required.includes(name), schema }));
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
