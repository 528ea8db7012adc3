// Times one contender on one workload of everyday-workloads.mjs or feature-workloads.mjs.
import assert from 'node:assert/strict';
import { everyday } from './everyday-workloads.mjs';
import { featureWorkload } from './feature-workloads.mjs';
import { contenders } from './middleware.mjs';
import { serveRounds } from './rounds.mjs';

const [contender, job, framework] = process.argv.slice(2);
const [name, rows] = JSON.parse(job);
const workload = rows ? featureWorkload(name, rows) : everyday[name];
const answer = contenders[contender](workload, framework);

// Each must do plain zod's job: the same wrong fields, or the same output. Only zod keeps a confirmation.
const reference = contenders.zod(workload, framework);
for (const input of [...workload.pool, ...workload.pool]) {
  const [ours, theirs] = [answer(input), reference(input)];
  if (workload.wrong) assert.deepEqual(Object.keys(ours.errors).sort(), Object.keys(theirs.errors).sort());
  else assert.deepEqual({ ...ours.output, password_confirmation: 0 }, { ...theirs.output, password_confirmation: 0 });
}
serveRounds(answer, workload.pool);
