import { BoundedCache } from '../values/bounded-cache.js';
import { childOf, isContainer, isDense, keysOf, valuesOf } from '../values/containers.js';
import { isNumeric } from '../values/decimal.js';
import { asCaselessText, asIs, asNumber, asText, type Comparable, identityOf } from '../values/equality.js';
import { isFilled } from '../values/filled.js';
import { type Pattern, readPath, WILDCARD } from '../values/path.js';
import type { RuleContext, RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';
import { exactCheck, isRounded } from './rounded.js';

/** Finds the identities of some values in the data. */
type Collector = (data: unknown) => ReadonlySet<unknown>;

const MAX_DEPTH = 64;

/** Comparing with up to so many values is quicker than hashing one. */
const FEW = 16;

const NONE: ReadonlySet<unknown> = new Set();

/** A run remembers a result by its function, and `Rule.forEach` may build the same rule anew for every item. */
const collectors = new BoundedCache<string, Collector>(200);

/** `in_array` compares with the ends of the data only: single values and empty containers. */
function isLeaf(value: unknown): boolean {
  return value !== undefined && !(isContainer(value) && isFilled(value));
}

/** The list at a pattern whose only wildcard is its end, where it holds only single values, as most do. */
function flatListAt(data: unknown, pattern: Pattern): readonly unknown[] | undefined {
  const list = pattern.indexOf(WILDCARD) === pattern.length - 1 && readPath(data, pattern.slice(0, -1));
  return isDense(list) && list.every((item) => typeof item !== 'object') ? list : undefined;
}

/** The leaves under a pattern whose wildcards stand for one level or more, as they do in Laravel's `in_array`. */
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

/** The identities that occur more than once. */
function repeatsIn(identities: readonly unknown[]): ReadonlySet<unknown> {
  const seen = identities.length > FEW ? new Set<unknown>() : undefined;
  const repeats = identities.filter((identity, index) =>
    seen ? seen.size === seen.add(identity).size : identities.indexOf(identity) < index,
  );
  return repeats.length > 0 ? new Set(repeats) : NONE;
}

function distinctComparable(options: ReadonlySet<string>, isNumber: boolean): Comparable {
  if (options.has('ignore_case')) return isNumber ? asNumber : asCaselessText;
  if (options.has('strict')) return asIs;
  return isNumber ? asNumber : asText;
}

/** Rules that look for a value among those under a wildcard. Each collects them once in a run. */
export const siblingRules: readonly RuleDefinition[] = [
  namedRule('distinct', (parameters, field) => {
    const options = parameters.options('strict', 'ignore_case');
    const comparable = distinctComparable(options, field.is('numeric'));
    const name = JSON.stringify([field.pattern, field.is('numeric'), ...options]);
    // Rows that differ only in keys which are dropped would reach the handler as equal ones.
    const partOf = (value: unknown, context: RuleContext): unknown =>
      typeof value === 'object' && comparable !== asIs ? context.ruledPart(value) : value;
    const innerIdentities = (): Map<unknown, string> => new Map();
    const identify = (value: unknown, context: RuleContext): unknown =>
      identityOf(value, comparable, typeof value === 'object' ? context.once(innerIdentities) : undefined);
    const findRepeats = (values: readonly unknown[], context: RuleContext): ReadonlySet<unknown> =>
      repeatsIn(values.map((value) => identify(partOf(value, context), context)));
    const hasRepeats = (items: unknown, context: RuleContext): boolean =>
      isContainer(items) && repeatsIn(valuesOf(items).map((item) => identify(item, context))).size > 0;
    const isSingle = !field.pattern.includes(WILDCARD);
    const isList = isSingle && (field.parametersOf('list') ?? field.parametersOf('array')) !== undefined;
    return {
      check(given, context) {
        // A child's condition or alternative may have changed it.
        const value = typeof given === 'object' ? context.read(field.pattern) : given;
        // Inside `Rule.lazy()`, only the place tells whether there is a wildcard above.
        if (isList || (isSingle && context.keys.length === 0)) return !hasRepeats(partOf(value, context), context);
        const repeats = context.amongRows(name, findRepeats);
        return repeats.size === 0 || !repeats.has(identify(partOf(value, context), context));
      },
      readsItems: isList,
      readsRows: true,
      messageKey: (value) => (isRounded(value) ? 'inexact' : undefined),
    };
  }),
  namedRule('in_array', { maxParameters: 1 }, (parameters, field) => {
    const other = parameters.field(0);
    // Inside a `Rule.object`, the list is that object's own.
    const scope = parameters.text(0).startsWith('/') ? [] : (parameters.scope ?? []);
    const list = other.slice(scope.length);
    const collectorOf = (comparable: Comparable): Collector =>
      collectors.remember(JSON.stringify([field.pattern, list, comparable === asNumber]), () => (data) => {
        const items = (flatListAt(data, list) ?? leavesBelow(data, list)).filter((item) => !isRounded(item));
        return new Set(items.map((item) => identityOf(item, comparable)));
      });
    const [texts, numbers] = [collectorOf(asText), collectorOf(asNumber)];
    const firstItem = other.map((key) => (key === WILDCARD ? 0 : key));
    return {
      ...exactCheck((value, context) => {
        if (isRounded(value)) return false;
        if (context.derive(scope, texts).has(identityOf(value, asText))) return true;
        const isNumber = isNumeric(value) && (field.is('numeric') || context.outlineOf(firstItem)?.is('numeric'));
        return isNumber === true && context.derive(scope, numbers).has(identityOf(value, asNumber));
      }),
      readsRows: true,
      placeholders: (context) => ({
        other: context.label(other.map((key, depth) => (key === WILDCARD && depth >= scope.length ? '*' : key))),
      }),
    };
  }),
];
