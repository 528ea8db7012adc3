import { Rule } from '@formrequest/core';
import { beforeAll, expect, it } from 'vitest';
import { type Session, upTo } from './session.js';

/** Many values at once. */
export function batches(session: Session): void {
  beforeAll(() =>
    session.table(
      'items',
      'id integer primary key, sku varchar(20) unique',
      ...upTo(1000).map((id) => `${id}, 's${id}'`),
    ),
  );

  it('takes at most five queries for a thousand ids, and keeps each error on its index', async () => {
    const ids: unknown[] = upTo(1000);
    const bad = { 0: 5000, 17: '2foo', 400: 1e30, 899: { id: 1 }, 900: null, 901: true, 1003: '1\0', 1007: -1 };
    for (const [index, id] of Object.entries(bad)) ids.splice(Number(index), 0, id);

    const failures = await session.failures({ ids }, { 'ids.*': 'exists:items,id' });
    expect(new Set(failures)).toEqual(new Set(Object.keys(bad).map((index) => `ids.${index}`)));
    expect(session.sent.length).toBeLessThanOrEqual(5);
  });

  it('batches items that each ignore their own row', async () => {
    const items = upTo(1000).map((id) => ({ id, sku: id === 950 ? 's1' : `s${id}` }));
    const failures = await session.failures({ items }, { 'items.*.sku': 'unique:items,sku,[items.*.id]' });
    expect(failures).toEqual(['items.949.sku']);
    expect(session.sent.length).toBeLessThanOrEqual(5);
  });

  it('batches across nested wildcards and builders', async () => {
    const orders = upTo(30).map((order) => ({ lines: upTo(30).map((line) => ({ id: order * line })) }));
    const rule = Rule.exists('items').where((query) => query.where('id', '<', 900));
    expect(await session.failures({ orders }, { 'orders.*.lines.*.id': rule })).toEqual(['orders.29.lines.29.id']);
    expect(session.sent.length).toBeLessThanOrEqual(2);
  });

  it('batches the items to which Rule.forEach gives the same builder', async () => {
    const rulesForItem = () => ['integer', Rule.exists('items', 'id')];
    const rules = { 'ids.*': Rule.forEach(rulesForItem) };
    expect(await session.failures({ ids: upTo(1001) }, rules)).toEqual(['ids.1000']);
    expect(session.sent.length).toBeLessThanOrEqual(5);
  });

  it('takes more values than one statement can bind', async () => {
    const unknown = upTo(66_000).map((id) => -id);
    expect(await session.passes([...unknown, 1000], 'unique:items,id')).toBe(false);
  });

  it('leaves room for the values of conditions, and says so where there is none', async () => {
    const among = (count: number) => Rule.exists('items', 'id').whereIn('id', upTo(count));
    expect(await session.passing([...upTo(1000), 1001], among(32_000))).toEqual(upTo(1000));
    await expect(session.passes(1, among(66_000))).rejects.toThrow('more values than one query can bind');
  });

  it('takes one query once it knows the column', async () => {
    await session.passes(1, 'exists:items,id');
    session.sent.length = 0;
    expect(await session.passing([2, 5000], 'exists:items,id')).toEqual([2]);
    expect(session.sent).toHaveLength(1);
  });

  it('sends nothing for a field that has failed, is absent or is an empty list', async () => {
    const rules = {
      a: 'integer|exists:items,id',
      b: 'exists:items,id',
      c: 'exists:items,id',
      'd.*': 'min:2|unique:items,sku',
    };
    expect(await session.failures({ a: 'x', c: [], d: ['s'] }, rules)).toEqual(['a', 'd.0']);
    expect(session.sent).toEqual([]);
  });
}
