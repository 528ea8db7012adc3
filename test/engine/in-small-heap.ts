// Run by heap.ci.test.ts in a process with a small heap. It prints what one named job found.
import * as core from '@formrequest/core';
import { bodyOf, heapGrowth, longRuns, ruleSets, send } from './heavy-bodies.mjs';

const [kind, name] = process.argv.slice(2);

if (kind === 'bodies') {
  const statuses = [];
  for (const [row, bytes] of [
    ['1', 30_000],
    ['{}', 45_000],
    ['1', 100_000],
    ['1', 490_000],
    ['1', 1_000_000],
    ['{"a":1}', 1_000_000],
    ['{"1000":""}', 1_000_000],
  ]) {
    const { response } = await send(core, ruleSets(core)[name], JSON.parse(bodyOf(row, bytes)));
    statuses.push(response?.status ?? 200);
  }
  console.log(JSON.stringify(statuses));
} else console.log(await heapGrowth(longRuns(core)[name]));
