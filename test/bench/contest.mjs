import { fork } from 'node:child_process';

/** The middle one of some numbers. */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Starts a script that says when it is ready, and then answers each message with one. */
export async function start(script, parameters, execArgv = []) {
  const child = fork(new URL(script, import.meta.url), parameters, { execArgv });
  let waiting;
  child.on('message', (message) => waiting.resolve(message));
  child.on('exit', (code) => waiting.reject(new Error(`${script} ${parameters.join(' ')} ended with ${code}`)));
  const reply = () =>
    new Promise((resolve, reject) => {
      waiting = { resolve, reject };
    });
  const greeting = await reply();
  return { greeting, ask: (message) => child.send(message) && reply(), stop: () => child.kill() };
}

/**
 * The median time of each contender, each in a process of its own, in short rounds that take turns.
 * A machine's speed drifts, so each time is first scaled by the pace of its round.
 */
export async function contest(workload, contenders, rounds, script = 'worker.mjs') {
  const workers = [];
  for (const { library, framework = '', flags } of contenders)
    workers.push(await start(script, [library, workload, framework], flags));
  for (const worker of workers) await worker.ask(300);
  const results = [];
  for (let round = 0; round < rounds; round++) {
    const times = [];
    for (const worker of workers) times.push(await worker.ask(15));
    results.push({ times, pace: geometricMean(times) });
  }
  for (const worker of workers) worker.stop();
  const usualPace = median(results.map(({ pace }) => pace));
  const timeOf = (index) => usualPace * median(results.map(({ times, pace }) => times[index] / pace));
  return Object.fromEntries(contenders.map(({ name }, index) => [name, timeOf(index)]));
}

function geometricMean(numbers) {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}
