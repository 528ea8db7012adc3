// Times one library on one of the JSON workloads.
import { serveRounds } from './rounds.mjs';
import { assertSameJob } from './same-job.mjs';
import { workloads } from './workloads.mjs';

const [library, workloadName] = process.argv.slice(2);
const workload = workloads.find(({ name }) => name === workloadName);
const { create, trims } = await import(`./libraries/${library}.mjs`);
const validate = create(workload.schema);

await assertSameJob(validate, workload, trims);
serveRounds(validate, workload.pool);
