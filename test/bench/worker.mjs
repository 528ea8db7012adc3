// Times one contender on one workload, a round at a time, when the parent asks.
import { assertSameJob } from './same-job.mjs';
import { workloads } from './workloads.mjs';

const [library, workloadName, variation] = process.argv.slice(2);
const workload = workloads.find(({ name }) => name === workloadName);
const { create, trims } = await import(`./libraries/${library}.mjs`);
const validate = create(workload.schema, variation);
const { pool } = workload;
const kept = [];
let turn = 0;

function repeat(count) {
  for (let done = 0; done < count; done++) kept[done & 1] = validate(pool[turn++ & 63]);
}

async function repeatAsync(count) {
  for (let done = 0; done < count; done++) kept[done & 1] = await validate(pool[turn++ & 63]);
}

/** Nanoseconds for one validation, over at least so many milliseconds. */
async function time(milliseconds) {
  const start = performance.now();
  let done = 0;
  for (let count = 1; performance.now() - start < milliseconds; count = Math.ceil(done / 8)) {
    await (isAsync ? repeatAsync(count) : repeat(count));
    done += count;
  }
  return ((performance.now() - start) * 1e6) / done;
}

await assertSameJob(validate, workload, trims);
const isAsync = validate(pool[0]) instanceof Promise;
process.on('message', async (milliseconds) => process.send(await time(milliseconds)));
process.send('ready');
