import type { EasyRange, EasyValues } from '../rules/definition.js';

type EasyType = keyof EasyValues;

/**
 * Source code that holds where a variable is among the easy values of every one of some rules, in the first of `types`
 * that they share. Only numbers and JSON strings enter it.
 */
export function writeEasyGuard(
  rules: readonly EasyValues[],
  types: readonly EasyType[],
  value: string,
): string | undefined {
  const type = types.find((candidate) => rules.every((rule) => rule[candidate]));
  if (!type) return undefined;
  const ranges = rules.map((rule) => rule[type] as EasyRange);
  const size = type === 'number' ? value : `${value}.length`;
  const min = Math.max(...ranges.map((range) => range.min ?? -Infinity));
  const max = Math.min(...ranges.map((range) => range.max ?? Infinity));
  const tests = [
    type === 'array' ? `Array.isArray(${value})` : `typeof ${value} === '${type}'`,
    min !== -Infinity && `${size} >= ${min}`,
    max !== Infinity && `${size} <= ${max}`,
    ranges.some((range) => range.whole) && `(${value} | 0) === ${value}`,
    ranges.some((range) => range.visible) && `${value}.charCodeAt(0) > 32`,
    ...ranges.map(
      ({ oneOf }) => oneOf && `(${oneOf.map((text) => `${value} === ${JSON.stringify(text)}`).join(' || ') || false})`,
    ),
  ];
  return tests.filter(Boolean).join(' && ');
}
