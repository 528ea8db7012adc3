import { AssertionError } from 'node:assert';
import { inspect, isDeepStrictEqual } from 'node:util';
import { outputOf } from '../engine/run/results.js';
import { FAILED } from '../engine/walk/location.js';
import type { Place } from '../engine/walk/place.js';
import { ENDED } from '../engine/walk/run.js';
import type { Awaitable } from '../request/class/form-request.js';
import { defaultFactory, ENVIRONMENT, type ValidatorFactory } from '../validator/factory.js';
import { andThen, isThenable } from '../values/thenable.js';

const RUNS = ['first use (walked)', 'second use (compiled)', 'third use (cached)'];

type Run<Result> = (factory: ValidatorFactory) => Awaitable<Result>;

/** What one of the three calls gave. */
export interface Round<Result> {
  readonly result: Result;
  /** `typed()` of each validation in it that passed. */
  readonly typed: readonly unknown[];
  /** Whether it ran generated code, or had only rules for a single value, which need none. */
  readonly isWarm: boolean;
}

/**
 * Calls `run` three times and returns its result. Rules are walked on their first use, compiled on their second and
 * found in the cache on their third. It throws if the results or the `typed()` values differ, or if no generated code
 * ran. Await it if `run` is asynchronous.
 *
 * ```ts
 * const message = coldAndWarm((factory) => factory.make({ seats: 5 }, { seats: 'even' }).errors().first());
 * ```
 */
export function coldAndWarm<Result>(run: (factory: ValidatorFactory) => Result, factory = defaultFactory): Result {
  return andThen(runThreeTimes(run, factory), (rounds) => {
    const lines = describeDisagreement(rounds);
    if (lines) throw new AssertionError({ message: ['The cold and warm runs disagree:', ...lines].join('\n  ') });
    assertWarm(rounds);
    return rounds[0]?.result;
  }) as Result;
}

/** A cold round and two warm ones, each begun after the one before has ended. */
export function runThreeTimes<Result>(run: Run<Result>, factory: ValidatorFactory): Awaitable<Round<Result>[]> {
  // Configuring a factory empties its caches, so the first round is cold even if an earlier test used the same rules.
  factory.configure({});
  const next = () => watch(run, factory);
  return andThen(next(), (cold) => andThen(next(), (warm) => andThen(next(), (cached) => [cold, warm, cached])));
}

function watch<Result>(run: Run<Result>, factory: ValidatorFactory): Awaitable<Round<Result>> {
  const { watchers } = factory[ENVIRONMENT];
  const tops: Place[] = [];
  const stop = (): void => void watchers.splice(watchers.indexOf(tops), 1);
  const roundOf = (result: Result): Round<Result> => ({
    result,
    typed: tops.filter(hasPassed).map((top) => outputOf(top, true)),
    isWarm: tops.some(({ node }) => !node.children || node.children.code),
  });

  watchers.push(tops);
  let result: Awaitable<Result> | undefined;
  try {
    result = run(factory);
    return isThenable(result) ? Promise.resolve(result).then(roundOf).finally(stop) : roundOf(result);
  } finally {
    if (!isThenable(result)) stop();
  }
}

function hasPassed({ run, status }: Place): boolean {
  return run.turn === ENDED && !run.exceeded && !(status & FAILED);
}

/** What is wrong with three rounds, in a few lines, or `undefined` if they prove that both ways agree. */
export function describeDisagreement(rounds: readonly Round<unknown>[]): string[] | undefined {
  for (const part of ['result', 'typed'] as const) {
    if (rounds.every((round) => isDeepStrictEqual(round[part], rounds[0]?.[part]))) continue;
    return rounds.map((round, index) => `${RUNS[index]}: ${part === 'typed' ? 'typed() ' : ''}${show(round[part])}`);
  }
  return undefined;
}

/** Throws where the later rounds were as cold as the first, so that their agreement proves nothing. */
export function assertWarm(rounds: readonly Round<unknown>[]): void {
  if (rounds.at(-1)?.isWarm) return;
  throw new AssertionError({
    message:
      'No generated code ran, so nothing was compared. Validate with the factory that is passed in, do not change ' +
      'that factory or the rules between the runs, and let Node generate code from strings.',
  });
}

/** A value on one line, as it would be written in code. */
export function show(value: unknown): string {
  return inspect(value, { depth: 8, breakLength: Number.POSITIVE_INFINITY, compact: true });
}
