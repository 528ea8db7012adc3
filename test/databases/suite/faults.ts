import { Rule } from '@formrequest/core';
import { beforeAll, expect, it } from 'vitest';
import type { Session } from './session.js';

/** What goes wrong, what changes, and what needs quoting. */
export function faults(session: Session, misreadNames: readonly string[] = []): void {
  beforeAll(() => session.table('tags', 'id integer, name varchar(40)', "1, 'news'"));

  it.each([
    ['table', 'unique:nowhere,name'],
    ['schema or connection', 'unique:nowhere.tags,name'],
    ['column', 'exists:tags,nowhere'],
    ['id column', 'unique:tags,name,1,nowhere'],
    ['column in a condition', 'unique:tags,name,NULL,id,nowhere,NOT_NULL'],
  ])('throws for a missing %s', async (_, rule) => {
    await expect(session.passes('nowhere', rule)).rejects.toThrow(/nowhere/);
  });

  it.each(['x', 1])('throws for %j once a table that it knew is gone', async (value) => {
    await session.table('gone', 'id integer');
    expect(await session.passes(1, 'unique:gone,id')).toBe(true);
    await session.run('drop table gone');
    await expect(session.passes(value, 'unique:gone,id')).rejects.toThrow(/gone/);
  });

  it.each([
    ['integer', '1', 'varchar(9)', "'x'", 'x'],
    ['varchar(9)', "'1'", 'integer', '2', 2],
  ])('follows a column that changes from %s', async (before, oldRow, after, newRow, value) => {
    await session.table('changing', `id ${before}`, oldRow);
    expect(await session.passes(1, 'exists:changing,id')).toBe(true);
    await session.table('changing', `id ${after}`, newRow);
    expect(await session.passes(value, 'exists:changing,id')).toBe(true);
  });

  const names = [
    'order',
    'Mixed Case',
    "it's",
    'a"b`c',
    'paid?',
    'a??b',
    ':name',
    '$1',
    'a as b',
    'a; --',
    'asked',
    'column2',
  ];

  it.each(names.filter((name) => !misreadNames.includes(name)))('quotes the name %s', async (name) => {
    const quoted =
      session.dialect === 'mysql' ? `\`${name.replaceAll('`', '``')}\`` : `"${name.replaceAll('"', '""')}"`;
    await session.run(`drop table if exists ${quoted}`, `create table ${quoted} (${quoted} integer)`);
    await session.run(`insert into ${quoted} values (7)`);
    expect(await session.passing([7, 8], Rule.exists(name, name).where(name, 7))).toEqual([7]);
  });

  it('keeps values and the keys of the input out of the SQL', async () => {
    const data = { by: { secret_key: { name: 'secret_value' } } };
    const rule = Rule.unique('tags').ignore('secret_id', 'name').whereNot('name', 'secret_condition');
    expect(await session.failures(data, { 'by.*.name': rule })).toEqual([]);
    expect(session.sent.join()).toContain('tags');
    expect(session.sent.join()).not.toContain('secret');
  });
}
