import type { JsonSchema } from '../rules/definition.js';

/** The text that rules skip, as PHP's `trim()` sees it. */
const BLANK: JsonSchema = { type: 'string', pattern: '^[ \\t\\n\\r\\v\\x00]*$' };

/** Rules for passwords may skip only this: to them, spaces are characters. */
const EMPTY: JsonSchema = { type: 'string', maxLength: 0 };

/** Keywords that apply to one type of value, and so never refuse `null`. */
const TYPE_BOUND =
  /^(?:min|max|exclusive|pattern$|format$|multipleOf$|required$|propert|content)|(?:items|properties)$/i;

/** A schema that holds where both do. Of two bounds the tighter stays; any other clash goes into `allOf`. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  const merged = { ...first };
  for (const [keyword, value] of Object.entries(second)) {
    const known = first[keyword];
    if (known === undefined || JSON.stringify(known) === JSON.stringify(value)) merged[keyword] = value;
    else if (typeof known === 'number' && typeof value === 'number' && /min|max/i.test(keyword)) {
      merged[keyword] = /min/i.test(keyword) ? Math.max(known, value) : Math.min(known, value);
    } else return { ...first, allOf: [first.allOf ?? [], second].flat() };
  }
  return merged;
}

/** A schema of some types and constraints that also takes `null` or blank text, since the rules skip those. */
export function withSkipped(
  types: readonly string[] | undefined,
  { examples, ...constraints }: JsonSchema,
  skips: { readonly null: boolean; readonly blank: boolean; readonly spaces?: boolean },
): JsonSchema {
  const allTypes = types && skips.null ? [...new Set([...types, 'null'])] : types;
  const typed = { ...ofTypes(allTypes), ...(examples !== undefined && { examples }) };
  const keywords = Object.keys(constraints);
  const takesBlank = skips.blank && keywords.length > 0 && (types?.includes('string') ?? true);
  if (!takesBlank && !skips.null) return { ...typed, ...constraints };
  if (!takesBlank && keywords.every((keyword) => keyword === 'enum' || TYPE_BOUND.test(keyword))) {
    return { ...typed, ...constraints, ...(Array.isArray(constraints.enum) && { enum: [...constraints.enum, null] }) };
  }
  // Client generators read a branch without a type as any value.
  const checked = { ...ofTypes(types), ...constraints };
  return {
    ...typed,
    anyOf: [
      checked,
      ...(takesBlank ? [skips.spaces === false ? EMPTY : BLANK] : []),
      ...(skips.null ? [{ type: 'null' }] : []),
    ],
  };
}

function ofTypes(types: readonly string[] | undefined): JsonSchema {
  return types ? { type: types.length === 1 ? types[0] : types } : {};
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
