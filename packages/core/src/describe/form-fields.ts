import type { JsonSchema } from '../rules/definition.js';
import type { Source } from '../rules/input-origin.js';
import { isIndex } from '../values/containers.js';
import { groupBy } from '../values/group-by.js';
import { both, either, listIn, ofTypes, typesIn, withoutEmpty } from './keywords.js';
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

/** The name of the field that stands for all top-level keys without a name. It is never sent. */
export const OTHER_KEYS = 'additionalParameters';

/** The top-level fields of some schemas that all hold, as one part of a request carries them. */
export function formFieldsOf(schemas: readonly JsonSchema[], part: Source): FormField[] {
  const fields = ofAny([schemas.flatMap(propertiesOf)], nameOf);
  if (part !== 'query' && part !== 'body') return fields.map(unbracketed);
  return [...fields.flatMap((field) => bracketed(field)), ...otherKeysOf(schemas, fields.length > 0)];
}

/** The field for a map with any keys. Its counts hold only where no field is named, since those count too. */
function otherKeysOf(schemas: readonly JsonSchema[], hasNamed: boolean): FormField[] {
  const maps = schemas.flatMap(mapsIn).map(({ additionalProperties, propertyNames, minProperties, maxProperties }) => {
    const value = withoutNull(Object(additionalProperties));
    if (isContainer(value) || listIn(value.anyOf).some(isContainer)) {
      const description = 'Send each value under a name that begins with its key, as in key[] or key[field].';
      return { type: 'object', additionalProperties: true, description };
    }
    const keys = withoutEmpty({ propertyNames, ...(!hasNamed && { minProperties, maxProperties }) });
    return { type: 'object', additionalProperties: value, ...keys };
  });
  if (maps.length === 0) return [];
  const required = maps.every((map: JsonSchema) => Number(map.minProperties) > 0);
  return [{ name: OTHER_KEYS, required, schema: either(maps), encoding: { style: 'form', explode: true } }];
}

/** A schema and its branches, as far as they take keys that they do not name. */
function mapsIn(schema: JsonSchema): JsonSchema[] {
  const branches = [schema.oneOf, schema.anyOf, schema.allOf].flatMap((each) => listIn(each));
  return [...(schema.additionalProperties ? [schema] : []), ...branches.flatMap(mapsIn)];
}

/** A field that `split` reads from one text. */
export function asOneText(field: FormField, form: TextForm, part: Source): FormField {
  const [, style] = Object.entries(JOINED[part]).find(([separator]) => separator === form.separator) ?? [];
  if (!style) return { ...field, schema: form.schema };
  return { ...field, schema: asList(withoutNull(field.schema)), encoding: { style, explode: false } };
}

/** A form has no variants, so a union gives the fields of all of them. */
function propertiesOf({ properties, required, oneOf, anyOf, allOf }: JsonSchema): FormField[] {
  const own = Object.entries<JsonSchema>(Object(properties)).map(([name, schema]) => ({
    name,
    required: listIn<string>(required).includes(name),
    schema: withoutNull(schema),
  }));
  const others = [...ofAny(listIn(oneOf ?? anyOf).map(propertiesOf), nameOf), ...listIn(allOf).flatMap(propertiesOf)];
  return [...own, ...others.filter(({ name }) => !own.some((field) => field.name === name))];
}

/** The fields of some alternatives, each once. One is required where each alternative requires it. */
export function ofAny<Field extends Pick<FormField, 'required' | 'schema'>>(
  alternatives: readonly Field[][],
  keyOf: (field: Field) => string,
): Field[] {
  return [...groupBy(alternatives.flat(), keyOf).values()].map((same) => {
    const uses = alternatives.map((fields) => fields.filter((field) => same.includes(field)));
    const schemas = uses.filter((use) => use.length > 0).map((use) => use.map(({ schema }) => schema).reduce(both));
    const required = uses.every((use) => use.some((field) => field.required));
    return Object.assign({}, ...same.toReversed(), { required, schema: joined(schemas) });
  });
}

