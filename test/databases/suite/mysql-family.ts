import createKnex, { type Knex } from 'knex';
import { CamelCasePlugin, CompiledQuery, Kysely, MysqlDialect } from 'kysely';
import mysql, { type Pool, type RowDataPacket } from 'mysql2/promise';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { expectRecipeToWork, USERS } from '../recipe.js';
import type { Server } from '../servers.js';
import { describeDatabase } from './index.js';
import { knexDriver } from './knex-driver.js';
import { type Driver, Session, upTo } from './session.js';

/** What MySQL and MariaDB both do, on a server of their own. */
export function describeMysqlFamily(name: 'MySQL' | 'MariaDB', start: () => Promise<Server>): void {
  const isMysql = name === 'MySQL';
  let server: Server;
  let pool: Pool;
  let knex: Knex;

  beforeAll(async () => {
    server = await start();
    pool = mysql.createPool({ ...server.connection, connectionLimit: 1 });
    await pool.query('alter database test character set utf8mb4');
    await pool.query('create table numbers (seq integer)');
    await pool.query('insert into numbers values ?', [upTo(20_000).map((seq) => [seq])]);
    knex = createKnex({ client: 'mysql2', connection: { ...server.connection }, pool: { min: 1, max: 1 } });
  }, 180_000);

  afterAll(async () => {
    await Promise.all([pool?.end(), knex?.destroy()]);
    await server?.stop();
  });

  function open(query: Driver['query']): Session {
    const session = new Session({ dialect: 'mysql', query });
    session.reset();
    return session;
  }

  describeDatabase(`${name} through prepared statements`, {
    isMysql,
    dialect: 'mysql',
    query: (sql, values) => pool.execute(sql, values),
    setUp: (sql) => pool.query(sql),
  });
  describeDatabase(`${name} through Knex`, { ...knexDriver('mysql', () => knex), isMysql });

  describe(name, () => {
    const rowsRead = async (): Promise<number> => {
      const [rows] = await pool.query<RowDataPacket[]>("show session status like 'Handler_read%'");
      return rows.reduce((sum, row) => sum + Number(row.Value), 0);
    };

    it.each([
      ['integer', 'seq', ['7', '8']],
      ['bigint unsigned', 'seq', [7, 8]],
      ['decimal(9, 2)', 'seq', [7, 8]],
      ['varchar(40)', 'seq', [7, 8]],
      ['varchar(40) charset latin1', 'seq', [7, 8]],
      ['varchar(40) collate utf8mb3_bin', 'seq', [7, 8]],
      ['varbinary(40)', 'seq', [7, 8]],
      ...(isMysql ? [] : [['uuid', 'lpad(seq, 32, 0)', ['7'.padStart(32, '0'), '8'.padStart(32, '0')]]]),
      ['datetime', "date '2000-01-01' + interval seq day", ['2001-01-01T02:00+02:00', '2001-01-02T00:00Z']],
      ['timestamp', 'from_unixtime(seq * 60)', ['1970-01-01T03:00+02:00', '1970-01-01T02:00Z']],
      ['date', "date '2000-01-01' + interval seq day", ['2001-01-01', '2001-01-02']],
    ])('searches the index of a column of %s', async (type, cell, values) => {
      const session = open((sql, parameters) => pool.execute(sql, parameters));
      await session.table('big', `cell ${type} unique`);
      await session.run(`insert into big select ${cell} from numbers`, 'analyze table big');
      const before = await rowsRead();
      expect(await session.passing([...values, ...upTo(5).map((id) => -id)], 'exists:big,cell')).toEqual(values);
      expect((await rowsRead()) - before).toBeLessThan(200);
    });

    it.each([
      ['a collation that ignores case', 'email varchar(40) collate utf8mb4_general_ci unique'],
      // MariaDB has no index on an expression.
      ...(isMysql ? [['an index on lower()', 'email varchar(40) collate utf8mb4_bin, unique ((lower(email)))']] : []),
    ])('reads few rows to ignore case, with %s', async (_, columns) => {
      const session = open((sql, parameters) => pool.execute(sql, parameters));
      await session.table('big', columns);
      await session.run("insert into big select concat('User', seq) from numbers", 'analyze table big');
      for (const values of [['USER7'], ['user8', 'USER9', 'nobody']]) {
        const before = await rowsRead();
        expect(await session.passing(values, 'unique:big,email,ignore_case')).toEqual(values.slice(2));
        expect((await rowsRead()) - before).toBeLessThan(200);
      }
    });

    it("finds an instant in a timestamp whatever the session's zone, and in a datetime as UTC", async () => {
      const session = open((sql, parameters) => pool.execute(sql, parameters));
      await session.run("set time_zone = '+05:00'");
      await session.table('slots', 'stamp timestamp, plain datetime', "'2024-02-29 15:30', '2024-02-29 10:30'");
      const same = ['2024-02-29T12:30:00+02:00', '2024-02-29T10:30:00Z'];
      for (const column of ['stamp', 'plain']) {
        expect(await session.passing([...same, '2024-02-29T15:30:00Z'], `exists:slots,${column}`)).toEqual(same);
      }
    });

    it('reads rows that come as arrays, or with keys that Kysely has renamed', async () => {
      const db = new Kysely({ dialect: new MysqlDialect({ pool: pool.pool }), plugins: [new CamelCasePlugin()] });
      for (const session of [
        open((sql, parameters) => pool.query({ sql, rowsAsArray: true }, parameters)),
        open((sql, parameters) => db.executeQuery(CompiledQuery.raw(sql, parameters))),
      ]) {
        await session.run(...USERS);
        expect(await session.passing([1, 2, '1foo'], 'exists:users,id')).toEqual([1]);
      }
    });

    it('keeps its connection when the input is larger than a packet', async () => {
      const session = open((sql, parameters) => pool.execute(sql, parameters));
      await session.run(...USERS);
      const values = ['x'.repeat(17_000_000), ...upTo(300).map((id) => `${id}`.padEnd(60_000, 'x')), 'ann@example.com'];
      expect(await session.passing(values, 'exists:users,email')).toEqual(['ann@example.com']);
    });

    it('throws once the connection is lost', async () => {
      const connection = await mysql.createConnection(server.connection);
      connection.on('error', () => {});
      const session = open((sql, parameters) => connection.execute(sql, parameters));
      await session.run(...USERS);
      expect(await session.passes(2, 'unique:users,id')).toBe(true);
      await expect(connection.query('kill connection_id()')).rejects.toThrow();
      await expect(session.passes(2, 'unique:users,id')).rejects.toThrow(/connection|EPIPE|ECONNRESET/i);
    });

    it.each([
      ['mysql2', () => pool],
      ['knex', () => knex],
    ])('works with the recipe for %s', async (recipe, connection) => {
      for (const sql of USERS) await pool.query(sql);
      await expectRecipeToWork(recipe, connection());
    });
  });
}
