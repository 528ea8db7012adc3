import type { EasyRange, EasyValues } from '../../rules/definition.js';
import { plainIntegerOf, shortNumberOf } from '../../values/decimal.js';
import type { Node } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import type { Source } from './source.js';

/** An expression that holds for the `easy` values of all the steps, in the first type that they share. */
export function writeEasyTest(source: Source, node: Node, steps: readonly Step[], value: string): string | undefined {
  const types: (keyof EasyValues)[] = !node.children
    ? ['string', 'number', 'boolean']
    : node.children.wildcard
      ? ['array']
      : [];
  const type = types.find((candidate) => steps.every(({ rule }) => rule.easy?.[candidate]));
  if (!type || steps.length === 0) return undefined;
  const ranges = steps.map(({ rule }) => rule.easy?.[type] as EasyRange);
  const test = writeRangeTest(type, ranges, value);
  if (type !== 'number' || !ranges.every(({ asText }) => asText)) return test;
  const numberOf = ranges.some(({ whole }) => whole) ? plainIntegerOf : shortNumberOf;
  const read = `result = ${source.constant(numberOf, 'numberOf')}(${value})`;
  return `${test} || typeof ${value} === 'string' && (${read}, ${writeRangeTest(type, ranges, 'result')})`;
}

function writeRangeTest(type: keyof EasyValues, ranges: readonly EasyRange[], value: string): string {
  const size = type === 'number' ? value : `${value}.length`;
  const min = Math.max(...ranges.map((range) => range.min ?? -Infinity));
  const max = Math.min(...ranges.map((range) => range.max ?? Infinity));
  const tests = [
    type === 'array' ? `isDense(${value})` : `typeof ${value} === '${type}'`,
    min !== -Infinity && `${size} >= ${min}`,
    max !== Infinity && `${size} <= ${max}`,
    ranges.some((range) => range.whole) && `(${value} | 0) === ${value}`,
    ranges.some((range) => range.visible) && `${value}.charCodeAt(0) > 32`,
    ...ranges.map(({ oneOf }) => oneOf && isOneOf(value, oneOf)),
  ];
  return tests.filter(Boolean).join(' && ');
}

/** An expression that holds where a value is one of some texts. */
export function isOneOf(value: string, texts: readonly string[]): string {
  return `(${texts.map((text) => `${value} === ${JSON.stringify(text)}`).join(' || ') || false})`;
}
