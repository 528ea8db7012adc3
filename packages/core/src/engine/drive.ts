import type { Wait } from './judge.js';

/** Work that yields each promise that it must wait for. */
export type Work = Generator<Wait, void>;

/** Goes on with work that has just yielded `wait`, until it is done. */
export async function finish(work: Work, wait: Wait): Promise<void> {
  await wait.promise;
  for (const { promise } of work) await promise;
}

/** The error for a promise that nobody waits for. The promise's own failure must not end the process as well. */
export function unawaited(wait: Wait, cure: string): Error {
  wait.promise.then(undefined, () => {});
  return new Error(`${wait.what} is asynchronous. ${cure}`);
}
