import { contest } from './contest.mjs';
import { everyday as everydayWorkloads } from './everyday-workloads.mjs';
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
const VARIATIONS = [
  'closure',
  'condition',
  'cross-field',
  'parameter of 64 values',
  'those three together',
  'parameter never repeated',
  'the same in a builder',
  'thirty classes',
].map((variation) => ({ name: variation, library: 'variations', variation }));
const ROW_VARIATIONS = ['closure on each row', 'Rule.forEach on each row'].map((variation) => ({
  name: variation,
  library: 'variations',
  variation,
  only: 'order',
}));

async function timesFor(workloads, contenders, rounds) {
  const columns = [];
  for (const workload of workloads) {
    const entered = contenders.filter(({ only = workload }) => only === workload);
    columns.push(await contest(workload, entered, rounds * 4));
  }
  return columns;
}

/** The rules that apps write every day, beside zod. */
export async function everyday(rounds) {
  const contenders = [
    { name: '`Validator`', library: 'validator' },
    { name: 'Whole form request', library: 'request' },
    { name: 'z.compile', library: 'compiled' },
    ZOD,
  ];
  const rows = [['', 'zod', ...contenders.slice(0, -1).map(({ name }) => name)]];
  for (const workload of Object.keys(everydayWorkloads)) {
    const times = await contest(workload, contenders, rounds * 4, 'everyday-worker.mjs');
    rows.push([
      workload,
      duration(times.zod),
      ...contenders.slice(0, -1).map(({ name }) => ratio(times[name] / times.zod)),
    ]);
  }
  printTable("Everyday rules, and their time beside plain zod's", rows);
}

/** Every library on every workload. */
export async function peers(rounds) {
  const workloads = ['signup', 'signup-invalid', 'order', 'bulk-1k'];
  const columns = await timesFor(workloads, [US, ...PEERS], rounds);
  const row = (name, cell) => [name, ...columns.map(cell)];
  printTable('Time for one validation', [
    ['', ...workloads],
    ...[US, ...PEERS].map(({ name }) => row(name, (times) => duration(times[name]))),
    row('Faster than the better of zod and VineJS by', (times) =>
      ratio(Math.min(times.zod, times.VineJS) / times[US.name]),
    ),
    row('Time beside the better of ArkType and z.compile', (times) =>
      ratio(times[US.name] / Math.min(times.ArkType, times['z.compile'])),
    ),
  ]);
}

/** Other ways to use us, each beside plain zod on the unchanged workload. */
export async function variations(rounds) {
  const workloads = ['signup', 'order'];
  const contenders = [
    US,
    { name: 'whole FormRequest lifecycle', library: 'lifecycle' },
    ...VARIATIONS,
    ...ROW_VARIATIONS,
    { name: 'code generation forbidden', library: 'formrequest', flags: ['--disallow-code-generation-from-strings'] },
    { name: 'zod with one refine()', library: 'zod-refined' },
    ZOD,
  ];
  const columns = await timesFor(workloads, contenders, rounds);
  printTable("Variations, and their time beside plain zod's", [
    ['', ...workloads],
    ...contenders.map(({ name }) => [
      name,
      ...columns.map((times) => (name in times ? `${duration(times[name])} (${ratio(times[name] / times.zod)})` : '')),
    ]),
  ]);
}
