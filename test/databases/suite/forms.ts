import { type FieldRules, Rule } from '@formrequest/core';
import { beforeAll, expect, it } from 'vitest';
import type { Session } from './session.js';

export const NAMES = ['ann', 'bob', 'cy', 'di'];
const staff = () => Rule.exists('staff', 'name');
const unique = () => Rule.unique('staff', 'name');

/** Rules, and the names whose rows they count. */
export const COUNTED: [string, FieldRules, string][] = [
  ['no condition', 'exists:staff,name', 'ann bob cy di'],
  ['a value', 'exists:staff,name,account_id,1', 'ann bob'],
  ['two values', 'exists:staff,name,account_id,1,active,1', 'ann'],
  ['NULL', 'exists:staff,name,account_id,NULL', 'di'],
  ['NOT_NULL', 'exists:staff,name,deleted_at,NOT_NULL', 'bob'],
  ['!value', 'exists:staff,name,account_id,!1', 'cy'],
  ['a value that the column cannot hold', 'exists:staff,name,account_id,1foo', ''],
  ['!value that the column cannot hold', 'exists:staff,name,account_id,!1foo', 'ann bob cy'],
  ['columns behind their table', 'exists:staff,staff.name,staff.account_id,2', 'cy'],
  ['the default connection by name', 'exists:default.staff,name', 'ann bob cy di'],
  ['a tuple', [['exists', 'staff', 'name', 'active', false]], 'bob'],
  ['where', staff().where('account_id', 2), 'cy'],
  ['where true', staff().where('active', true), 'ann cy di'],
  ['where false', staff().where('active', false), 'bob'],
  ['where null', staff().where('account_id', null), 'di'],
  ['where undefined', staff().where('account_id', undefined), 'di'],
  ['where a list', staff().where('id', [1, 3]), 'ann cy'],
  ['true as text', 'exists:staff,name,active,true', 'ann cy di'],
  ['false as text', 'exists:staff,name,active,false', 'bob'],
  ['where an object of columns', staff().where({ account_id: 1, active: true }), 'ann'],
  ['where text that reads as a keyword', staff().where('note', 'NULL'), 'ann'],
  ['where text that reads as a negation', staff().where('note', '!a,b|c'), 'bob'],
  ['a comparison', staff().where('id', '>=', 3), 'cy di'],
  ['a comparison with a fraction', staff().where('id', '<', 2.5), 'ann bob'],
  ['a comparison with a Date', staff().where('deleted_at', '<', new Date('2024-02-03')), 'bob'],
  ['a comparison with an earlier Date', staff().where('deleted_at', '<', new Date('2024-01-30')), ''],
  ['a comparison with ISO text', staff().where('deleted_at', '>', '2024-01-30T00:00:00.000Z'), 'bob'],
  ['a comparison with milliseconds', staff().where('deleted_at', '<', Date.UTC(2024, 1, 3)), 'bob'],
  ['a comparison with too few of them', staff().where('deleted_at', '>', Date.UTC(2024, 1, 3)), ''],
  ['whereIn with null', staff().whereIn('account_id', [2, null]), 'cy di'],
  ['whereIn one text', staff().whereIn('name', 'ann'), 'ann'],
  ['withoutTrashed by a flag', staff().withoutTrashed('active'), 'bob'],
  ['onlyTrashed by a flag', staff().onlyTrashed('active'), 'ann cy di'],
  ['whereNot', staff().whereNot('account_id', 1), 'cy'],
  ['whereNull', staff().whereNull('account_id'), 'di'],
  ['whereNotNull', staff().whereNotNull('account_id'), 'ann bob cy'],
  ['whereIn', staff().whereIn('id', new Set([1, '2', '3foo'])), 'ann bob'],
  ['whereIn nothing', staff().whereIn('id', []), ''],
  ['whereNotIn', staff().whereNotIn('account_id', [2, '1foo']), 'ann bob'],
  ['whereNotIn nothing', staff().whereNotIn('account_id', []), 'ann bob cy di'],
  ['withoutTrashed', staff().withoutTrashed(), 'ann cy di'],
  ['onlyTrashed', staff().onlyTrashed(), 'bob'],
  ['withoutTrashed by another column', staff().withoutTrashed('note'), 'cy di'],
  ['a callback', staff().where((query) => query.where('account_id', 1).andWhere('id', '<>', 1)), 'bob'],
  [
    'alternatives, which stay inside their callback',
    staff()
      .withoutTrashed()
      .where((query) => query.where('account_id', 1).orWhereNull('account_id')),
    'ann di',
  ],
];

