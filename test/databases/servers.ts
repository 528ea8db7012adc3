import { execFileSync, type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir, userInfo } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import mysql from 'mysql2/promise';

/** A throw-away database server on loopback, with a data directory of its own. */
export interface Server {
  /** What `pg`, `mysql2` and Knex need to connect. */
  readonly connection: { host: string; port: number; user: string; database: string };
  /** Ends the server and removes its data. */
  stop(): Promise<void>;
}

type Command = readonly [program: string, ...parameters: string[]];

interface Recipe {
  /** The package that has the server. */
  readonly packageName: string;
  /** Whether root may run it. If not, `nobody` does, who may be unable to read a program inside the project. */
  readonly runsAsRoot?: boolean;
  readonly user: string;
  readonly database: string;
  readonly ready: string;
  readonly stopSignal: NodeJS.Signals;
  initialise?(directory: string): Command;
  serve(directory: string, port: number): Command;
}

const HOST = '127.0.0.1';
const POSTGRES_VERSIONS = '/usr/lib/postgresql';
/** On Debian, the `mysqld` on the path is MariaDB. */
const MYSQLD = resolve(process.env.MYSQLD ?? join(import.meta.dirname, '../../.cache/mysql/bin/mysqld'));
const START_TIMEOUT_MS = 120_000;

/** Starts PostgreSQL. It throws if it cannot. */
export function startPostgres(): Promise<Server> {
  return start({
    packageName: 'postgresql',
    user: 'postgres',
    database: 'postgres',
    ready: 'ready to accept connections',
    stopSignal: 'SIGINT',
    initialise: (directory) => ['initdb', '-D', directory, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--no-sync'],
    serve: (directory, port) => ['postgres', '-D', directory, '-h', HOST, '-p', `${port}`, '-k', directory, '-F'],
  });
}

/** Starts MariaDB. It throws if it cannot. */
export function startMariadb(): Promise<Server> {
  const options = (directory: string) => ['--no-defaults', `--datadir=${directory}`, '--innodb-log-file-size=8M'];
  return start({
    packageName: 'mariadb-server',
    user: 'root',
    database: 'test',
    ready: 'ready for connections',
    stopSignal: 'SIGTERM',
    initialise: (directory) => [
      'mariadb-install-db',
      ...options(directory),
      '--auth-root-authentication-method=normal',
    ],
    serve: (directory, port) => [
      'mariadbd',
      ...options(directory),
      `--bind-address=${HOST}`,
      `--port=${port}`,
      `--socket=${directory}/socket`,
      '--innodb-flush-log-at-trx-commit=0',
    ],
  });
}

/** Starts MySQL itself, which `.ci/run` installs. It throws if it cannot. */
export async function startMysql(): Promise<Server> {
  const options = (directory: string) => ['--no-defaults', `--datadir=${directory}`, `--user=${userInfo().username}`];
  const server = await start({
    packageName: 'mysql-server, from conda-forge,',
    runsAsRoot: true,
    user: 'root',
    database: 'test',
    ready: 'ready for connections',
    stopSignal: 'SIGKILL',
    initialise: (directory) => [MYSQLD, ...options(directory), '--initialize-insecure'],
    serve: (directory, port) => [
      MYSQLD,
      ...options(directory),
      `--bind-address=${HOST}`,
      `--port=${port}`,
      `--socket=${directory}/socket`,
      '--mysqlx=OFF',
      '--skip-log-bin',
      '--performance-schema=OFF',
      '--innodb-flush-log-at-trx-commit=0',
    ],
  });
  const { database, ...address } = server.connection;
  const connection = await mysql.createConnection(address);
  await connection.query(`create database ${database}`);
  await connection.end();
  return server;
}

/** Starts MongoDB, without users, as the member of a replica set that is yet to be initiated. It throws if it cannot. */
export function startMongod(): Promise<Server> {
  return start({
    packageName: 'mongodb',
    runsAsRoot: true,
    user: '',
    database: 'test',
    ready: 'Waiting for connections',
    // On SIGTERM a member of a replica set waits 15 seconds for its clients.
    stopSignal: 'SIGKILL',
    serve: (directory, port) => [
      'mongod',
      `--dbpath=${directory}`,
      `--bind_ip=${HOST}`,
      `--port=${port}`,
      '--nounixsocket',
      '--replSet=test',
      '--wiredTigerCacheSizeGB=0.25',
    ],
  });
}

async function start(recipe: Recipe): Promise<Server> {
  const directory = mkdtempSync(join(tmpdir(), 'formrequest-database-'));
  const owner = recipe.runsAsRoot ? undefined : unprivilegedUser();
  if (owner) chownSync(directory, owner.uid, owner.gid);
  const options = { ...owner, cwd: directory, env: { PATH: searchPath(), LC_ALL: 'C' } };

  const running: Running[] = [];
  const stop = async (): Promise<void> => {
    for (const each of running) await each.end(recipe.stopSignal);
    rmSync(directory, { recursive: true, force: true });
  };

  try {
    if (recipe.initialise) {
      const setUp = run(recipe.initialise(directory), options);
      running.push(setUp);
      if ((await setUp.closed) !== 0) throw new Error(setUp.log());
    }

    const port = await freePort();
    const server = run(recipe.serve(directory, port), options);
    running.push(server);
    const deadline = Date.now() + START_TIMEOUT_MS;
    while (!server.log().includes(recipe.ready)) {
      const ended = await Promise.race([server.closed.then(() => true), setTimeout(50, false)]);
      if (ended || Date.now() > deadline) throw new Error(server.log());
    }
    return { connection: { host: HOST, port, user: recipe.user, database: recipe.database }, stop };
  } catch (cause) {
    await stop();
    throw new Error(`Could not start a database server. Is the package ${recipe.packageName} installed?`, { cause });
  }
}

type Running = ReturnType<typeof run>;

/** `setpriv` has the kernel end the program with this process, so an interrupted run leaves no server behind. */
function run(command: Command, options: SpawnOptions) {
  const child = spawn('setpriv', ['--pdeathsig', 'TERM', ...command], options);
  let log = '';
  const record = (text: unknown): void => {
    log += text;
  };
  child.stdout?.on('data', record);
  child.stderr?.on('data', record);
  child.on('error', record);
  const closed = new Promise<number | null>((resolve) => child.on('close', resolve));
  return {
    closed,
    log: () => log,
    async end(signal: NodeJS.Signals): Promise<void> {
      if (child.pid !== undefined) child.kill(signal);
      await closed;
    },
  };
}

/** PostgreSQL and MariaDB refuse to run as root. */
function unprivilegedUser(): { uid: number; gid: number } | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const id = (flag: string): number => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: id('-u'), gid: id('-g') };
}

/** Debian keeps PostgreSQL and MariaDB off an ordinary user's path. */
function searchPath(): string {
  const versions = existsSync(POSTGRES_VERSIONS) ? readdirSync(POSTGRES_VERSIONS) : [];
  const newestFirst = versions.sort((left, right) => Number(right) - Number(left));
  return [...newestFirst.map((version) => `${POSTGRES_VERSIONS}/${version}/bin`), '/usr/sbin', process.env.PATH].join(
    ':',
  );
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
