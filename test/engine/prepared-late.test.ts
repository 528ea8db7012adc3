import { Password, Rule } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { cleaned, failures, typed } from './answer.js';

const { anyOf, field, list, object } = Rule;
const login = anyOf(['integer', 'to_lower|email']);
const always = (rules) => Rule.when(() => true, rules);

describe('distinct', () => {
  const emails = ['A@b.de', 'a@b.de'];
  const rows = emails.map((k) => ({ k }));
  const both = ['a.0:distinct', 'a.1:distinct'];

  it.each([
    ['beside alternatives', list(['distinct', login]), emails, both],
    ['on a list of alternatives', field('distinct', list(login)), emails, ['a:distinct']],
    ['above alternatives', list(['distinct', object({ k: login })]), rows, both],
    ['above a condition', list(['distinct', object({ k: always('to_lower') })]), rows, both],
    ['if strict', list(['distinct:strict', object({ k: always('to_lower') })]), [rows[0], { ...rows[0] }], both],
    ['in an alternative', list(anyOf(['distinct|url', 'to_lower|distinct'])), emails, ['a.0:any_of', 'a.1:any_of']],
  ])('compares prepared values %s', async (_name, a, sent, expected) => {
    expect(await failures({ a }, { a: sent })).toEqual(expected);
  });

  it('does not count a key that a variant drops', async () => {
    const rules = list(Rule.union('type', { user: { user: object({ id: 'distinct' }) }, guest: {} }));
    const user = { type: 'user', user: { id: 1 } };
    expect(await typed(rules, [user, { ...user, type: 'guest' }])).toEqual([user, { type: 'guest' }]);
    expect(await failures(rules, [user, { ...user }])).toEqual(['0.user.id:distinct', '1.user.id:distinct']);
  });

  it('does not count the dropped keys of rows inside an item of Rule.forEach()', async () => {
    const rulesFor = () => list(['distinct', object({ k: 'integer' })]);
    const rules = { '*': Rule.forEach(rulesFor) };
    expect(await failures(rules, [[{ k: 1, other: 1 }, { k: 1 }]])).toEqual(['0.0:distinct', '0.1:distinct']);
  });

  it.each([
    [{ a: 'split|distinct' }, 'x,x'],
    [{ a: 'distinct', 'a.*': 'integer' }, [1, 1]],
    [{ a: field('distinct', Rule.record('alpha', 'integer')) }, { x: 1, y: 1 }],
    [{ a: field('distinct', anyOf([list('integer'), 'in:all'])) }, [1, 1]],
  ])('compares the items of a field under no wildcard, whichever rule asks for them: %#', async (rules, a) => {
    expect(await failures(rules, { a })).toEqual(['a:distinct']);
  });
});

it("splits a query's text where a condition says so", async () => {
  const rules = { ids: always('split'), 'ids.*': 'integer' };
  expect(await cleaned(rules, undefined, { method: 'GET', query: { ids: '1,2' } })).toEqual({ ids: [1, 2] });
});

it('does not trim the confirmation of a password in JSON text', async () => {
  const rules = { user: ['from_json', object({ key: [Password.min(3), 'confirmed'] })] };
  const send = (key: string, again: string) =>
    cleaned(rules, { user: JSON.stringify({ key, key_confirmation: again }) });
  expect(await send(' abc ', ' abc ')).toEqual({ user: { key: ' abc ' } });
  expect(await send('abc', ' abc ')).toEqual(['user.key']);
});

it.each([always, (rules) => anyOf([rules])])(
  'finds unknown fields in JSON text that is read late: %#',
  async (late) => {
    const rules = { a: late(['from_json', object({ k: 'integer' })]) };
    const setup = { failOnUnknownFields: true };
    expect(await failures(rules, { a: '{"k":1,"admin":1}' }, setup)).toEqual(['a.admin:prohibited']);
    expect(await typed(rules, { a: '{"k":1}' }, setup)).toEqual({ a: { k: 1 } });
  },
);
