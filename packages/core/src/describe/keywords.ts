import type { JsonSchema } from '../rules/definition.js';
import { isIndex } from '../values/containers.js';
import type { SchemaStyle } from './style.js';

/** Blank text, as PHP's `trim()` sees it. */
const BLANK: JsonSchema = { type: 'string', pattern: '^[ \\t\\n\\r\\v\\x00]*$' };

/** Keywords that only say something about a value. */
export const NOTES: readonly string[] = ['title', 'description', 'examples', 'deprecated'];

/** Rules for a later index than this would need a `prefixItems` too long to read. */
const MAX_TUPLE_LENGTH = 100;

/** Keywords that apply to one type of value, and so never refuse `null`. */
const TYPE_BOUND =
  /^(?:min|max|exclusive|pattern$|format$|multipleOf$|required$|propert|content)|(?:items|properties)$/i;

/** A schema that holds where both do. Of two bounds the tighter stays; any other clash goes into `allOf`. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  const merged = { ...first };
  for (const [keyword, value] of Object.entries(second)) {
    const known = first[keyword];
    if (known === undefined || isSame(known, value)) merged[keyword] = value;
    else if (typeof known === 'number' && typeof value === 'number' && /min|max/i.test(keyword)) {
      merged[keyword] = /min/i.test(keyword) ? Math.max(known, value) : Math.min(known, value);
    } else return { ...first, allOf: [first.allOf ?? [], second].flat() };
  }
  return merged;
}

/** Whether two values are the same JSON. */
export function isSame(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** Some keywords, without those that are `undefined` or have nothing in them. */
export function withoutEmpty<Keywords extends object>(keywords: Keywords): Partial<Keywords> {
  const isEmpty = (value: unknown): boolean =>
    typeof value === 'object' ? Object.keys(value ?? {}).length === 0 : value === undefined || value === '';
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => !isEmpty(value))) as Partial<Keywords>;
}

/** A schema that also takes `null`, or blank text that counts as `null`. */
export function withSkipped(schema: JsonSchema, skips: Partial<Record<'null' | 'blank', boolean>>): JsonSchema {
  const entries = Object.entries(schema);
  const checked = Object.fromEntries(entries.filter(([keyword]) => !NOTES.includes(keyword)));
  const keywords = Object.keys(checked).filter((keyword) => keyword !== 'type');
  const types = schema.type === undefined ? undefined : typesIn(schema);
  const typed = ofTypes(types && skips.null ? [...types, 'null'] : types);
  const takesBlank = skips.blank && keywords.length > 0;
  if (!takesBlank && !skips.null) return schema;
  if (!takesBlank && keywords.every((keyword) => keyword === 'enum' || TYPE_BOUND.test(keyword))) {
    return { ...schema, ...typed, ...(Array.isArray(schema.enum) && { enum: [...schema.enum, null] }) };
  }
  const anyOf = [checked, ...(takesBlank ? [BLANK] : []), ...(skips.null ? [{ type: 'null' }] : [])];
  return { ...typed, anyOf, ...Object.fromEntries(entries.filter(([keyword]) => NOTES.includes(keyword))) };
}

/** Client generators would add a type beside `anyOf` to its branches, so it goes where those say as much. */
export function withoutOuterType(schema: JsonSchema): JsonSchema {
  const { type: _type, ...rest } = schema;
  const types = typesIn(schema) ?? [];
  if (!Array.isArray(schema.anyOf) || schema.properties) return schema;
  const anyOf: JsonSchema[] = schema.anyOf.map(withoutOuterType);
  return anyOf.every((branch) => typesIn(branch)?.every((type) => types.includes(type))) ? { ...rest, anyOf } : schema;
}

/** The keyword for some types. */
export function ofTypes(types: readonly string[] | undefined): JsonSchema {
  const distinct = [...new Set(types)];
  return distinct.length > 0 ? { type: distinct.length === 1 ? distinct[0] : distinct } : {};
}

/** The types that a schema or all its branches name; `undefined` where it is open. */
export function typesIn(schema: JsonSchema | undefined): readonly string[] | undefined {
  if (schema?.type !== undefined) return [schema.type].flat() as string[];
  const branches = Array.isArray(schema?.anyOf) ? schema.anyOf.map(typesIn) : [undefined];
  return branches.every(Boolean) ? (branches.flat() as string[]) : undefined;
}

/** The items of a keyword that may be absent. */
export function listIn<Item = JsonSchema>(keyword: unknown): Item[] {
  return Array.isArray(keyword) ? keyword : [];
}

/** Whether `{}` fits a schema. */
export function takesEmptyObject(schema: JsonSchema): boolean {
  const branches = listIn(schema.oneOf ?? schema.anyOf);
  if (typesIn(schema)?.includes('object') === false || listIn(schema.required).length > 0) return false;
  if (Number(schema.minProperties) > 0 || !listIn(schema.allOf).every(takesEmptyObject)) return false;
  return branches.length === 0 || branches.some(takesEmptyObject);
}

/** The keywords for a list: its items with rules of their own by index, and the `rest`. */
export function itemKeywords(
  named: ReadonlyMap<string, JsonSchema>,
  required: readonly string[],
  rest: JsonSchema | undefined,
  target: SchemaStyle['target'],
): JsonSchema {
  const lengthFor = (keys: Iterable<string>): number => Math.max(-1, ...[...keys].filter(isIndex).map(Number)) + 1;
  const length = Math.min(lengthFor(named.keys()), MAX_TUPLE_LENGTH);
  if (length === 0) return rest ? { items: rest } : {};
  const first = Array.from({ length }, (_, index) => named.get(String(index)) ?? rest ?? {});
  const [firstKeyword, restKeyword] = target === 'draft-07' ? ['items', 'additionalItems'] : ['prefixItems', 'items'];
  return { [firstKeyword]: first, ...(rest && { [restKeyword]: rest }), minItems: lengthFor(required) };
}

/** A schema that holds where any of some do. */
export function either(schemas: readonly JsonSchema[]): JsonSchema {
  const distinct = [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
  if (distinct.length === 1) return distinct[0] as JsonSchema;
  return { anyOf: distinct, description: 'Which of these applies depends on the input.' };
}

/** The keywords for a union. `oneOf` needs each variant to demand its tag, and a discriminator needs the tag to be text. */
export function oneVariant(tag: string, variants: readonly JsonSchema[], withDiscriminator: boolean): JsonSchema {
  const tags = variants.flatMap((variant) => tagSchemasIn(variant, tag));
  if (!tags.every((schema) => Array.isArray(schema?.enum))) return { anyOf: variants };
  const isNamed = withDiscriminator && tags.every((schema) => schema?.type === 'string');
  return { oneOf: variants, ...(isNamed && { discriminator: { propertyName: tag } }) };
}

/** The schema of a tag that a variant demands. A variant that is itself a union has one for each of its own. */
function tagSchemasIn({ oneOf, required, properties }: JsonSchema, tag: string): (JsonSchema | undefined)[] {
  if (Array.isArray(oneOf)) return oneOf.flatMap((variant) => tagSchemasIn(variant, tag));
  return [Array.isArray(required) && required.includes(tag) ? Object(properties)[tag] : undefined];
}
