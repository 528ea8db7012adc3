import { Rule, ValidatorFactory } from '@formrequest/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runs, timeout } from './runs.js';

const { forEach } = Rule;
const DIGITS = [...'123456789'];

/** Rules with the parameters that they may take. Some of those are wrong, or bear on the field's other rules. */
const PARAMETERS = {
  max: [...DIGITS, 'x'],
  min: DIGITS,
  between: DIGITS.map((digit) => `2,${digit}`),
  in: ['a', 'a,3', '"a,b",3', 'abc,5', '', ...DIGITS],
  not_in: ['a', 'a|min:4', ...DIGITS],
  regex: ['/a/', '/a|3/', '/^\\d$/', '/b|max:1/', '|c|'],
  array: ['k', 'k,j', 'j'],
  date_format: ['Y-m-d', 'Y-d-m', 'Y'],
  after: ['2020-02-01', '2020-01-02', 'b'],
  boolean: ['strict', ''],
  confirmed: ['b', 'c'],
  different: ['a', 'b', 'c'],
  required_if: ['b,3', 'b,a', 'c,true'],
  exclude_if: ['b,3', 'b,a', 'c,true'],
  nullable: ['a', 'b'],
  twice_max: ['a', 'b'],
  listed: DIGITS,
};
const BARE = ['required', 'nullable', 'sometimes', 'bail', 'string', 'integer', 'array', 'boolean', 'twice_max', ''];
const VALUES = [undefined, null, '', 'a', 'a,b', 'abc', 3, '5', true, 'on', '2020-01-10', ['a'], { k: 1, j: 2 }];

function createFactory() {
  return new ValidatorFactory()
    .extend('listed', (_attribute, value, [listed]) => String(value) === listed)
    .define({
      name: 'twice_max',
      build: (_parameters, field) => ({
        check: (value) => String(value).length * 2 <= Number(field.parametersOf('max')?.texts[0] ?? 9),
      }),
    });
}

/** One rule of a field, as a function of a number that changes with each request. */
const named = fc
  .tuple(fc.constantFrom(...Object.entries(PARAMETERS)), fc.nat(), fc.boolean())
  .map(([[name, choices], offset, varies]) => (turn: number) => {
    return `${name}:${choices[(offset + (varies ? turn : 0)) % choices.length]}`;
  });
const text = fc.oneof(
  { arbitrary: named, weight: 3 },
  { arbitrary: fc.constantFrom(...BARE).map((name) => () => name), weight: 2 },
  fc.constantFrom(...BARE).map((name) => (turn: number) => (turn % 2 ? name : 'string')),
);
const other = fc.constantFrom(
  (turn, calls) => (attribute, value, fail) => calls.push([attribute, turn]) && value === turn % 5 && fail(`${turn}`),
  (turn, calls) => ({ implicit: turn % 2 === 0, validate: (attribute) => calls.push([attribute, turn]) }),
  (turn) => ['max', turn % 7],
  (turn) => Rule.notIn(turn % 6, 'a,b'),
  (turn) => [/a/, /A/i, /3/][turn % 3],
  (turn) => Rule.anyOf([`in:${turn % 6}`, 'array']),
  (turn) => Rule.when(turn % 3 === 0, `min:${turn % 4}`),
  (turn) => forEach(() => `max:${turn % 4}`),
);
const field = fc.oneof(
  fc.array(text, { minLength: 1, maxLength: 4 }).map((rules) => (turn) => rules.map((rule) => rule(turn)).join('|')),
  fc
    .array(fc.oneof({ arbitrary: text, weight: 2 }, other), { minLength: 1, maxLength: 4 })
    .map((rules) => (turn, calls) => rules.map((rule) => rule(turn, calls))),
);
const value = fc.constantFrom(...VALUES);
const request = fc.record({
  turns: fc.array(fc.nat(300), { minLength: 6, maxLength: 6 }),
  data: fc.record({ a: value, b: value, c: value, list: fc.array(value, { maxLength: 2 }) }),
  option: fc.constantFrom(undefined, undefined, 'stopOnFirstFailure', 'failOnUnknownFields', 'readFormValues'),
});

function answer(factory, fields, { turns, data, option }) {
  const calls = [];
  try {
    const rules = Object.fromEntries(fields.map(([name, rulesAt], index) => [name, rulesAt(turns[index], calls)]));
    const validator = factory.make(data, rules);
    if (option) validator[option]();
    return validator.passes()
      ? { output: validator.validated(), typed: validator.typed(), calls }
      : { issues: validator.issues(), calls };
  } catch (error) {
    return { thrown: error.message };
  }
}

it('answers rules that vary by request as it would on their first use', { timeout }, () => {
  const seen = { output: 0, issues: 0 };
  const key = fc.constantFrom('a', 'b', 'c', 'a.k', 'list.*', 'list.0');
  const fields = fc.uniqueArray(fc.tuple(key, field), { minLength: 1, selector: ([name]) => name });
  const property = fc.property(fields, fc.array(request, { minLength: 60, maxLength: 60 }), (each, requests) => {
    const warm = createFactory();
    for (const one of requests) {
      const expected = answer(createFactory(), each, one);
      const got = answer(warm, each, one);
      // A parameter that keeps changing is read only once a value needs it, so a wrong one may go unnoticed or second.
      if (expected.thrown?.includes('"list.*"') || (expected.thrown && got.thrown)) continue;
      expect(got).toStrictEqual(expected);
      seen[Object.keys(expected)[0]]++;
    }
  });
  fc.assert(property, runs(200));
  expect(Math.min(seen.output, seen.issues)).toBeGreaterThan(800);
});
