import { isThenable } from '../../values/thenable.js';

/** Work in which `yield` stands for `await`, but waits only for a promise. */
// biome-ignore lint/suspicious/noExplicitAny: TypeScript has one type for all of a generator's `yield`s
export type Steps<Result> = Generator<unknown, Result, any>;

/** Runs some steps. It gives a promise only where one of them does: a needless `await` costs more than most hooks. */
export function drive<Result>(steps: Steps<Result>, first = steps.next()): Result | Promise<Result> {
  for (let step = first; ; step = steps.next(step.value)) {
    if (step.done) return step.value;
    if (isThenable(step.value)) return wait(steps, step.value);
  }
}

function wait<Result>(steps: Steps<Result>, pending: PromiseLike<unknown>): Promise<Result> {
  return Promise.resolve(pending).then(
    (value) => drive(steps, steps.next(value)),
    (error) => drive(steps, steps.throw(error)),
  );
}

/** `then()` for a value that need not be a promise. */
export function andThen<Value, Result>(
  value: Value | PromiseLike<Value>,
  next: (value: Value) => Result | Promise<Result>,
): Result | Promise<Result> {
  return isThenable(value) ? Promise.resolve(value as PromiseLike<Value>).then(next) : next(value);
}
