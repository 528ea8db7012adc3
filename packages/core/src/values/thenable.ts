/** Whether a value must be awaited. Query builders and other libraries' promises count. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as PromiseLike<unknown>).then === 'function';
}

/** Keeps a promise that nobody will wait for from ending the process when it rejects. */
export function abandon(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

/** The result of a callback that must not be `async`. `callback` begins the error's sentence. */
export function refusePromise<Result>(result: Result, callback: string): Result {
  if (!isThenable(result)) return result;
  abandon(result);
  throw new TypeError(`${callback} returned a promise. Await the answer beforehand, as in rules(), and pass it in.`);
}

/**
 * `then()` for a value that need not be a promise. It gives one only for one: a needless `await` costs more than most
 * hooks. `next` also gets `context`, so that it need not be a closure.
 */
export function andThen<Value, Result, Context = undefined>(
  value: Value | PromiseLike<Value>,
  next: (value: Value, context: Context) => Result | Promise<Result>,
  context?: Context,
): Result | Promise<Result> {
  return isThenable(value)
    ? later(value as PromiseLike<Value>, next, context as Context)
    : next(value, context as Context);
}

async function later<Value, Result, Context>(
  value: PromiseLike<Value>,
  next: (value: Value, context: Context) => Result | Promise<Result>,
  context: Context,
): Promise<Result> {
  return next(await value, context);
}
