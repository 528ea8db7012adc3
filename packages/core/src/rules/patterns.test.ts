import { describe, expect, it } from 'vitest';
import { type FieldRules, Validator } from '../index.js';
import type { FieldOutline } from './definition.js';
import { RuleParameters } from './parameters.js';
import { patternRules } from './patterns.js';

const passes = (value: unknown, rules: FieldRules): boolean => Validator.make({ value }, { value: rules }).passes();

describe('regex and not_regex', () => {
  it.each<[unknown, boolean, boolean]>([
    ['12', true, false],
    [12, true, false],
    ['x', false, true],
    [true, false, false],
    [null, false, false],
    [['12'], false, false],
  ])('judge %j', (value, matches, differs) => {
    expect(passes(value, 'regex:/^(\\d{1,2}|y)$/')).toBe(matches);
    expect(passes(value, [/^\d{1,2}$/g])).toBe(matches);
    expect(passes(value, 'not_regex:/^(\\d{1,2}|y)$/')).toBe(differs);
  });

  it('both fail on a text that exhausts the engine', () => {
    const text = 'ab'.repeat(10_000_000);
    expect(passes(text, [/^(?:(a)|(b))*$/])).toBe(false);
    expect(passes(text, [['not_regex', /^(?:(a)|(b))*c$/]])).toBe(false);
  });

  it.each([
    ['/^a$/i', 'string', [{ pattern: '^[Aa]$' }, { not: { type: 'string', pattern: '^[Aa]$' } }]],
    ['/^.$/', 'string', [undefined, undefined]],
    ['/^1$/', 'integer', [undefined, undefined]],
  ] as const)('express %s on a %s in JSON Schema only where it holds', (pattern, type, expected) => {
    const schemas = patternRules.map((rule) => rule.build(new RuleParameters([pattern]), {} as FieldOutline).schema);
    expect(schemas.map((schema) => (typeof schema === 'function' ? schema(type) : schema))).toEqual(expected);
  });

  it('name the field, the pattern and the fault', () => {
    expect(() => passes('a', ['regex:/(?R)/'])).toThrow(/value.*\/\(\?R\)\/: JavaScript cannot express/);
  });
});
