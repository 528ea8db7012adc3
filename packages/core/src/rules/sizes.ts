import { shortNumberOf, toExactNumber } from '../values/decimal.js';
import { countCodePoints } from '../values/text.js';
import type { BuiltRule, FieldOutline, JsonSchema, JsonType, Placeholders, RuleDefinition } from './definition.js';
import { compareSizes, numericSizeOf, type Size, sizeOf, sizeVariant } from './measure.js';
import { namedRule } from './named-rule.js';
import type { RuleParameters } from './parameters.js';

const COUNT_KEYWORDS: Partial<Record<JsonType, string>> = { string: 'Length', array: 'Items', object: 'Properties' };

/** Rules that say what a field is, beside those that have a `kind`. */
const TYPE_RULES = 'string boolean date date_format email url uuid ulid ip ipv4 ipv6 alpha lowercase uppercase'.split(
  ' ',
);

function boundAt(parameters: RuleParameters, index: number): Size {
  if (/^\d{1,15}$/.test(parameters.text(index))) return Number(parameters.text(index));
  const decimal = parameters.decimal(index);
  return toExactNumber(decimal) ?? decimal;
}

/** The size lies from `min` to `max`; either may be left open. */
function rangeRule(field: FieldOutline, min: Size, max: Size, placeholders: Placeholders): BuiltRule {
  const asNumber = field.is('numeric');
  const fits = (size: Size): boolean =>
    (min === undefined || compareSizes(size, min) >= 0) && (max === undefined || compareSizes(size, max) <= 0);
  // In a field without a type, a number may be meant as an amount or as text, so both must give one verdict.
  const isInDoubt = (value: unknown): boolean =>
    !asNumber &&
    (typeof value === 'number' || typeof value === 'bigint') &&
    fits(numericSizeOf(value)) !== fits(sizeOf(value)) &&
    !hasType(field);
  const isWithin = (value: unknown): boolean =>
    fits(asNumber ? numericSizeOf(value) : sizeOf(value)) && !isInDoubt(value);
  const wording: BuiltRule = {
    placeholders,
    variant: (value) => (asNumber ? 'numeric' : sizeVariant(field, value)),
    messageKey: (value) => (isInDoubt(value) && fits(sizeOf(value)) ? 'untyped_number' : undefined),
    hint: (value) => (isInDoubt(value) ? { key: 'untyped_number' } : undefined),
  };
  if (typeof min === 'object' || typeof max === 'object') return { check: isWithin, ...wording };

  const [low = -Number.MAX_VALUE, high = Number.MAX_VALUE] = [min, max];
  // A text has at most as many code points as its length, and at least half as many.
  const longEnough = min === undefined ? 0 : Math.ceil(min) * 2 - 1;
  return {
    check: asNumber
      ? (value) => {
          const number = typeof value === 'number' ? value : shortNumberOf(value);
          return number === undefined ? isWithin(value) : number >= low && number <= high;
        }
      : (value) => {
          if (typeof value !== 'string') return isWithin(value);
          if (value.length >= longEnough && value.length <= high) return true;
          const count = countCodePoints(value);
          return count >= low && count <= high;
        },
    easy: asNumber
      ? { number: { min: low, max: high, asText: true } }
      : { string: { min: longEnough, max }, array: { min, max } },
    ...wording,
    schema: (type) => rangeSchema(type, asNumber, min, max),
  };
}

function hasType(field: FieldOutline): boolean {
  return field.is('array') || field.is('file') || TYPE_RULES.some((rule) => field.parametersOf(rule));
}

function rangeSchema(
  type: JsonType | undefined,
  asNumber: boolean,
  min?: number,
  max?: number,
): JsonSchema | undefined {
  if (asNumber) {
    if (type !== 'integer' && type !== 'number') return undefined;
    return { ...(min !== undefined && { minimum: min }), ...(max !== undefined && { maximum: max }) };
  }
  if (type === undefined) {
    const bounds = (['string', 'array', 'object'] as const).map((each) => rangeSchema(each, false, min, max));
    return (
      bounds[0] &&
      Object.assign({ description: 'A number must fit both by its value and by its characters.' }, ...bounds)
    );
  }
  const keyword = COUNT_KEYWORDS[type];
  if (!keyword || (max ?? 0) < 0) return undefined;
  return {
    ...(min !== undefined && { [`min${keyword}`]: Math.max(0, Math.ceil(min)) }),
    ...(max !== undefined && { [`max${keyword}`]: Math.floor(max) }),
  };
}

/** Rules that hold a size to fixed bounds. */
export const sizeRules: readonly RuleDefinition[] = [
  namedRule('min', { maxParameters: 1 }, (parameters, field) =>
    rangeRule(field, boundAt(parameters, 0), undefined, { min: parameters.text(0) }),
  ),
  namedRule('max', { maxParameters: 1 }, (parameters, field) =>
    rangeRule(field, undefined, boundAt(parameters, 0), { max: parameters.text(0) }),
  ),
  namedRule('size', { maxParameters: 1 }, (parameters, field) =>
    rangeRule(field, boundAt(parameters, 0), boundAt(parameters, 0), { size: parameters.text(0) }),
  ),
  namedRule('between', { maxParameters: 2 }, (parameters, field) => {
    const [min = '', max = ''] = parameters.atLeast(2);
    return rangeRule(field, boundAt(parameters, 0), boundAt(parameters, 1), { min, max });
  }),
];
