// Sends bodies of three sizes under one of the heavy sets of rules, and reports the least times.
import * as core from '../../dist/core/index.js';
import { bodyOf, ruleSets, send } from '../engine/heavy-bodies.mjs';

const rules = ruleSets(core)[process.argv[2]];

async function timesFor(bytes) {
  const text = bodyOf('1', bytes);
  const times = { parsing: Infinity, answering: Infinity };
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    const input = JSON.parse(text);
    const parsed = performance.now();
    await send(core, rules, input);
    times.parsing = Math.min(times.parsing, parsed - start);
    times.answering = Math.min(times.answering, performance.now() - parsed);
  }
  return times;
}

process.send({ within: await timesFor(30_000), small: await timesFor(100_000), large: await timesFor(1_000_000) });