/** Rules, and the names that they find free. */
export const FREE: [string, FieldRules, string][] = [
  ['no id', 'unique:staff,name', ''],
  ['an id', 'unique:staff,name,2', 'bob'],
  ['an id in another column', 'unique:staff,name,1,account_id', 'ann bob'],
  ['an empty id', 'unique:staff,name,', ''],
  ['NULL for an id, and conditions', 'unique:staff,name,NULL,id,account_id,1', 'cy di'],
  ['an id and conditions', 'unique:staff,name,1,id,deleted_at,NULL', 'ann bob'],
  ['an id that the column cannot hold', 'unique:staff,name,2foo', ''],
  ['ignore', unique().ignore(2), 'bob'],
  ['ignore by another column', unique().ignore('cy', 'name'), 'cy'],
  ['ignore with a record', unique().ignore({ id: 3, name: 'cy' }), 'cy'],
  ['ignore with a record in camel case', unique().ignore({ id: 1, accountId: 2 }, 'account_id'), 'cy'],
  ['ignore and conditions', unique().ignore('1').withoutTrashed(), 'ann bob'],
  ...[undefined, null, '', true, {}].map((id): [string, FieldRules, string] => [
    `ignore(${JSON.stringify(id)})`,
    unique().ignore(id, 'account_id'),
    '',
  ]),
];

/** Each way of writing the rules. */
export function forms(session: Session): void {
  beforeAll(() =>
    session.table(
      'staff',
      `id integer primary key, name varchar(20), account_id integer, active boolean, note varchar(20),
       deleted_at ${session.dialect === 'postgres' ? 'timestamptz' : 'datetime'}`,
      "1, 'ann', 1, true, 'NULL', null",
      "2, 'bob', 1, false, '!a,b|c', '2024-02-01 10:00:00'",
      "3, 'cy', 2, true, null, null",
      "4, 'di', null, true, null, null",
    ),
  );

  it.each(COUNTED)('exists with %s', async (_, rules, expected) => {
    expect((await session.passing([...NAMES, 'nobody'], rules)).join(' ')).toBe(expected);
  });

  it.each(FREE)('unique with %s', async (_, rules, expected) => {
    expect((await session.passing([...NAMES, 'nobody'], rules)).join(' ')).toBe(`${expected} nobody`.trim());
  });

  it('guesses the column from the last part of the field', async () => {
    const data = { name: 'ann', boss: { name: 'eve' }, team: [{ name: 'bob' }, { name: 'eve' }], id: 9 };
    const rules = { name: 'exists:staff', 'boss.name': 'exists:staff,NULL', 'team.*.name': Rule.exists('staff') };
    expect(await session.failures(data, { ...rules, id: 'unique:staff' })).toEqual(['boss.name', 'team.1.name']);
  });

  it('needs every item of a list to exist, and none to be taken', async () => {
    const lists = [[1, 2], [1, 1, '1'], [], [1, 9], [8, 9], [1, [2]], [1, null], { 0: 1, 1: 2 }];
    expect(await session.passing(lists, 'exists:staff,id')).toEqual(lists.slice(0, 3));
    expect(await session.passes({ 0: 1, 1: 2 }, 'array|exists:staff,id')).toBe(true);
    expect(await session.passing(lists, 'unique:staff,id')).toEqual([[], [8, 9]]);
  });

  it('looks for a null column where a field that is not nullable is null', async () => {
    expect(await session.passing([null, 1], 'exists:staff,account_id')).toEqual([null, 1]);
    expect(await session.passing([null, 1], 'exists:staff,id')).toEqual([1]);
    expect(await session.passes(null, 'unique:staff,account_id')).toBe(false);
    expect(await session.passes(null, 'unique:staff,account_id,4')).toBe(true);
    expect(await session.passes(null, 'nullable|unique:staff,account_id')).toBe(true);
  });

  it('ignores for each item the id that stands beside it', async () => {
    const users = [{ id: 1 }, { id: 2 }, {}, { id: '1foo' }, { id: '1' }].map((user) => ({ ...user, name: 'ann' }));
    expect(await session.failures({ users }, { 'users.*.name': 'unique:staff,name,[users.*.id]' })).toEqual([
      'users.1.name',
      'users.2.name',
      'users.3.name',
    ]);
  });

  it('looks in a view, and in a table of another schema', async () => {
    await session.run('drop view if exists current_staff');
    await session.run('create view current_staff as select id from staff where deleted_at is null');
    expect(await session.passing([1, 2, '1foo'], 'exists:current_staff,id')).toEqual([1]);
    await session.run('drop view current_staff');

    await session.run(session.dialect === 'sqlite' ? "attach ':memory:' as hr" : 'create schema if not exists hr');
    await session.table('hr.staff', 'id varchar(9), active boolean', "'x', true");
    expect(await session.passing([1, 'x'], 'exists:hr.staff,id')).toEqual(['x']);
    expect(await session.passing([true, false], 'exists:default.hr.staff,active')).toEqual([true]);
  });
}
