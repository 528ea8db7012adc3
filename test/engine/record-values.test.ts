import { Rule, type Rules, runRequest } from '@formrequest/core';
import { coldAndWarm } from '@formrequest/core/testing';
import { describe, expect, it } from 'vitest';
import { messages } from './answer.js';

const answer = (rules: Rules, options: object) =>
  coldAndWarm(async (factory) => {
    const { passed, request, errors } = await runRequest(rules, { ...options, factory });
    return passed ? request.typed() : errors.keys();
  });

describe('the values of a record', () => {
  const input = { a: [1], b: [{ c: 2 }] };

  it.each([['array'], ['required|list'], [[]], [[() => true]], [Rule.field('list').refine(() => true, 'No.')]])(
    'stay whole where no rule names their children (%#)',
    async (values) => {
      expect(await answer(Rule.record('alpha', values as never), { input })).toEqual(input);
    },
  );

  it('have their unknown fields refused', () => {
    const rules = { map: Rule.record('alpha', Rule.object({ n: 'integer' })) };
    const keys = coldAndWarm((factory) =>
      factory
        .make({ map: { a: { n: 1, admin: true } } }, rules)
        .failOnUnknownFields()
        .errors()
        .keys(),
    );
    expect(keys).toEqual(['map.a.admin']);
  });

  it('are no single values where dotted keys name their children', async () => {
    const rules = { map: Rule.record('alpha', 'required'), 'map.*.n': 'integer' };
    expect(await answer(rules, { input: { map: { a: 'text' } } })).toEqual(['map.a']);
  });
});

describe('a whole body', () => {
  it('may be transformed to null', async () => {
    const rules = Rule.object({ n: 'integer' }).transform(() => null);
    expect(await answer(rules, { input: { n: 1 } })).toBeNull();
  });

  it('that is a list leaves the fields from other sources to be read', async () => {
    const rules = { tenant: 'from:header|required', dry: 'from:query|boolean' };
    const options = { input: [1], headers: { tenant: 'acme' }, query: { dry: '1' } };
    expect(await answer(rules, options)).toEqual({ tenant: 'acme', dry: true });
  });

  it('takes only named fields from the query, also among alternatives', async () => {
    const rules = Rule.anyOf([{ id: 'required|integer' }, Rule.record('alpha', 'integer')]);
    expect(await answer(rules, { input: { a: 1 }, query: { utm: 'x' } })).toEqual({ a: 1 });
    expect(await answer(rules, { input: { a: 1 }, query: { id: '2' } })).toEqual({ id: 2 });
  });
});

it.each([
  [Rule.field('alpha').refine((key) => key !== 'ab', 'Not :attribute.'), 'Not r.ab.'],
  [Rule.field('alpha').refine(async (key) => key !== 'ab', 'Taken.'), 'Taken.'],
  [[(_, key, fail) => void (key === 'ab' && fail('Reserved.'))], 'Reserved.'],
  [[(_, key) => key !== 'ab' || 'Reserved.'], 'Reserved.'],
  [Rule.field(() => 'Reserved.').message('Mine.'), 'Mine.'],
])('refuses a key in the words of the app’s own code (%#)', async (keys, message) => {
  expect(await messages({ r: Rule.record(keys as never, 'string') }, { r: { ab: 'x' } })).toEqual([message]);
});
