import { BoundedCache } from '../values/bounded-cache.js';
import { childOf, isContainer, isDense, keysOf } from '../values/containers.js';
import { areAllDifferent, identityOf, LooseTally } from '../values/equality.js';
import { isFilled } from '../values/filled.js';
import { expandWildcards, type Pattern, readPath, WILDCARD } from '../values/path.js';
import { toText } from '../values/text.js';
import type { RuleDefinition } from './definition.js';

type Tally = Pick<LooseTally, 'count'>;
type Counter = (data: unknown) => Tally;

const MAX_DEPTH = 64;

const EACH_ONCE: Tally = { count: () => 1 };

const counters = new BoundedCache<string, Counter>(200);

/** A run remembers a tally by its function, and `Rule.forEach` may build the same rule anew for every item. */
function shared(identity: readonly unknown[], counter: Counter): Counter {
  return counters.remember(JSON.stringify(identity), () => counter);
}

/** Laravel compares with the ends of the data only: single values and empty containers. */
function isLeaf(value: unknown): boolean {
  return value !== undefined && !(isContainer(value) && isFilled(value));
}

/** The list at a pattern whose only wildcard is its end, where it holds only single values, as most do. */
function flatListAt(data: unknown, pattern: Pattern): readonly unknown[] | undefined {
  const list = pattern.indexOf(WILDCARD) === pattern.length - 1 && readPath(data, pattern.slice(0, -1));
  return isDense(list) && list.every((item) => typeof item !== 'object') ? list : undefined;
}

function leavesAt(data: unknown, pattern: Pattern): unknown[] {
  const leaves: unknown[] = [];
  expandWildcards(data, pattern, (value) => isLeaf(value) && leaves.push(value));
  return leaves;
}

/** Like `leavesAt`, but a wildcard stands for one level or more, as it does in Laravel's `in_array`. */
function leavesBelow(data: unknown, pattern: Pattern): unknown[] {
  const leaves: unknown[] = [];
  const above: unknown[] = [];
  const search = (value: unknown, matched: readonly number[]): void => {
    if (isLeaf(value) && matched.includes(pattern.length)) leaves.push(value);
    if (!isContainer(value) || above.length > MAX_DEPTH || above.includes(value)) return;
    above.push(value);
    const afterAnyKey = matchFurther(pattern, matched);
    for (const key of keysOf(value)) {
      const next = pattern.includes(String(key)) ? matchFurther(pattern, matched, String(key)) : afterAnyKey;
      if (next.length > 0) search(childOf(value, key), next);
    }
    above.pop();
  };
  search(data, [0]);
  return leaves;
}

/** How many of a pattern's segments may be matched after one more key, from how many were before it. */
function matchFurther(pattern: Pattern, matched: readonly number[], key?: string): number[] {
  const staying = matched.filter((count) => pattern[count - 1] === WILDCARD);
  const moving = matched.filter(
    (count) => pattern[count] === WILDCARD || (key !== undefined && pattern[count] === key),
  );
  return [...new Set([...staying, ...moving.map((count) => count + 1)])];
}

function tallyBy(identify: (value: unknown) => unknown, values: readonly unknown[]): Tally {
  const counts = new Map<unknown, number>();
  for (const key of values.map((value) => identify(value))) counts.set(key, (counts.get(key) ?? 0) + 1);
  return { count: (value) => counts.get(identify(value)) ?? 0 };
}

function caselessIdentityOf(value: unknown): unknown {
  const text = toText(value)?.toLowerCase();
  return identityOf(text?.includes('ς') ? text.replaceAll('ς', 'σ') : (text ?? value));
}

/** Rules that look for a value among those under a wildcard. Each counts them once in a run. */
export const siblingRules: readonly RuleDefinition[] = [
  {
    name: 'distinct',
    build(parameters, { siblings }) {
      const options = parameters.options('strict', 'ignore_case');
      const identify = options.has('ignore_case') ? caselessIdentityOf : options.has('strict') ? identityOf : undefined;
      const tally = shared(['distinct', siblings, ...options], (data) => {
        const values = flatListAt(data, siblings) ?? leavesAt(data, siblings);
        if (areAllDifferent(values, identify)) return EACH_ONCE;
        return identify ? tallyBy(identify, values) : new LooseTally(values);
      });
      const reads = [siblings];
      return { check: (value, context) => !isLeaf(value) || context.once(tally, reads).count(value) <= 1 };
    },
  },
  {
    name: 'in_array',
    maxParameters: 1,
    build(parameters, { pattern }) {
      const other = parameters.field(0);
      // Inside a row's `Rule.object`, the list is that row's own.
      const scope = parameters.text(0).startsWith('/') ? [] : (parameters.scope ?? []);
      const isInRow = scope.includes(WILDCARD);
      const list = isInRow ? other.slice(scope.length) : other;
      const tally = shared(
        ['in_array', pattern, list],
        (data) => new LooseTally(flatListAt(data, list) ?? leavesBelow(data, list)),
      );
      const reads = [other.includes(WILDCARD) ? other.slice(0, other.indexOf(WILDCARD) + 1) : other];
      return {
        check: (value, context) =>
          (isInRow ? context.derive(scope, tally) : context.once(tally, reads)).count(value) > 0,
        placeholders: (context) => ({
          other: context.label(other.map((key, depth) => (key === WILDCARD && depth >= scope.length ? '*' : key))),
        }),
      };
    },
  },
];
