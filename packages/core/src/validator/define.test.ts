import { afterEach, describe, expect, it, vi } from 'vitest';
import { outcomeOf, terseFactory } from '../../test/kit.js';
import { coldAndWarm } from '../testing.js';

afterEach(() => {
  vi.restoreAllMocks();
});

/** The failures of some inputs under a defined rule, cold and warm. */
function failuresUnder(definition, rules, inputs) {
  const run = (factory) =>
    Promise.all(inputs.map(async (data) => outcomeOf(await factory.make(data, rules).run()).failures));
  return coldAndWarm(run, terseFactory().define(definition));
}

describe("nothing is guessed from a function's arity:", () => {
  it.each([
    (value, { data } = {}) => value === data?.other,
    (...given) => given[0] === given[1].data.other,
    (value, context = undefined) => value === context?.read(['other']),
  ])('check gets its context in %s', async (check) => {
    const inputs = [1, 2].map((other) => ({ x: 1, other }));
    expect(await failuresUnder({ name: 'twin', build: () => ({ check }) }, { x: 'twin' }, inputs)).toEqual([
      [],
      ['x:twin'],
    ]);
  });

  it('build gets its parameters as a rest', async () => {
    const build = (...given) => ({ check: (value) => value === given[0].text(0) });
    expect(await failuresUnder({ name: 'is', build }, { x: 'is:a' }, [{ x: 'a' }, { x: 'b' }])).toEqual([[], ['x:is']]);
  });
});

it('throws for a check that returns a promise, which is no unhandled rejection either', () => {
  const check = () => Promise.reject(new Error('Too late.'));
  const factory = terseFactory().define({ name: 'slow', build: () => ({ check }) });
  coldAndWarm(() => {
    expect(() => factory.make({ x: 1 }, { x: 'slow' }).passes()).toThrow(/"slow".*perform\(\)/);
  }, factory);
});

it('runs a preparing step of its own before any rule', async () => {
  const prepare = (value, context) => (typeof value === 'string' ? value.replaceAll(' ', '') : context.fail('string'));
  const rules = { 'l.*': 'digits:4|no_spaces' };
  expect(await failuresUnder({ name: 'no_spaces', build: () => ({ prepare }) }, rules, [{ l: ['12 34', 5] }])).toEqual([
    ['l.1:string'],
  ]);
});

it.each(['default', 'split', 'to_lower', 'from'])(
  "lets an app's own rule %s replace the built-in one",
  async (name) => {
    const definition = { name, build: () => ({ check: (value) => value !== 'A,B' }) };
    expect(await failuresUnder(definition, { x: `${name}:a` }, [{}, { x: 'A,B' }])).toEqual([[], [`x:${name}`]]);
  },
);
