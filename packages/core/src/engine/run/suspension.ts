/** A promise that a run must wait for, and what to call it where nobody is waiting. */
export interface Suspension {
  readonly promise: PromiseLike<unknown>;
  readonly what: string;
}

/** Work that stops at each promise, so that the same code serves callers that can wait and callers that cannot. */
export interface Resumable {
  /** Goes on to the next promise, or to the end. */
  resume(): Suspension | undefined;
}

/** Does some work. It returns a promise only where there is something to wait for. */
export function finish(work: Resumable | undefined): Promise<void> | undefined {
  const first = work?.resume();
  return work && first && finishAfter(first, work);
}

async function finishAfter(first: Suspension, work: Resumable): Promise<void> {
  for (let next: Suspension | undefined = first; next; next = work.resume()) await next.promise;
}

/** The error for a promise that nobody waits for. The promise's own failure must not end the process as well. */
export function unawaited({ promise, what }: Suspension, hint: string): Error {
  promise.then(undefined, () => {});
  return new Error(`${what} is asynchronous. ${hint}`);
}