function nameOf({ name }: FormField): string {
  return name;
}

/** The values of a tag make one `enum`. */
function joined(schemas: readonly JsonSchema[]): JsonSchema {
  const isChoice = ({ type, enum: choices, default: _default, ...rest }: JsonSchema): boolean =>
    type === schemas[0]?.type && Array.isArray(choices) && Object.keys(rest).length === 0;
  if (!schemas.every(isChoice)) return either(schemas);
  return Object.assign({}, ...schemas, { enum: [...new Set(schemas.flatMap((schema) => schema.enum))] });
}

/**
 * Clients write only one level of a map or a list, so what nests deeper gets a name of its own: `filter[tags][]`.
 * So does each kind of alternative. Where one of those is a single value, the name itself `isTaken`.
 */
function bracketed(field: FormField, isTaken = false): FormField[] {
  const { name, schema } = field;
  const { anyOf, type: _type, default: _default, ...shared } = schema;
  const branches = schema.properties ? [] : listIn(anyOf).map((branch) => withoutNull({ ...shared, ...branch }));
  if (branches.some(isContainer)) {
    const hasSingle = isTaken || !branches.every(isContainer);
    return ofAny(
      branches.map((branch) => bracketed({ ...field, schema: branch }, hasSingle)),
      nameOf,
    );
  }
  if (!isContainer(schema)) return [field];
  const below = (child: FormField): FormField[] =>
    bracketed({ ...child, name: `${name}[${child.name}]`, required: field.required && child.required });

  if (!typesOf(schema).includes('array') || !listIn<string>(schema.required).every(isIndex)) {
    const children = propertiesOf(schema);
    if (isTaken) return children.flatMap(below);
    if (children.some((child) => needsName(child.schema))) {
      const others = mapsIn(schema).map(({ additionalProperties }) => ({ type: 'object', additionalProperties }));
      return [
        ...children.flatMap(below),
        ...others.flatMap((map) => bracketed({ name, required: false, schema: map })),
      ];
    }
    const others = needsName(Object(schema.additionalProperties))
      ? { additionalProperties: false, description: `Send each value under a name that begins with ${name}[key].` }
      : children.length === 0 && { additionalProperties: schema.additionalProperties ?? true };
    const encoding = { style: 'deepObject', explode: true };
    return [{ ...field, schema: { ...schema, ...others, type: 'object' }, encoding }];
  }
  const items = withoutNull(Object(schema.items));
  // Upload middleware knows files by their exact name, and a lone file counts as a list.
  if (isFile(items)) return [{ ...field, schema: asList(schema) }];
  const leading = listIn(schema.prefixItems).map(withoutNull);
  // Without the brackets, a list of one item would arrive as a single value.
  if (![items, ...leading].some(isContainer))
    return [{ ...field, name: `${name}[]`, schema: asList(schema), encoding: { style: 'form', explode: true } }];
  const [min, max] = [Number(schema.minItems ?? 0), Number(schema.maxItems ?? SHOWN_ROWS)];
  const length = Math.max(min, leading.length, schema.items ? Math.min(max, SHOWN_ROWS) : 0);
  const rows = Array.from({ length }, (_, index) => leading[index] ?? items);
  return rows.flatMap((row, index) => below({ name: String(index), required: index < min, schema: row }));
}

/** A header, a cookie or a route parameter is one text, which only `split` makes several items. */
function unbracketed(field: FormField): FormField {
  const isList = typesOf(field.schema).includes('array');
  return isList ? { ...field, schema: both(asList(field.schema), { maxItems: 1 }) } : field;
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

/** Whether a client cannot write a value as one entry of a map. */
function needsName(schema: JsonSchema): boolean {
  return isContainer(schema) || isFile(schema) || listIn(schema.anyOf).some(needsName);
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
