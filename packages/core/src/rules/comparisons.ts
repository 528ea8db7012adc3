import { isContainer } from '../values/containers.js';
import { isNumeric, plainIntegerOf, shortNumberOf, toDecimal, toExactNumber } from '../values/decimal.js';
import { asNumber, identityOf } from '../values/equality.js';
import { type Pattern, parsePattern, WILDCARD } from '../values/path.js';
import type { FieldOutline, RuleContext, RuleDefinition } from './definition.js';
import { compareSizes, numericSizeOf, type Size, sizeOf, sizeVariant } from './measure.js';
import { namedRule } from './named-rule.js';
import { isRounded } from './rounded.js';

function isSameAs(value: unknown, other: Pattern, context: RuleContext): boolean {
  if (typeof value !== 'object') return value === context.read(other);
  return identityOf(value) === context.derive(other, identityOf);
}

function numberIdentityOf(value: unknown): unknown {
  return isNumeric(value) ? asNumber(value) : undefined;
}

/** In a field that is a number, `1`, `'1'` and `'1.0'` are one value, as they are in `typed()`. */
function sameTest(field: FieldOutline): typeof isSameAs {
  if (!field.is('numeric')) return isSameAs;
  return (value, other, context) =>
    isSameAs(value, other, context) ||
    (isNumeric(value) && asNumber(value) === context.derive(other, numberIdentityOf));
}

/** Two numbers that were rounded alike may have been sent with different digits. */
function roundedKey(value: unknown, other: Pattern, context: RuleContext): string | undefined {
  return isRounded(value) && isSameAs(value, other, context) ? 'inexact' : undefined;
}

/** The confirmation goes through the same steps as the value did, such as `to_lower`. */
function isConfirmed(value: unknown, twin: Pattern, context: RuleContext): boolean {
  if (isSameAs(value, twin, context)) return true;
  const sent = context.read(twin);
  const prepared = typeof sent === 'string' ? context.prepare(sent) : sent;
  return prepared !== sent && identityOf(prepared) === identityOf(value);
}

/** Two values can be compared by size only where PHP would give them one type. */
function typeOf(value: unknown): string {
  if (value === undefined || value === null) return 'null';
  if (typeof value === 'number') return Number.isInteger(value) ? 'integer' : 'float';
  return isContainer(value) ? 'array' : typeof value;
}

function numberOf(value: unknown): Size {
  return typeof value === 'number' ? value : (shortNumberOf(value) ?? toDecimal(value));
}

/** `gt` and its kin compare with a number, or with another field of the same type, which a PATCH may leave out. */
function orderRule(name: string, keyword: string, accepts: (order: number) => boolean): RuleDefinition {
  return namedRule(name, { maxParameters: 1 }, (parameters, field) => {
    const decimal = toDecimal(parameters.text(0));
    const other = decimal ? parsePattern(parameters.text(0)).map(asIndex) : parameters.field(0);
    const bound = decimal && (toExactNumber(decimal) ?? decimal);
    const isNumber = (value: unknown): boolean => field.is('numeric') || isNumeric(value);

    // In Laravel a field named like the number hides it. The rows of a top-level list are no such fields.
    const readOther = (context: Pick<RuleContext, 'read'>): unknown =>
      decimal && field.pattern[0] === WILDCARD ? null : (context.read(other) ?? null);
    const matchesBound = (value: unknown, context: RuleContext): boolean =>
      accepts(compareSizes(numberOf(value), bound)) && readOther(context) === null;
    const checkBeside = (value: unknown, otherValue: unknown): boolean | undefined => {
      const order = plainNumberOf(value) - plainNumberOf(otherValue);
      return Number.isFinite(order) ? accepts(order) : undefined;
    };
    const matchesOther = (value: unknown, context: RuleContext): boolean => {
      const verdict = checkBeside(value, context.read(other));
      if (verdict !== undefined) return verdict;
      if (context.read(other) === undefined && field.parametersOf('partial')) return true;
      const bothNumeric = isNumeric(value) && context.derive(other, isNumeric);
      if (!bothNumeric && typeOf(value) !== typeOf(context.read(other))) return false;
      const measure = isNumber(value) ? numericSizeOf : sizeOf;
      return accepts(compareSizes(measure(value), context.derive(other, measure)));
    };
    return {
      check: decimal ? matchesBound : matchesOther,
      checkBeside: decimal ? undefined : checkBeside,
      readsContext: true,
      variant: (value) =>
        isNumeric(value) || (decimal && value === undefined) ? 'numeric' : sizeVariant(field, value),
      placeholders(context) {
        const otherValue = readOther(context);
        if (otherValue === null) return { value: context.label(other) };
        const isShown = isNumber(context.value) && context.derive(other, isNumeric);
        if (isShown) return { value: context.display(otherValue).trim() };
        return { value: String(context.derive(other, sizeOf) ?? '') };
      },
      schema: (type) =>
        typeof bound === 'number' && (type === 'integer' || type === 'number') ? { [keyword]: bound } : undefined,
    };
  });
}

/** V8 finds an index more quickly as a number. */
function asIndex(key: Pattern[number]): Pattern[number] {
  return plainIntegerOf(key) ?? key;
}

function plainNumberOf(value: unknown): number {
  return typeof value === 'number' ? value : (shortNumberOf(value) ?? Number.NaN);
}

/** Rules that hold a field against another. */
export const comparisonRules: readonly RuleDefinition[] = [
  namedRule('same', { maxParameters: 1 }, (parameters, field) => {
    const other = parameters.field(0);
    const isSame = sameTest(field);
    return {
      check: (value, context) => isSame(value, other, context) && !isRounded(value),
      messageKey: (value, context) => roundedKey(value, other, context),
      placeholders: (context) => ({ other: context.label(other) }),
      expects: other,
    };
  }),
  namedRule('different', (parameters, field) => {
    const others = parameters.fields();
    const isSame = sameTest(field);
    return {
      check: (value, context) =>
        others.every((other) => !isSame(value, other, context) || context.read(other) === undefined),
      placeholders: (context) => ({ other: context.label(parameters.field(0)) }),
    };
  }),
  namedRule('confirmed', { maxParameters: 1 }, (parameters, { pattern }) => {
    const named = parameters.texts[0] ? parameters.field(0) : undefined;
    const twinOf = (key: unknown): Pattern => [...pattern.slice(0, -1), `${String(key)}_confirmation`];
    const twin = named ?? (pattern.at(-1) === WILDCARD ? undefined : twinOf(pattern.at(-1)));
    const twinAt = (context: RuleContext): Pattern => twin ?? twinOf(context.keys.at(-1));
    return {
      check: (value, context) => isConfirmed(value, twinAt(context), context) && !isRounded(value),
      messageKey: (value, context) => roundedKey(value, twinAt(context), context),
      expects: twin,
      readsContext: true,
    };
  }),
  orderRule('gt', 'exclusiveMinimum', (order) => order > 0),
  orderRule('gte', 'minimum', (order) => order >= 0),
  orderRule('lt', 'exclusiveMaximum', (order) => order < 0),
  orderRule('lte', 'maximum', (order) => order <= 0),
];
