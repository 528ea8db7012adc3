import { start } from './contest.mjs';
import { cases } from './growth-cases.mjs';
import { duration, printTable, ratio } from './table.mjs';

const MEMORY_CAP = ['--expose-gc', '--max-old-space-size=256'];
const megabytes = (bytes) => `${(Math.max(0, bytes) / 2 ** 20).toFixed(1)} MB`;

async function measure(script, ...parameters) {
  const worker = await start(script, parameters, MEMORY_CAP);
  worker.stop();
  return worker.greeting;
}

/** What ten times the input costs. */
export async function growth() {
  const rows = [['', '20,000 items', '200,000 items', 'Time', 'Memory held']];
  for (const name of Object.keys(cases)) {
    const [small, large] = [
      await measure('growth-worker.mjs', name, 20_000),
      await measure('growth-worker.mjs', name, 200_000),
    ];
    const held = `${megabytes(small.held)} → ${megabytes(large.held)}`;
    rows.push([name, duration(small.time), duration(large.time), ratio(large.time / small.time), held]);
  }
  printTable('Ten times the input, with the heap capped at 256 MB', rows);
}

/** How quickly the limits answer. */
export async function limits() {
  const rows = (await measure('limits-worker.mjs')).map(({ name, time, answer }) => [name, duration(time), answer]);
  printTable('Input at a limit, with the heap capped at 256 MB', [['', 'Time', 'Answer'], ...rows]);
}

/** Whether anything grows without end. */
export async function heap() {
  const rows = [['After', '20,000', '40,000', '60,000', '80,000', '100,000']];
  for (const name of ['different rule sets', 'rule sets that throw', 'mixed requests'])
    rows.push([name, ...(await measure('heap-worker.mjs', name)).map(megabytes)]);
  printTable('The heap over a long run', rows);
}
