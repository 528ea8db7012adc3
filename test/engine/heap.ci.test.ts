import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import * as core from '@formrequest/core';
import { expect, it } from 'vitest';
import { longRuns, ruleSets } from './heavy-bodies.mjs';

const script = fileURLToPath(new URL('in-small-heap.ts', import.meta.url));
const timeout = 120_000;

async function inSmallHeap(...parameters) {
  const flags = ['--max-old-space-size=256', '--expose-gc', '--import', 'tsx'];
  return JSON.parse((await promisify(execFile)(process.execPath, [...flags, script, ...parameters])).stdout);
}

it.each(Object.keys(ruleSets(core)))(
  'answers bodies of up to 1 MB in a heap of 256 MB: %s',
  { timeout },
  async (name) => {
    const statuses = await inSmallHeap('bodies', name);
    expect(statuses.filter((status) => [200, 204, 422].includes(status))).toHaveLength(7);
  },
);

it.each(Object.keys(longRuns(core)))('keeps less than 40 MB after %s', { timeout }, async (name) => {
  expect(await inSmallHeap('caches', name)).toBeLessThan(40_000_000);
});
