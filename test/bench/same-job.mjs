import assert from 'node:assert/strict';
import { copies } from './libraries/copies.mjs';
import { breakages, samples } from './workloads.mjs';

/** Throws unless a contender does the whole job: the right output or the right errors, and its input left alone. */
export async function assertSameJob(validate, workload, trims) {
  const tidy = (value) =>
    JSON.parse(JSON.stringify(value), (_, each) => (trims && typeof each === 'string' ? each.trim() : each));
  for (const index of [0, 1]) {
    const input = JSON.parse(workload.bodies[index]);
    const { output, errors } = await validate(input);
    assert.deepEqual(input, workload.pool[index], 'it changed its input');
    if (!workload.wrongFields) assert.deepEqual(tidy(output), tidy(copies[workload.schema](input)));
    else {
      assert.deepEqual(Object.keys(errors).sort(), workload.wrongFields);
      assert.ok(Object.values(errors).every(([message]) => message.length > 0));
    }
  }
  for (const [field, value] of breakages[workload.schema]) {
    const input = samples[workload.schema]();
    const keys = field.split('.');
    const last = keys.pop();
    keys.reduce((parent, key) => parent[key], input)[last] = value;
    assert.ok((await validate(JSON.parse(JSON.stringify(input)))).errors, `it accepted ${field} = ${value}`);
  }
}
