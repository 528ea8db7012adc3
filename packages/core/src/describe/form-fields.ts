import type { JsonSchema } from '../rules/definition.js';
import type { Source } from '../rules/input-origin.js';
import { both, either, ofTypes, typesIn } from './keywords.js';
import type { TextForm } from './preparation.js';

/** A field as it travels outside JSON, where names carry the nesting. */
export interface FormField {
  readonly name: string;
  readonly required: boolean;
  readonly schema: JsonSchema;
  /** How OpenAPI is to write a list or a map: in a style, or as text of a media type. */
  readonly encoding?: { readonly style?: string; readonly explode?: boolean; readonly contentType?: string };
}

/** The styles in which clients join a list's items, by the part of the request and the separator. */
const JOINED: Readonly<Record<Source, Readonly<Record<string, string>>>> = {
  query: { ',': 'form', ' ': 'spaceDelimited', '|': 'pipeDelimited' },
  body: { ',': 'form', '|': 'pipeDelimited' },
  cookie: { ',': 'form' },
  header: { ',': 'simple' },
  route: { ',': 'simple' },
};

/** OpenAPI has no name for every row of a list, so this many are shown unless the rules ask for more or fewer. */
const SHOWN_ROWS = 3;

/** The top-level fields of some schemas that all hold, as one part of a request carries them. */
export function formFieldsOf(schemas: readonly JsonSchema[], part: Source): FormField[] {
  const fields = new Map<string, FormField>();
  for (const { name, required, schema } of schemas.flatMap(propertiesOf)) {
    const known = fields.get(name);
    const isRequired = required || known?.required === true;
    fields.set(name, { name, required: isRequired, schema: both(known?.schema ?? {}, schema) });
  }
  return [...fields.values()].flatMap(part === 'query' || part === 'body' ? bracketed : unbracketed);
}

/** A field that `split` reads from one text. */
export function asOneText(field: FormField, form: TextForm, part: Source): FormField {
  const [, style] = Object.entries(JOINED[part]).find(([separator]) => separator === form.separator) ?? [];
  if (!style) return { ...field, schema: form.schema };
  return { ...field, schema: asList(withoutNull(field.schema)), encoding: { style, explode: false } };
}

/** A form has no variants, so a union gives the fields of all of them, and requires those that each requires. */
function propertiesOf({ properties, required, oneOf, anyOf, allOf }: JsonSchema): FormField[] {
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
  const own = Object.entries<JsonSchema>(Object(properties)).map(([name, schema]) => ({
    name,
    required: isRequired(name),
    schema: withoutNull(schema),
  }));
  const inherited = Array.isArray(allOf) ? allOf.flatMap(propertiesOf) : [];
  return [...own, ...inherited.filter(({ name }) => !own.some((field) => field.name === name))];
}

/** The values of a tag make one `enum`. */
function joined(schemas: readonly JsonSchema[]): JsonSchema {
  const isChoice = ({ type, enum: choices, ...rest }: JsonSchema): boolean =>
    type === 'string' && Array.isArray(choices) && Object.keys(rest).length === 0;
  if (!schemas.every(isChoice)) return either(schemas);
  return { type: 'string', enum: [...new Set(schemas.flatMap((schema) => schema.enum))] };
}

/** Clients write only one level of a map or a list, so what nests deeper gets a name of its own: `filter[tags][]`. */
function bracketed(field: FormField): FormField[] {
  const { name, schema } = field;
  if (!isContainer(schema)) return [field];
  const below = (child: FormField): FormField[] =>
    bracketed({ ...child, name: `${name}[${child.name}]`, required: field.required && child.required });

  if (!typesOf(schema).includes('array')) {
    const children = propertiesOf(schema);
    const isFlat = !children.some((child) => isContainer(child.schema) || isFile(child.schema));
    if (!isFlat) return children.flatMap(below);
    const nests = isContainer(Object(schema.additionalProperties));
    const unnamed = nests && { additionalProperties: false, description: `Send each value as ${name}[key][…].` };
    return [{ ...field, schema: { ...schema, ...unnamed }, encoding: { style: 'deepObject', explode: true } }];
  }
  const items = withoutNull(Object(schema.items));
  // Upload middleware knows files by their exact name, and a lone file counts as a list.
  if (isFile(items)) return [{ ...field, schema: asList(schema) }];
  // Without the brackets, a list of one item would arrive as a single value.
  if (!isContainer(items))
    return [{ ...field, name: `${name}[]`, schema: asList(schema), encoding: { style: 'form', explode: true } }];
  const [min, max] = [Number(schema.minItems ?? 0), Number(schema.maxItems ?? SHOWN_ROWS)];
  const rows = Array.from({ length: Math.max(min, Math.min(max, SHOWN_ROWS)) }, (_, index) => index);
  return rows.flatMap((index) => below({ name: String(index), required: index < min, schema: items }));
}

/** A header, a cookie or a route parameter is one text, which only `split` makes several items. */
function unbracketed(field: FormField): FormField[] {
  const isList = typesOf(field.schema).includes('array');
  return [isList ? { ...field, schema: both(asList(field.schema), { maxItems: 1 }) } : field];
}

/** Text has no `null`: a client would send the word. */
function withoutNull(schema: JsonSchema): JsonSchema {
  const { anyOf, ...rest } = schema;
  const branches = Array.isArray(anyOf) ? anyOf.filter(({ type }) => type !== 'null') : undefined;
  const types = typesOf(schema).filter((type) => type !== 'null');
  return {
    ...rest,
    ...ofTypes(schema.type === undefined ? undefined : types),
    ...(Array.isArray(schema.enum) && { enum: schema.enum.filter((choice) => choice !== null) }),
    ...(branches?.length === 1 ? branches[0] : branches && { anyOf: branches }),
  };
}

/** A name that is repeated gives a list, never a map. */
function asList(schema: JsonSchema): JsonSchema {
  const keywords = Object.entries(schema).filter(([keyword]) => !/propert/i.test(keyword));
  return { ...Object.fromEntries(keywords), type: 'array' };
}

function isFile(schema: JsonSchema): boolean {
  return schema.format === 'binary';
}

function isContainer(schema: JsonSchema): boolean {
  return typesOf(schema).some((type) => type === 'array' || type === 'object');
}

function typesOf(schema: JsonSchema): readonly string[] {
  return typesIn(schema) ?? [];
}
