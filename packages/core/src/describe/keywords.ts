import type { JsonSchema } from '../rules/definition.js';

/** The text that rules skip, as PHP's `trim()` sees it. */
const BLANK: JsonSchema = { type: 'string', pattern: '^[ \\t\\n\\r\\v\\x00]*$' };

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
  skips: { readonly null: boolean; readonly blank: boolean },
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
  return { ...typed, anyOf: [checked, ...(takesBlank ? [BLANK] : []), ...(skips.null ? [{ type: 'null' }] : [])] };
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
