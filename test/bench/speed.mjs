import { contest } from './contest.mjs';
import { everyday as everydayWorkloads } from './everyday-workloads.mjs';
import { featureNames, SIZES } from './feature-workloads.mjs';
import { duration, printTable, ratio } from './table.mjs';

const US = { name: 'FormRequest', library: 'formrequest' };
const ZOD = { name: 'zod', library: 'zod' };
const PEERS = [
  ZOD,
  { name: 'z.compile', library: 'zod-compiled' },
  { name: 'VineJS', library: 'vine' },
  { name: 'ArkType', library: 'arktype' },
  { name: 'Ajv', library: 'ajv' },
  { name: 'validatorjs', library: 'validatorjs' },
  { name: 'express-validator', library: 'express-validator' },
];
const entrant = (name, library, framework = 'express', flags = undefined) => ({ name, library, framework, flags });

/** A time beside zod's. It is marked where it misses the goal: half of zod's time and one microsecond. */
const beside = (time, zod) => ratio(time / zod) + (time > zod / 2 + 1000 ? '' : ' ✓');

/** The rules that apps write every day, through each interface, beside a zod middleware. */
export async function everyday(rounds) {
  const contenders = [
    entrant('zod', 'zod'),
    entrant('class', 'class'),
    entrant('plain', 'plain'),
    entrant('koa zod', 'zod', 'koa'),
    entrant('koa', 'class', 'koa'),
    entrant('validator', 'validator'),
    entrant('walker', 'plain', 'express', ['--disallow-code-generation-from-strings']),
    entrant('compiled', 'compiled'),
  ];
  const rows = [['', 'zod', 'Class', 'Plain rules', 'Class on Koa', '`Validator`', 'No generated code', 'z.compile']];
  for (const name of Object.keys(everydayWorkloads)) {
    const times = await contest(JSON.stringify([name]), contenders, rounds, 'middleware-worker.mjs');
    const ours = [beside(times.class, times.zod), beside(times.plain, times.zod), beside(times.koa, times['koa zod'])];
    const others = [times.validator, times.walker, times.compiled].map((time) => ratio(time / times.zod));
    rows.push([name, duration(times.zod), ...ours, ...others]);
  }
  printTable("Everyday rules, and their time beside a zod middleware's", rows);
}

/** Each feature of the rules in a class on Express, at each size. */
export async function features(rounds) {
  const contenders = [entrant('zod', 'zod'), entrant('class', 'class'), entrant('compiled', 'compiled')];
  const rows = [['', ...SIZES.map((size) => `Rows: ${size.toLocaleString('en')}`), 'z.compile, 100 rows']];
  for (const name of featureNames) {
    const columns = [];
    for (const size of SIZES) {
      columns.push(await contest(JSON.stringify([name, size]), contenders, rounds, 'middleware-worker.mjs'));
    }
    rows.push([
      name,
      ...columns.map((times) => beside(times.class, times.zod)),
      ratio(columns[1].compiled / columns[1].zod),
    ]);
  }
  printTable("Features, and their time beside a zod middleware's", rows);
}

/** Bare validators, each on every workload. */
export async function peers(rounds) {
  const workloads = ['signup', 'signup-invalid', 'order', 'bulk-1k'];
  const columns = [];
  for (const workload of workloads) columns.push(await contest(workload, [US, ...PEERS], rounds));
  printTable("Bare validators, and their time beside zod's", [
    ['', ...workloads],
    ...[US, ...PEERS].map(({ name }) => [
      name,
      ...columns.map((times) => (name === ZOD.name ? duration(times.zod) : ratio(times[name] / times.zod))),
    ]),
  ]);
}
