// Measures one case at one size, in a process of its own.
import assert from 'node:assert/strict';
import { Validator } from '../../dist/core/index.js';
import { cases } from './growth-cases.mjs';

const { rules, data, fails = false, job = validate } = cases[process.argv[2]];

function validate(input) {
  const validator = Validator.make(input, rules);
  assert.equal(validator.fails(), fails);
  return validator;
}

const parsed = (count) => JSON.parse(JSON.stringify(data(count)));

for (let round = 0; round < 10; round++) job(parsed(2000));
const input = parsed(Number(process.argv[3]));
const times = Array.from({ length: 7 }, () => {
  globalThis.gc();
  const begin = performance.now();
  job(input);
  return (performance.now() - begin) * 1e6;
});

globalThis.gc();
const before = process.memoryUsage().heapUsed;
const result = job(input);
globalThis.gc();
process.send({
  time: Math.min(...times),
  held: process.memoryUsage().heapUsed - before,
  isHeld: result !== undefined,
});
