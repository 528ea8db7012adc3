import { isNumeric } from '../values/decimal.js';
import { asNumber, asText } from '../values/equality.js';
import type { Pattern } from '../values/path.js';
import type { BuiltRule, MessageContext, RuleContext, RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';

/** Something about other fields on which a rule depends, with the placeholders that describe it. */
interface Condition extends Pick<BuiltRule, 'placeholders'> {
  holds(context: RuleContext): boolean;
  /** The same from the value of the first field that it names, where that alone tells it. */
  holdsFor(other: unknown): boolean | undefined;
}

/** Reads a condition from a rule's parameters. */
type ConditionReader = ((parameters: RuleParameters) => Condition) & Pick<RuleDefinition, 'maxParameters'>;

/** The same rule under another name, applied only while a condition holds. It must look at the value alone. */
export function conditionally(base: RuleDefinition, name: string, read: ConditionReader): RuleDefinition {
  return {
    ...base,
    name,
    maxParameters: read.maxParameters,
    build(parameters, field): BuiltRule {
      const { holds, holdsFor, placeholders } = read(parameters);
      const { check, easy, fromForm, isCheckbox } = base.build(parameters, field);
      const passes = check as (value: unknown) => boolean;
      return {
        check: (value, context) => passes(value) || !holds(context),
        checkBeside: (value, other) => passes(value) || not(holdsFor(other)),
        easy,
        fromForm,
        isCheckbox,
        placeholders,
      };
    },
  };
}

/**
 * `other,a,b`: the other field equals one of the values. Text is compared as text, unless that field is a number or a
 * boolean. An absent field equals `null`.
 */
export function otherIs(parameters: RuleParameters): Condition {
  const other = parameters.field(0);
  const texts = parameters.atLeast(2).slice(1);
  const takesNull = texts.some((text) => text.toLowerCase() === 'null');
  const numbers = texts.filter(isNumeric).map(asNumber);
  const isListedNumber = (value: unknown): boolean => numbers.includes(asNumber(value));
  const booleans = texts.flatMap((text): unknown[] => (text === 'true' ? [1] : text === 'false' ? [0] : []));
  const holdsFor = (value: unknown): boolean | undefined => {
    if (value === undefined || value === null) return takesNull;
    if (typeof value === 'object') return false;
    const text = typeof value === 'string' ? value : String(value);
    if (texts.some((each) => each === text)) return true;
    if (typeof value === 'boolean') return numbers.length > 0 && texts.includes(value ? '1' : '0') ? undefined : false;
    if (booleans.length > 0 || (numbers.length > 0 && typeof value === 'string')) return undefined;
    return numbers.length > 0 && isListedNumber(value);
  };
  const holdsByItsRules = (value: unknown, context: RuleContext): boolean => {
    if (typeof value === 'boolean') return isBooleanField(context, other);
    if (booleans.includes(asText(value)) && isBooleanField(context, other)) return true;
    if (numbers.length === 0 || !context.derive(other, isListedNumber)) return false;
    return typeof value !== 'string' || context.outlineOf(other)?.is('numeric') === true;
  };

  return {
    holdsFor,
    holds(context) {
      const value = context.read(other);
      return holdsFor(value) ?? holdsByItsRules(value, context);
    },
    placeholders: (context) => ({
      other: context.label(other),
      value: context.hasData ? context.display(context.read(other), other) : displayAll(context, texts, other),
    }),
  };
}

function not(verdict: boolean | undefined): boolean | undefined {
  return verdict === undefined ? verdict : !verdict;
}

function isBooleanField(context: RuleContext, other: Pattern): boolean {
  return context.outlineOf(other)?.parametersOf('boolean')?.texts.length === 0;
}

/** `other,a,b`: the other field was sent, and equals one of the values. */
export function otherIsSentAs(parameters: RuleParameters): Condition {
  const other = parameters.field(0);
  const { holds, holdsFor, placeholders } = otherIs(parameters);
  return {
    holds: (context) => holds(context) && context.read(other) !== undefined,
    holdsFor: (value) => value !== undefined && holdsFor(value),
    placeholders,
  };
}

/** `other,a,b`: the other field equals none of the values. */
export function otherIsNot(parameters: RuleParameters): Condition {
  const other = parameters.field(0);
  const { holds, holdsFor } = otherIs(parameters);
  return {
    holds: (context) => !holds(context),
    holdsFor: (value) => not(holdsFor(value)),
    placeholders: (context) => ({
      other: context.label(other),
      value: context.display(parameters.text(1), other),
      values: displayAll(context, parameters.texts.slice(1), other),
    }),
  };
}

/** `other`: the other field passes a test. */
export function otherPasses(test: (value: unknown) => boolean): ConditionReader {
  const read = (parameters: RuleParameters): Condition => {
    const other = parameters.field(0);
    return {
      holds: (context) => test(context.read(other)),
      holdsFor: test,
      placeholders: (context) => ({ other: context.label(other) }),
    };
  };
  return Object.assign(read, { maxParameters: 1 });
}

/** `a,b`: some or every one of the other fields passes a test. */
export function others(quantifier: 'some' | 'every', test: (value: unknown) => boolean): ConditionReader {
  return (parameters) => {
    const fields = parameters.fields();
    const decides = quantifier === 'some';
    return {
      holds(context) {
        for (const other of fields) if (context.derive(other, test) === decides) return decides;
        return !decides;
      },
      holdsFor: (value) => (test(value) === decides ? decides : fields.length === 1 ? !decides : undefined),
      placeholders(context) {
        const labels = fields.map((other) => context.label(other)).join(' / ');
        return { values: labels, other: labels };
      },
    };
  };
}

/** Values as people see them, between commas. */
export function displayAll(context: MessageContext, values: readonly string[], other?: Pattern): string {
  if (values.length === 1 && values[0] === '') return context.display(null, other);
  return values.map((value) => context.display(value, other)).join(', ');
}
