import { abandon } from '../../values/thenable.js';
import type { Task } from '../walk/findings.js';
import { EXCLUDED, rankAt, UNDECIDED } from '../walk/location.js';
import type { Place } from '../walk/place.js';

/** A promise that a run must wait for, and what to call it where nobody is waiting. */
export interface Suspension {
  readonly promise: PromiseLike<unknown>;
  readonly what: string;
}

/**
 * Work that stops at each promise and goes on with its result, so that the same code serves callers that can wait and
 * callers that cannot.
 */
export type Work<Result = void> = Generator<Suspension, Result, unknown>;

/** Does some work. It returns a promise only where there is something to wait for. */
export function finish<Result>(work: Work<Result>, answer?: unknown): Result | Promise<Result> {
  const next = work.next(answer);
  return next.done ? next.value : Promise.resolve(next.value.promise).then((result) => finish(work, result));
}

/** The tasks in Laravel's order. The walk meets them row by row, while Laravel goes field by field. */
export function inTurn(tasks: Task<Place>[]): Task<Place>[] {
  for (let index = 1; index < tasks.length; index++) {
    if ((tasks[index - 1] as Task<Place>).rank > (tasks[index] as Task<Place>).rank) {
      return tasks.sort((left, right) => left.rank - right.rank);
    }
  }
  return tasks;
}

/** Whether a task's place, or one above it, was excluded before its turn. */
export function isSkipped({ place, rank }: Task<Place>): boolean {
  for (let each: Place | undefined = place; each && each.status & UNDECIDED; each = each.parent) {
    if (each.status & EXCLUDED && rankAt(each) <= rank) return true;
  }
  return false;
}

/** The error for a promise that nobody waits for. The promise's own failure must not end the process as well. */
export function unawaited({ promise, what }: Suspension, hint: string): Error {
  abandon(promise);
  return new Error(`${what} is asynchronous. ${hint}`);
}
