import { AssertionError } from 'node:assert';
import { inspect, isDeepStrictEqual } from 'node:util';
import { defaultFactory, type ValidatorFactory } from '../validator/factory.js';
import { isThenable } from '../values/thenable.js';

const RUNS = ['first use (interpreted)', 'second use (compiled)', 'third use (cached)'];

/**
 * Calls `run` three times and returns its result, or throws if the results differ. Rules are interpreted on their first
 * use, compiled on their second and found in the cache on their third. Await it if `run` is asynchronous.
 *
 * ```ts
 * const message = coldAndWarm((factory) => factory.make({ seats: 5 }, { seats: 'even' }).errors().first());
 * ```
 */
export function coldAndWarm<Result>(run: (factory: ValidatorFactory) => Result, factory?: ValidatorFactory): Result;
export function coldAndWarm(run: (factory: ValidatorFactory) => unknown, factory = defaultFactory): unknown {
  const results = runThreeTimes(run, factory);
  return Array.isArray(results) ? agreedResult(results) : results.then(agreedResult);
}

/** The results of a cold run and two warm ones, each begun after the one before has ended. */
export function runThreeTimes<Result>(
  run: (factory: ValidatorFactory) => Result | PromiseLike<Result>,
  factory: ValidatorFactory,
): Result[] | Promise<Result[]> {
  // Configuring a factory empties its caches, so the first run is cold even if an earlier test used the same rules.
  factory.configure({});
  const first = run(factory);
  if (!isThenable(first)) return [first, run(factory) as Result, run(factory) as Result];
  return Promise.resolve(first as PromiseLike<Result>).then(async (cold) => [
    cold,
    await run(factory),
    await run(factory),
  ]);
}

/** One line for each run's result, or `undefined` if they are all equal. */
export function describeDisagreement(results: readonly unknown[]): string[] | undefined {
  if (results.every((result) => isDeepStrictEqual(result, results[0]))) return undefined;
  return results.map((result, index) => `${RUNS[index]}: ${show(result)}`);
}

/** A value on one line, as it would be written in code. */
export function show(value: unknown): string {
  return inspect(value, { depth: 8, breakLength: Number.POSITIVE_INFINITY, compact: true });
}

function agreedResult(results: readonly unknown[]): unknown {
  const lines = describeDisagreement(results);
  if (!lines) return results[0];
  throw new AssertionError({
    message: ['The cold and warm runs disagree:', ...lines].join('\n  '),
    expected: results[0],
    actual: results.find((result) => !isDeepStrictEqual(result, results[0])),
    operator: 'deepStrictEqual',
  });
}
