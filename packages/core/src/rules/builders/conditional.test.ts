import { expect, it, vi } from 'vitest';
import { failures, testForms } from '../../../test/kit.js';
import { Rule, ValidatorFactory } from '../../index.js';

const isOn = (input: Record<string, unknown>): boolean => input.on === true;

testForms([
  [Rule.when(true, 'required|integer', 'string'), [{ x: 1 }], [{}, { x: 'a' }]],
  [Rule.when(false, 'required'), [{}], []],
  [Rule.when(isOn, ['integer'], ['email']), [{ on: true, x: 1 }, { x: 'a@b.org' }], [{ x: 1 }]],
  [Rule.unless(isOn, 'integer', 'email'), [{ x: 1 }, { on: true, x: 'a@b.org' }], [{ on: true, x: 1 }]],
  [Rule.when(true, (input) => `max:${input.max ?? 0}`), [{ max: 2, x: 'ab' }], [{ max: 1, x: 'ab' }]],
  [['integer', Rule.when(true, [Rule.when(true, 'min:5')])], [{ x: 5 }], [{ x: 4 }]],
  [[Rule.when(true, 'nullable'), 'string'], [{ x: null }], [{ x: 1 }]],
]);

it.each([
  ['requiredIf', {}, ['x:required'], []],
  ['requiredUnless', {}, [], ['x:required']],
  ['prohibitedIf', { x: 1 }, ['x:prohibited'], []],
  ['prohibitedUnless', { x: 1 }, [], ['x:prohibited']],
  ['excludeIf', { x: 1 }, [], ['x:string']],
  ['excludeUnless', { x: 1 }, ['x:string'], []],
] as const)('Rule.%s follows a boolean or a function', (name, data, whenOn, whenOff) => {
  for (const [on, expected] of [
    [true, whenOn],
    [false, whenOff],
  ] as const) {
    const type = name.startsWith('exclude') ? 'string' : 'integer';
    expect(failures(data, { x: [Rule[name](on), type] })).toEqual(expected);
    expect(failures({ ...data, on }, { x: [Rule[name](isOn), type] })).toEqual(expected);
  }
});

it('asks a condition once in each run', () => {
  const factory = new ValidatorFactory();
  const condition = vi.fn(isOn);
  const rules = { x: Rule.requiredIf(condition) };
  const answers = [true, false, false, true, false];
  expect(answers.map((on) => factory.make({ on }, rules).fails())).toEqual(answers);
  expect(condition).toHaveBeenCalledTimes(5);
});

it('refuses an asynchronous condition, which would always hold', () => {
  expect(() => failures({}, { x: Rule.requiredIf(async () => false) })).toThrow(/promise/);
  expect(() => failures({}, { x: Rule.requiredIf(Promise.resolve(false) as never) })).toThrow(/promise/);
});
