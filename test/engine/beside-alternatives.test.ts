import { Password, partial, Rule } from '@formrequest/core';
import { fakePresence } from '@formrequest/core/testing';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { answer, cleaned, failures, typed } from './answer.js';

const { anyOf, field, list, object } = Rule;
const login = anyOf(['integer', 'to_lower|email']);

describe('the rules beside Rule.anyOf()', () => {
  it('judge the value as its alternative has prepared it', async () => {
    const presence = fakePresence({ users: [{ email: 'a@b.de' }] });
    const input = { to: 'A@b.de' };
    expect(await failures({ to: field('not_in:a@b.de', login) }, input)).toEqual(['to:not_in']);
    expect(await failures({ to: field(login, 'not_in:a@b.de') }, input)).toEqual(['to:not_in']);
    expect(await failures({ to: field(login, 'unique:users,email') }, input, { presence })).toEqual(['to:unique']);
    expect(await typed({ to: field('in:a@b.de', login) }, input)).toEqual({ to: 'a@b.de' });
  });

  it('judge the items that an alternative has made', async () => {
    const rules = { ids: anyOf(['in:all', 'split|list']), 'ids.*': 'integer' };
    expect(await failures(rules, { ids: '1,x' })).toEqual(['ids.1:integer']);
    expect(await typed(rules, { ids: '1,2' })).toEqual({ ids: [1, 2] });
    expect(await typed(rules, { ids: 'all' })).toEqual({ ids: 'all' });
  });

  it('take a confirmation that was typed alike', async () => {
    const rules = { to: field(login, 'confirmed') };
    expect(await typed(rules, { to: 'A@b.de', to_confirmation: 'A@b.de' })).toEqual({ to: 'a@b.de' });
    expect(await failures(rules, { to: 'A@b.de', to_confirmation: 'c@b.de' })).toEqual(['to:confirmed']);
  });

  it('see a checkbox and a password as the handler does', async () => {
    const gift = { gift: anyOf(['boolean', 'in:later']), note: 'required_if:gift,true' };
    expect(await cleaned(gift, { gift: 'on' })).toEqual(['note']);
    const change = { old: anyOf([Password.min(3)]), next: [Password.min(3), 'different:old'] };
    expect(await cleaned(change, { old: ' abc ', next: ' abc ' })).toEqual(['next']);
  });

  it('compare with a field by the type that its alternative gives it', async () => {
    const beside = (alternatives, rule, a, b?) => failures({ b: rule, a: anyOf(alternatives) }, { a, b });
    expect(await beside(['in:later', 'boolean'], 'required_if:a,true', '1')).toEqual(['b:required_if']);
    expect(await beside(['in:later', 'boolean'], 'required_if:a,1', true)).toEqual(['b:required_if']);
    expect(await beside(['in:1', 'boolean'], 'required_if:a,true', '1')).toEqual([]);
    expect(await beside(['in:all', 'numeric'], 'required_if:a,1', '1.0')).toEqual(['b:required_if']);
    expect(await beside(['string', 'numeric'], 'required_if:a,1', '1.0')).toEqual([]);
    const day = ['in:open', 'date_format:d/m/Y'];
    expect(await beside(day, 'date|after:a', '05/04/2026', '2026-04-06')).toEqual([]);
    expect(await beside(day, 'date|after:a', '05/04/2026', '2026-04-04')).toEqual(['b:after']);
  });

  it('refuse null under required, whatever default an alternative has', async () => {
    const count = anyOf(['default:2|integer', 'in:all']);
    expect(await typed({ count }, { count: null })).toEqual({ count: 2 });
    for (const rules of [field('required', count), field(count, 'required')])
      expect(await failures({ count: rules }, { count: null })).toEqual(['count:required']);
  });

  it('reach the alternatives under partial()', async () => {
    const rules = partial({ min: 'integer', max: anyOf(['default:9|integer|gt:min', 'in:all']) });
    expect(await typed(rules, { max: 5 })).toEqual({ max: 5 });
    expect(await failures(rules, { max: null })).toEqual(['max:any_of']);
  });

  it('find a value in a list that an alternative of the whole input has prepared', async () => {
    const rules = anyOf([{ 'tags.*': 'to_lower', main: 'in_array:tags.*' }]);
    expect(await typed(rules, { tags: ['A'], main: 'a' })).toEqual({ tags: ['a'], main: 'a' });
    expect(await failures(rules, { tags: ['A'], main: 'A' })).toEqual([':any_of']);
  });
});

describe('a value that an alternative and other rules describe', () => {
  const length = field('string').transform((text) => text.length);

  it.each([
    ['keeps only ruled keys', { a: anyOf(['list', 'string']), 'a.*.k': 'integer' }, [{ k: '1', admin: 1 }], [{ k: 1 }]],
    [
      'keeps only ruled keys further down',
      { a: anyOf([{ k: 'array' }]), 'a.k.n': 'integer' },
      { k: { n: '1', admin: 1 } },
      { k: { n: 1 } },
    ],
    [
      'has the fields of both in each row',
      { a: anyOf([list(object({ j: 'integer' }))]), 'a.*.k': 'integer' },
      [{ j: '1', k: '2', admin: 1 }],
      [{ j: 1, k: 2 }],
    ],
    ['has the casts of both', { a: field(anyOf([{ k: 'required' }]), object({ k: 'integer' })) }, { k: '1' }, { k: 1 }],
    ['has the casts of its items', { a: field(anyOf(['list|min:2']), list('integer')) }, ['1', '2'], [1, 2]],
    ['is transformed', { a: field(anyOf([{ k: 'required' }]), object({ k: length })) }, { k: 'abc' }, { k: 3 }],
    [
      'loses what is excluded',
      { a: anyOf([{ k: 'string', j: 'string' }]), 'a.k': 'exclude' },
      { k: 'x', j: 'y' },
      { j: 'y' },
    ],
    [
      'loses what is excluded from a schema',
      { a: anyOf([z.looseObject({})]), 'a.k': 'exclude' },
      { k: 'x', j: 'y' },
      { j: 'y' },
    ],
    [
      'keeps other keys where one of them does',
      { a: anyOf([object({}, { unknown: 'keep' })]), 'a.k': 'integer' },
      { k: '1', other: '2' },
      { k: 1, other: '2' },
    ],
    ['keeps a null above dotted keys', { a: anyOf([{ k: 'nullable' }]), 'a.k.n': 'integer' }, { k: null }, { k: null }],
  ])('%s', async (_name, rules, sent, expected) => {
    expect(await typed(rules, { a: sent })).toEqual({ a: expected });
  });

  it('is not cast in validated()', async () => {
    const rules = { a: anyOf([{ j: 'integer', k: 'required' }]), 'a.k': length };
    expect((await answer(rules, { a: { j: '1', k: 'abc', admin: 1 } })).validated).toEqual({ a: { j: '1', k: 'abc' } });
  });
});

it('judges what a later alternative has prepared, where an earlier one fails only in its callback', async () => {
  const name = Rule.anyOf([Rule.field('string').refine(async () => false), 'to_lower|alpha']);
  expect(await failures({ name: ['required', 'not_in:admin', name] }, { name: 'ADMIN' })).toEqual(['name:not_in']);
});

it('gives a default beside a condition and alternatives', async () => {
  const size = [Rule.requiredIf(() => true), 'default:small', Rule.anyOf(['alpha', 'integer'])];
  expect(await typed({ size }, {})).toEqual({ size: 'small' });
});
