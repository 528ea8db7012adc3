import { Rule } from '@formrequest/core';
import { expect, it } from 'vitest';
import { type Session, upTo } from './session.js';

/** Conditions and options that must never switch `unique` off. */
export function conditions(session: Session): void {
  const timestamp = session.dialect === 'postgres' ? 'timestamptz' : 'datetime';
  const unique = () => Rule.unique('bookings', 'code');

  it.each([
    ['a number', Date.UTC(2030, 0, 15)],
    ['a Date', new Date('2030-01-15')],
  ])('compares a date with %s', async (_, now) => {
    await session.table('bookings', `code varchar(9), ends ${timestamp}`, "'old', '2030-01-01'", "'new', '2030-02-01'");
    expect(await session.passing(['old', 'new'], unique().where('ends', '>', now))).toEqual(['old']);
    expect(await session.passing(['old', 'new'], unique().where('ends', '<=', now))).toEqual(['new']);
  });

  it.runIf(session.dialect === 'sqlite')('compares a date with each form in which a cell holds one', async () => {
    const hours = (hour: number) => [
      `'2030-01-01 ${hour}:00:00'`,
      `'2030-01-01T${hour}:00:00.000Z'`,
      Date.UTC(2030, 0, 1, hour),
    ];
    const rows = [
      ...hours(10).map((cell) => `'old', ${cell}`),
      ...hours(12).map((cell, index) => `'${index}', ${cell}`),
    ];
    await session.table('bookings', 'code text, ends datetime', ...rows);
    const rule = unique().where('ends', '>', new Date('2030-01-01T11:00Z'));
    expect(await session.passing(['old', '0', '1', '2'], rule)).toEqual(['old']);
  });

  it.skipIf(session.dialect === 'sqlite').each([
    ['ends', '>', 'soon'],
    ['seats', '<', 'many'],
    ['seats', '>', new Date()],
    ['seats', '=', new Date()],
    ['seats', '!=', Buffer.from('a')],
  ] as const)('throws for %s %s %o', async (column, operator, value) => {
    await session.table('bookings', `code varchar(9), seats integer, ends ${timestamp}`);
    await expect(session.passes('a', unique().where(column, operator, value))).rejects.toThrow(`test "${column}"`);
  });

  it.each([undefined, null, '', 'soon', { $ne: 1 }])(
    'leaves the limit %j to the rule that refuses it',
    async (ends) => {
      await session.table('bookings', `code varchar(9), ends ${timestamp}`);
      const rules = { code: unique().where('ends', '<', ends), ends: 'required|date' };
      expect(await session.failures({ code: 'a', ends }, rules)).toEqual(['ends']);
    },
  );

  it.skipIf(session.dialect === 'sqlite')('finds a day in any spelling that `date` passes', async () => {
    await session.table('bookings', 'code varchar(9), day date', "'a', '2026-03-05'");
    const same = ['March 5, 2026', '5 Mar 2026', '05.03.2026', '20260305', '2026-03-05T10:00'];
    expect(await session.passing([...same, 'March 6, 2026'], 'date|unique:bookings,day')).toEqual(['March 6, 2026']);
    for (const day of same) expect(await session.passes('a', unique().where('day', day))).toBe(false);
    expect(await session.passes('03|05|2026', ['date', 'date_format:m\\|d\\|Y', 'exists:bookings,day'])).toBe(true);
  });

  it.each([
    ['boolean', 'false', 'true'],
    ['smallint', '0', '1'],
    ['bigint', '0', '1767225600'],
    [timestamp, 'null', "'2026-01-01'"],
  ])('knows the rows that a column of %s marks as deleted', async (type, kept, gone) => {
    await session.table('bookings', `code varchar(9), deleted ${type}`, `'a', ${kept}`, "'b', null", `'c', ${gone}`);
    expect(await session.passing(['a', 'b', 'c'], unique().withoutTrashed('deleted'))).toEqual(['c']);
    expect(await session.passing(['a', 'b', 'c'], unique().onlyTrashed('deleted'))).toEqual(['a', 'b']);
  });

  it('takes the value of a condition from the field beside each item', async () => {
    await session.table('variants', 'sku varchar(9), product_id integer', "'a', 1", "'b', 2", "'c', null");
    const pairs = [['a', 1], ['a', 2], ['b', '2'], ['b', 1], ['c'], ['a'], ['z', { $ne: 1 }], ['z', []]];
    const rows = pairs.map(([sku, product_id]) => ({ sku, product_id }));
    const failing = async (rule: string) =>
      (await session.failures({ rows }, { 'rows.*.sku': rule })).map((key) => Number(key.split('.')[1]));
    expect(await failing('unique:variants,sku,NULL,id,product_id,[rows.*.product_id]')).toEqual([0, 2, 4, 6, 7]);
    expect(await failing('exists:variants,sku,product_id,![rows.*.product_id]')).toEqual([0, 2, 4, 6, 7]);

    const row = Rule.object({ sku: 'exists:variants,sku,product_id,[product_id]', product_id: 'integer' });
    expect(await session.failures({ rows: rows.slice(0, 2) }, { rows: Rule.list(row) })).toEqual(['rows.1.sku']);
  });

  it('batches a thousand items with conditions of their own', async () => {
    await session.table(
      'variants',
      'id integer, sku varchar(9), product_id integer',
      ...upTo(1000).map((id) => `${id}, 'a', ${id}`),
    );
    const rows = upTo(1000).map((id) => ({ id, sku: 'a', product_id: id === 950 ? 1 : id }));
    const rules = { 'rows.*.sku': 'unique:variants,sku,[rows.*.id],id,product_id,[rows.*.product_id]' };
    expect(await session.failures({ rows }, rules)).toEqual(['rows.949.sku']);
    expect(session.sent.length).toBeLessThanOrEqual(4);
  });

  it.skipIf(session.dialect === 'sqlite')('throws where it is to ignore case in a column without text', async () => {
    await session.table('logins', 'id integer');
    await expect(session.passes(1, 'unique:logins,id,ignore_case')).rejects.toThrow('"id", which holds no text');
  });

  it('ignores case in the value, and not in the conditions', async () => {
    const text = session.dialect === 'mysql' ? 'varchar(20) collate utf8mb4_bin' : 'text';
    await session.table('logins', `id integer, email ${text}, team ${text}`, "1, 'Ann@x.io', 'A'", "2, 'Émile', 'A'");
    const values = ['ANN@X.IO', 'ann@x.io', 'ÉMILE', 'a%', 'bob'];
    const logins = () => Rule.unique('logins', 'email').ignoreCase();
    expect(await session.passing(values, 'unique:logins,email')).toEqual(values);
    expect(await session.passing(values, 'unique:logins,email,ignore_case')).toEqual(['a%', 'bob']);
    expect(await session.passing(values, Rule.exists('logins', 'email').ignoreCase())).toEqual(values.slice(0, 3));
    expect(await session.passing(values, logins().ignore(2))).toEqual(['ÉMILE', 'a%', 'bob']);
    expect(await session.passing(values, logins().where('team', 'a'))).toEqual(values);
  });
}
