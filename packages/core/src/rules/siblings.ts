import { childOf, isContainer, keysOf } from '../values/containers.js';
import { identityOf, LooseTally } from '../values/equality.js';
import { isFilled } from '../values/filled.js';
import { expandWildcards, type Pattern, WILDCARD } from '../values/path.js';
import { toText } from '../values/text.js';
import type { RuleDefinition } from './definition.js';

const MAX_DEPTH = 64;

/** Laravel compares with the ends of the data only: single values and empty containers. */
function isLeaf(value: unknown): boolean {
  return value !== undefined && !(isContainer(value) && isFilled(value));
}

function leavesAt(data: unknown, pattern: Pattern): unknown[] {
  const leaves: unknown[] = [];
  expandWildcards(data, pattern, (value) => isLeaf(value) && leaves.push(value));
  return leaves;
}

/** Like `leavesAt`, but a wildcard stands for one level or more, as it does in Laravel's `in_array`. */
function leavesBelow(data: unknown, pattern: Pattern): unknown[] {
  const leaves: unknown[] = [];
  const search = (value: unknown, matched: readonly number[], depth: number): void => {
    if (isLeaf(value) && matched.includes(pattern.length)) leaves.push(value);
    if (!isContainer(value) || depth > MAX_DEPTH) return;
    for (const key of keysOf(value)) {
      const next = matched.flatMap((count) => [
        ...(pattern[count - 1] === WILDCARD ? [count] : []),
        ...(pattern[count] === WILDCARD || pattern[count] === String(key) ? [count + 1] : []),
      ]);
      if (next.length > 0) search(childOf(value, key), [...new Set(next)], depth + 1);
    }
  };
  search(data, [0], 0);
  return leaves;
}

function tallyBy(identify: (value: unknown) => unknown, values: readonly unknown[]): Pick<LooseTally, 'count'> {
  const counts = new Map<unknown, number>();
  for (const key of values.map((value) => identify(value))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return { count: (value) => counts.get(identify(value)) ?? 0 };
}

function caselessIdentityOf(value: unknown): unknown {
  return identityOf(toText(value)?.toLowerCase().replaceAll('ς', 'σ') ?? value);
}

/** Rules that look for a value among those under a wildcard. Each counts them once in a run. */
export const siblingRules: readonly RuleDefinition[] = [
  {
    name: 'distinct',
    build(parameters, { pattern }) {
      const options = parameters.options('strict', 'ignore_case');
      const identify = options.has('ignore_case') ? caselessIdentityOf : options.has('strict') && identityOf;
      const tally = (data: unknown): Pick<LooseTally, 'count'> =>
        identify ? tallyBy(identify, leavesAt(data, pattern)) : new LooseTally(leavesAt(data, pattern));
      return { check: (value, context) => !isLeaf(value) || context.once(tally).count(value) <= 1 };
    },
  },
  {
    name: 'in_array',
    build(parameters) {
      const other = parameters.field(0);
      const tally = (data: unknown): LooseTally => new LooseTally(leavesBelow(data, other));
      return {
        check: (value, context) => context.once(tally).count(value) > 0,
        placeholders: (context) => ({ other: context.label(other.map((key) => (key === WILDCARD ? '*' : key))) }),
      };
    },
  },
];
