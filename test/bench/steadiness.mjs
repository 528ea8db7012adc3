import * as core from '../../dist/core/index.js';
import { longRuns, ruleSets } from '../engine/heavy-bodies.mjs';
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
  const rows = [['', '10,000 items', '100,000 items', 'Time', 'Memory held']];
  for (const name of Object.keys(cases)) {
    const [small, large] = [
      await measure('growth-worker.mjs', name, 10_000),
      await measure('growth-worker.mjs', name, 100_000),
    ];
    const held = `${megabytes(small.held)} → ${megabytes(large.held)}`;
    rows.push([name, duration(small.time), duration(large.time), ratio(large.time / small.time), held]);
  }
  printTable('Ten times the input, with the heap capped at 256 MB', rows);
}

/** How quickly bodies of many small rows get their answer. */
export async function limits() {
  const rows = [['', '30 kB', '100 kB, beside parsing', '1 MB, beside parsing']];
  for (const name of Object.keys(ruleSets(core))) {
    const { within, small, large } = await measure('limits-worker.mjs', name);
    rows.push([
      name,
      duration(within.answering * 1e6),
      ...[small, large].map((each) => ratio(each.answering / each.parsing)),
    ]);
  }
  printTable('Fifteen rules for each of many rows, with the heap capped at 256 MB', rows);
}

/** Whether anything grows without end. */
export async function caches() {
  const rows = [['', 'Requests', 'The heap grew by']];
  for (const [name, { turns }] of Object.entries(longRuns(core))) {
    rows.push([name, turns * 2, megabytes(await measure('caches-worker.mjs', name))]);
  }
  printTable('The heap over a long run', rows);
}
