/** A promise that a run must wait for, and what to call it where nobody is waiting. */
export interface Wait {
  readonly promise: PromiseLike<unknown>;
  readonly what: string;
}

/** Work that stops at each promise, so that the same code serves callers that can wait and callers that cannot. */
export interface Work {
  /** Goes on to the next promise, or to the end. Call it again once that promise has settled. */
  advance(): Wait | undefined;
}

/** Does some work. It returns a promise only where there is something to wait for. */
export function finish(work: Work): Promise<void> | undefined {
  const wait = work.advance();
  return wait && finishAfter(wait, work);
}

async function finishAfter(first: Wait, work: Work): Promise<void> {
  for (let wait: Wait | undefined = first; wait; wait = work.advance()) await wait.promise;
}

/** The error for a promise that nobody waits for. The promise's own failure must not end the process as well. */
export function unawaited(wait: Wait, cure: string): Error {
  wait.promise.then(undefined, () => {});
  return new Error(`${wait.what} is asynchronous. ${cure}`);
}
