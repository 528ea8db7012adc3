// What a client can make a request cost, beside a plain request of the same size.
import { parse } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { guard, toMaker } from '../../dist/core/adapter.js';
import { FormRequest, nodeDns, runRequest, sqlPresence, Validator, ValidatorFactory } from '../../dist/core/index.js';
import { median } from './contest.mjs';
import { duration, printTable, ratio } from './table.mjs';

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nested = (depth) => (depth > 0 ? [nested(depth - 1)] : 1);

class LiveRequest extends FormRequest {
  precognitive = true;

  rules() {
    return { 'rows.*.a': 'integer' };
  }
}

function askAbout(patterns) {
  const input = { rows: range(12_000, () => ({ a: 1 })) };
  const headers = { precognition: 'true', 'precognition-validate-only': patterns.join() };
  return () => runRequest(LiveRequest, { input, headers });
}

/** A failing request with a session, from parsing its body to writing the session and the response. */
function failing(accept) {
  const text = JSON.stringify({ junk: range(3900, () => nested(30)) });
  const make = toMaker({ title: 'required' });
  return () => {
    const data = {};
    return guard(make, {
      owner: {},
      headers: { accept, 'content-type': 'application/json' },
      stream: { readableEnded: true },
      method: 'POST',
      url: '/',
      body: JSON.parse(text),
      session: { data, inCookie: false, save: async () => JSON.stringify(data) },
      setHeader() {},
      vary() {},
      send: (_status, _type, body) => JSON.stringify(body),
    });
  };
}

/** A form of 1 MB with too many rows: refusing it once it is parsed, beside parsing it. */
function tooManyRows(nameOf) {
  let text = `${nameOf(0)}=1`;
  for (let row = 1; text.length < 1_000_000; row++) text += `&${nameOf(row)}=1`;
  const parsing = () => parse(text, '&', '=', { maxKeys: 0 });
  const options = { input: parsing(), headers: { 'content-type': 'application/x-www-form-urlencoded' } };
  const refusing = () => runRequest({ rows: 'bail|array|max:100', 'rows.*.a': 'required' }, options);
  return [`1 MB of names like ${nameOf(1).slice(0, 24)}, refused`, 'parsing them', refusing, parsing];
}

function dates(ending) {
  const zones = Intl.supportedValuesOf('timeZone');
  const list = range(
    25_000,
    (index) => `3 April ${1990 + (index % 40)} 10:00 ${ending ?? zones[index % zones.length]}`,
  );
  return () => Validator.make({ list }, { 'list.*': 'date|after:1980-01-01' }).passes();
}

const TIMEOUT = 100;

function inOutage(options, rule, count) {
  const factory = new ValidatorFactory(options);
  const list = range(count, (index) => `https://host${index}.example.com`);
  return () =>
    factory
      .make({ list }, { 'list.*': rule })
      .run()
      .catch((error) => error);
}

const timeOut = (code) => async () => {
  await sleep(TIMEOUT);
  throw Object.assign(new Error('timeout'), { code });
};
const deadDns = { dns: nodeDns({ timeout: TIMEOUT, servers: [await silentPort()] }) };
const deadDatabase = { presence: sqlPresence({ dialect: 'postgres', query: timeOut('57014') }) };

/** A loopback address at which DNS questions get no answer. */
async function silentPort() {
  const socket = (await import('node:dgram')).createSocket('udp4').unref();
  await new Promise((resolve) => socket.bind(0, '127.0.0.1', resolve));
  return `127.0.0.1:${socket.address().port}`;
}

const CASES = [
  [
    '100 kB of rows, 1,800 Precognition patterns',
    'one pattern',
    askAbout([...range(1799, (n) => `*.${n}.x`), 'rows.*.a']),
    askAbout(['rows.*.a']),
  ],
  ['240 kB of nested lists, flashed', 'answered with JSON', failing('text/html'), failing('application/json')],
  tooManyRows((row) => `rows[${row}][a]`),
  tooManyRows((row) => `rows.${row}.a`),
  tooManyRows((row) => `rows[${row}]${'[a]'.repeat(60)}`),
  tooManyRows((row) => `rows[${row}]${'[99]'.repeat(60)}`),
  ['1 MB of dates with zone names', 'with offsets', dates(), dates('+02:00')],
  [
    '1,000 hosts in a DNS outage',
    'one host',
    inOutage(deadDns, 'active_url', 1000),
    inOutage(deadDns, 'active_url', 1),
  ],
  [
    '1,000 ids in a database time-out',
    'one time-out',
    inOutage(deadDatabase, 'exists:hosts,url', 1000),
    () => sleep(TIMEOUT),
  ],
];

async function timeOf(job) {
  const times = [];
  for (let round = 0; round < 7; round++) {
    const start = performance.now();
    await job();
    times.push((performance.now() - start) * 1e6);
  }
  return median(times);
}

/** Each awkward request beside its plain twin. */
export async function amplified() {
  const rows = [['', 'Time', 'Beside', 'Ratio']];
  for (const [name, baseline, awkward, plain] of CASES) {
    const time = await timeOf(awkward);
    rows.push([name, duration(time), baseline, ratio(time / (await timeOf(plain)))]);
  }
  printTable('Work that a client could multiply', rows);
}
