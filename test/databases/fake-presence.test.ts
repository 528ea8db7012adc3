import { Rule, ValidatorFactory } from '@formrequest/core';
import { fakePresence } from '@formrequest/core/testing';
import { expect, it } from 'vitest';
import { COUNTED, FREE, NAMES } from './suite/forms.js';

const staff = [
  { id: 1, name: 'ann', account_id: 1, active: true, note: 'NULL', roles: ['admin'], home: { city: 'Bonn' } },
  { id: 2, name: 'bob', account_id: 1, active: false, note: '!a,b|c', deleted_at: new Date('2024-02-01T10:00Z') },
  { id: 3, name: 'cy', account_id: 2, active: true, note: null, pets: [{ name: 'Rex' }] },
  { id: 4, name: 'di', account_id: null, active: true },
];

async function passing(values: unknown[], rules, tables: Record<string, object[]> = { staff }) {
  const factory = new ValidatorFactory({ presence: fakePresence(tables) });
  const errors = (await factory.make({ values }, { 'values.*': rules }).run()).errors();
  return values.filter((_, index) => !errors.has(`values.${index}`));
}

it.each(COUNTED)('answers exists with %s as the databases do', async (_, rules, expected) => {
  expect((await passing([...NAMES, 'nobody'], rules)).join(' ')).toBe(expected);
});

it.each(FREE)('answers unique with %s as the databases do', async (_, rules, expected) => {
  expect((await passing([...NAMES, 'nobody'], rules)).join(' ')).toBe(`${expected} nobody`.trim());
});

it.each([
  ['id', [1, '1', '01', 1n], [true, '1foo', 9, null, new Date(1)]],
  ['name', ['ann'], ['ANN', 0, true]],
  ['active', [true, 1, '0'], [2, 'x']],
  [
    'deleted_at',
    ['2024-02-01T12:00+02:00', 'Feb 1, 2024 10:00', new Date('2024-02-01T10:00Z'), null],
    ['2024-02-01', 7],
  ],
  ['roles', ['admin'], ['a']],
  ['home.city', ['Bonn'], ['Bern']],
  ['pets.name', ['Rex'], ['ann']],
])('compares values with %s by the type of its cells', async (column, found, missing) => {
  expect(await passing([...found, ...missing], Rule.exists('staff', column))).toEqual(found);
});

it('ignores case where the rule says so', async () => {
  expect(await passing(['ANN', 'BOB', 'Eve'], Rule.unique('staff', 'name').ignoreCase().ignore(2))).toEqual([
    'BOB',
    'Eve',
  ]);
});

it('takes the value of a condition from the field beside each item', async () => {
  const rows = [1, 2, '1', null].map((team) => ({ name: 'ann', team }));
  const factory = new ValidatorFactory({ presence: fakePresence({ staff }) });
  const validator = await factory.make({ rows }, { 'rows.*.name': 'exists:staff,name,account_id,[rows.*.team]' }).run();
  expect(validator.errors().keys()).toEqual(['rows.1.name', 'rows.3.name']);
});

it('takes _id for id, and sees rows that are added later', async () => {
  const users: object[] = [];
  const factory = new ValidatorFactory({ presence: fakePresence({ users }) });
  const passes = async () => (await factory.make({ id: 'a' }, { id: 'exists:users' }).run()).passes();
  expect(await passes()).toBe(false);
  users.push({ _id: 'a' });
  expect(await passes()).toBe(true);
});

it.each([
  ['unique:stuff,name', 'no table "stuff"'],
  ['unique:constructor,name', 'no table "constructor"'],
  ['unique:staff,nmae', 'has "nmae"'],
  [Rule.unique('staff', 'name').where('deleted_at', '>', 'soon'), 'cannot test "deleted_at"'],
])('throws for a rule that it cannot answer', async (rule, message) => {
  await expect(passing(['ann'], rule)).rejects.toThrow(message);
});
