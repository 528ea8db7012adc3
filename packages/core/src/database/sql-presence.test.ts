import { afterEach, expect, it, vi } from 'vitest';
import { ValidatorFactory } from '../index.js';
import { knexPresence } from './knex-presence.js';
import { type SqlPresenceOptions, sqlPresence } from './sql-presence.js';
import type { PresenceLookup } from './verifier.js';

const lookup = { table: 'users', column: 'id', values: [1, 2], conditions: [] };
const rows = [
  { place: 1, found: 1 },
  { place: 0, found: 0 },
];

afterEach(() => vi.useRealTimers());

it.each([
  ['rows', rows],
  ['{ rows }', { rows }],
  ['[rows, fields]', [rows, [{ name: 'place' }, { name: 'found' }]]],
  ['rows as arrays', rows.map(Object.values)],
  ['cells as text and big integers', rows.map(({ place, found }) => ({ a: `${place}`, b: BigInt(found) }))],
  ['cells as bytes', rows.map((row) => Object.values(row).map((cell) => Buffer.from(`${cell}`)))],
])('reads %s, in any order', async (_, result) => {
  expect(await sqlPresence({ dialect: 'sqlite', query: () => result }).exists(lookup)).toEqual([false, true]);
});

it.each([[undefined], [[]], [{ changes: 0 }], [rows[0]], [[rows[0]]], [[1, 2]]])(
  'never takes the result %j for "not found"',
  async (result) => {
    for (const dialect of ['sqlite', 'postgres'] as const) {
      await expect(sqlPresence({ dialect, query: () => result }).exists(lookup)).rejects.toThrow('all the rows');
    }
  },
);

/** A MySQL verifier whose table has an integer id, and a count of how often it has asked for that. */
function withTypes(answer: () => unknown) {
  const describe = vi.fn(() => [{ Field: 'ID', Type: 'int(11)', Collation: null }]);
  const presence = sqlPresence({ dialect: 'mysql', query: (sql) => (sql.startsWith('show') ? describe() : answer()) });
  return { presence, describe };
}

it('reads the types of columns again after a minute', async () => {
  vi.useFakeTimers();
  const { presence, describe } = withTypes(() => rows);
  await presence.exists(lookup);
  await presence.exists(lookup);
  expect(describe).toHaveBeenCalledTimes(1);
  vi.advanceTimersByTime(60_000);
  await presence.exists(lookup);
  expect(describe).toHaveBeenCalledTimes(2);
});

it('does not repeat a statement that failed, as that could hide a transaction that was rolled back', async () => {
  const answer = vi.fn().mockReturnValueOnce(rows).mockRejectedValueOnce(new Error('Deadlock')).mockReturnValue(rows);
  const { presence } = withTypes(answer);
  await presence.exists(lookup);
  await expect(presence.exists(lookup)).rejects.toThrow('Deadlock');
});

it('sends nothing more after a time-out', async () => {
  const answer = vi.fn().mockReturnValueOnce(rows).mockRejectedValue(new Error('Query read timeout'));
  const { presence, describe } = withTypes(answer);
  await presence.exists(lookup);
  await expect(presence.exists(lookup)).rejects.toThrow('timeout');
  expect(describe).toHaveBeenCalledTimes(1);
  expect(answer).toHaveBeenCalledTimes(2);
});

it.each([
  [{ dialect: 'pg', query() {} }, 'it takes postgres, mysql or sqlite'],
  [{ dialect: 'postgres' }, 'needs a query function'],
])('says what is wrong with the options %j', (options, message) => {
  expect(() => sqlPresence(options as SqlPresenceOptions)).toThrow(message);
});

it.each([undefined, {}, { client: { dialect: 'mssql' } }])('says that %j is no Knex instance that it knows', (knex) => {
  expect(() => knexPresence(knex as never)).toThrow('needs a Knex instance for PostgreSQL');
});

it("throws for a condition of `unique` that no row can meet, also through an app's verifier that copies the look-up", async () => {
  const inner = withTypes(() => rows).presence;
  const factory = new ValidatorFactory({ presence: { exists: (given) => inner.exists(structuredClone(given)) } });
  const run = (rule: string) => factory.make({ id: 1 }, { id: rule }).run();
  await expect(run('unique:users,id,NULL,id,id,abc')).rejects.toThrow('cannot test "id" = this string');
  expect((await run('exists:users,id,id,abc')).fails()).toBe(true);
});

it('gives a verifier a long list in parts, and each value once', async () => {
  const sizes: number[] = [];
  const exists = ({ values }: PresenceLookup): boolean[] => {
    sizes.push(values.length);
    return values.map((id) => id !== 8999 && id !== 9000 && id !== 19_999);
  };
  const ids = [...Array(20_000).keys(), 1, 9000];
  const validator = new ValidatorFactory({ presence: { exists } }).make({ ids }, { 'ids.*': 'exists:users,id' });
  expect((await validator.run()).errors().keys()).toEqual(['ids.8999', 'ids.9000', 'ids.19999', 'ids.20001']);
  expect(sizes).toEqual([9000, 9000, 2000]);
});
