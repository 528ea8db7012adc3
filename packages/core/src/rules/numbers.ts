import { isMultipleOf, isNumeric, plainIntegerOf, shortNumberOf, toDecimal, toExactNumber } from '../values/decimal.js';
import { textOrNumber } from '../values/text.js';
import type { BuiltRule, RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';
import { numberCheck, numberHint } from './number-hint.js';
import { exactTextOf, isRounded } from './rounded.js';

const INTEGER = /^[ \t\n\r\v]*([+-]?(?:0|[1-9]\d{0,18}))[ \t\n\r\v]*$/;
const PLAIN_DECIMAL = /^[+-]?\d*(?:\.\d*)?$/;

/** Like PHP's, an integer in text has 64 bits. A `number` past the safe range has been rounded already, and fails. */
function isInteger(value: unknown): boolean {
  return typeof value === 'number'
    ? Number.isSafeInteger(value)
    : plainIntegerOf(value) !== undefined || isIntegerText(value);
}

function isIntegerText(value: unknown): boolean {
  const digits = INTEGER.exec(textOrNumber(value) ?? '')?.[1];
  return digits !== undefined && (digits.length < 19 || BigInt.asIntN(64, BigInt(digits)) === BigInt(digits));
}

function toSafeInteger(value: unknown): number | undefined {
  const number = typeof value === 'number' ? value : (plainIntegerOf(value) ?? Number(value));
  return Number.isSafeInteger(number) ? number : undefined;
}

/** A fraction takes the nearest `number`, as it would in JSON. An integer is never rounded. */
function toNumber(value: unknown): number | undefined {
  if (typeof value === 'number') return value;
  const number = shortNumberOf(value) ?? Number(value);
  if (Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  const decimal = toDecimal(value);
  const exact = decimal && toExactNumber(decimal);
  return exact !== undefined && decimal && BigInt(exact).toString().includes(decimal.digits) ? exact : undefined;
}

function digitsRule(min: number, max: number, placeholders: BuiltRule['placeholders']): BuiltRule {
  const check = (value: unknown): boolean => {
    const text = exactTextOf(value) ?? '';
    return text !== '' && text.length >= min && text.length <= max && !/\D/.test(text);
  };
  return {
    ...numberCheck(check, { only: 'digits' }),
    placeholders,
    keepsText: true,
    schema: (type) =>
      type === 'integer' || type === 'number'
        ? undefined
        : { type: 'string', pattern: `^[0-9]{${Math.max(min, 1)},${Number.isFinite(max) ? max : ''}}$` },
  };
}

/** Rules for numbers and strings of digits. */
export const numberRules: readonly RuleDefinition[] = [
  namedRule('integer', { aliases: ['int'], kind: 'numeric' }, (parameters) => {
    const isStrict = parameters.options('strict').has('strict');
    return {
      check: isStrict ? Number.isSafeInteger : isInteger,
      hint: isStrict ? undefined : numberHint(isInteger, { only: 'integer' }),
      easy: { number: { whole: true, asText: !isStrict } },
      cast: toSafeInteger,
      schema: { type: 'integer' },
    };
  }),
  namedRule('numeric', { kind: 'numeric' }, (parameters) => {
    const isStrict = parameters.options('strict').has('strict');
    return {
      check: isStrict ? Number.isFinite : isNumeric,
      hint: isStrict ? undefined : numberHint(isNumeric),
      easy: { number: { min: -Number.MAX_VALUE, max: Number.MAX_VALUE, asText: !isStrict } },
      cast: toNumber,
      schema: { type: 'number' },
    };
  }),
  namedRule('decimal', { maxParameters: 2, kind: 'numeric' }, (parameters) => {
    const min = parameters.count(0);
    const max = parameters.texts.length > 1 ? parameters.count(1) : min;
    const check = (value: unknown): boolean => {
      const text = exactTextOf(value) ?? '';
      if (shortNumberOf(text) === undefined && !(isNumeric(text) && PLAIN_DECIMAL.test(text))) return false;
      const point = text.indexOf('.');
      const places = point < 0 ? 0 : text.length - point - 1;
      return places >= min && places <= max;
    };
    return {
      ...numberCheck(check, { places: min }),
      placeholders: { decimal: parameters.texts.slice(0, 2).join('-') },
      keepsText: true,
      schema: () => ({
        type: ['string', 'number'],
        description: `A number with ${[...new Set([min, max])].join(' to ')} decimal places.`,
      }),
    };
  }),
  namedRule('multiple_of', { maxParameters: 1 }, (parameters) => {
    // Laravel takes a step that is no number, and fails every value.
    const step = toDecimal(parameters.text(0));
    const whole = Math.abs(Number(parameters.text(0)));
    // Everyday numbers are counted in units of the step's last place.
    const scale = 10 ** (parameters.text(0).split('.')[1]?.length ?? 0);
    const stepUnits = Math.round((shortNumberOf(parameters.text(0)) ?? Number.NaN) * scale);
    const check = (value: unknown): boolean => {
      const number = typeof value === 'number' ? value : (shortNumberOf(value) ?? Number.NaN);
      const units = Math.round(number * scale);
      if (stepUnits > 0 && Math.abs(units) < 1e15) return units / scale === number && units % stepUnits === 0;
      const decimal = isRounded(value) ? undefined : toDecimal(value);
      return decimal !== undefined && step !== undefined && isMultipleOf(decimal, step);
    };
    return {
      ...numberCheck(check, { example: parameters.text(0) }),
      placeholders: { value: parameters.text(0) },
      // JSON Schema validators divide in binary, and would refuse 0.3 as a multiple of 0.1.
      schema: () => (Number.isSafeInteger(whole) && whole > 0 ? { type: 'number', multipleOf: whole } : undefined),
    };
  }),
  namedRule('digits', { maxParameters: 1 }, (parameters) =>
    digitsRule(parameters.count(0), parameters.count(0), { digits: parameters.text(0) }),
  ),
  namedRule('digits_between', { maxParameters: 2 }, (parameters) =>
    digitsRule(parameters.count(0), parameters.count(1), { min: parameters.text(0), max: parameters.text(1) }),
  ),
  namedRule('min_digits', { maxParameters: 1 }, (parameters) =>
    digitsRule(parameters.count(0), Infinity, { min: parameters.text(0) }),
  ),
  namedRule('max_digits', { maxParameters: 1 }, (parameters) =>
    digitsRule(0, parameters.count(0), { max: parameters.text(0) }),
  ),
];
