import { childOf, isContainer, isIndex, type Key, keysOf } from './containers.js';

/** Stands for every key of a container. It is a symbol, so a data key `*` is an ordinary key. */
export const WILDCARD: unique symbol = Symbol('*');

/** Where one value is: `['items', 0, 'sku']`. */
export type Path = readonly Key[];

/** A path that may hold wildcards: what a rule key such as `items.*.sku` means. */
export type Pattern = readonly (Key | typeof WILDCARD)[];

/** Trying every way to cut a client's key at its dots would take quadratic time. */
const MAX_DOTS_IN_KEY = 16;

const NO_KEYS: readonly Key[] = [];

/** Reads a dotted name. `\.` is a dot inside a key, and `\*` is a key that is a star. */
export function parsePattern(name: string): Pattern {
  return name.split(/(?<!\\)\./).map((segment) => (segment === '*' ? WILDCARD : segment.replace(/\\([.*])/g, '$1')));
}

/** Writes a key so that `parsePattern` reads it back as one plain segment. */
export function escapeKey(key: Key): string {
  return String(key).replace(/[.*]/g, '\\$&');
}

/** The dotted name that users see, as in error keys. Wildcards take `keys`, from the left. */
export function nameOf(pattern: Pattern, keys: readonly Key[] = NO_KEYS): string {
  let name = '';
  for (let index = 0, used = 0; index < pattern.length; index++) {
    const segment = pattern[index];
    name += `${index > 0 ? '.' : ''}${segment === WILDCARD ? (keys[used++] ?? '*') : segment}`;
  }
  return name;
}

/** The keys behind a dotted name. The data tells an index from a name, and a dot inside a key from one between keys. */
export function pathOfName(name: string, data: unknown): Key[] {
  const segments = name.split('.');
  const path: Key[] = [];
  let container = data;
  for (let start = 0; start < segments.length; ) {
    const last = isContainer(container) ? Math.min(segments.length, start + MAX_DOTS_IN_KEY) : start;
    const isWholeKey = last === segments.length && childOf(container, segments.slice(start).join('.')) !== undefined;
    let end = isWholeKey ? last : start + 1;
    while (end <= last && childOf(container, segments.slice(start, end).join('.')) === undefined) end++;
    if (end > last) end = start + 1;
    const key = segments.slice(start, end).join('.');
    path.push(Array.isArray(container) && isIndex(key) ? Number(key) : key);
    container = childOf(container, key);
    start = end;
  }
  return path;
}

/** Puts keys in the place of a pattern's wildcards, from the left. Wildcards beyond the keys stay. */
export function fillWildcards(pattern: Pattern, keys: readonly Key[]): Pattern {
  let used = 0;
  return keys.length === 0
    ? pattern
    : pattern.map((segment) => (segment === WILDCARD ? (keys[used++] ?? segment) : segment));
}

/** The value at a pattern whose wildcards stand for `keys`, or `undefined` where it is absent. */
export function readPath(data: unknown, pattern: Pattern, keys: readonly Key[] = NO_KEYS): unknown {
  let value = data;
  for (let depth = 0, used = 0; depth < pattern.length; depth++) {
    const segment = pattern[depth];
    const key = typeof segment === 'symbol' ? keys[used++] : segment;
    if (key === undefined) return undefined;
    value = childOf(value, key);
  }
  return value;
}

/** Whether a path is one of those that a pattern stands for. */
export function matchesPath(pattern: Pattern, path: Pattern): boolean {
  return (
    pattern.length === path.length &&
    pattern.every((segment, index) => segment === WILDCARD || String(segment) === String(path[index]))
  );
}

/**
 * Calls `visit` for each place that a pattern stands for, in input order, with the keys that its wildcards took.
 * A wildcard takes only keys that exist; a name after it is visited even where it is absent.
 * The `keys` array is reused between calls.
 */
export function expandWildcards(
  data: unknown,
  pattern: Pattern,
  visit: (value: unknown, keys: readonly Key[]) => void,
): void {
  const keys: Key[] = [];
  const descend = (value: unknown, depth: number): void => {
    const segment = pattern[depth];
    if (segment === undefined) visit(value, keys);
    else if (segment !== WILDCARD) descend(childOf(value, segment), depth + 1);
    else if (isContainer(value)) {
      for (const key of keysOf(value)) {
        keys.push(key);
        descend((value as Record<Key, unknown>)[key], depth + 1);
        keys.pop();
      }
    }
  };
  descend(data, 0);
}

/** The value under a dotted name; `undefined` where it is absent. A `*` gives a list, with `null` for absent values. */
export function readName(data: unknown, name: string): unknown {
  const pattern = parsePattern(name);
  const wildcard = pattern.indexOf(WILDCARD);
  const value = readPath(data, wildcard < 0 ? pattern : pattern.slice(0, wildcard));
  if (wildcard < 0) return value;
  if (!isContainer(value)) return undefined;
  const items: unknown[] = [];
  expandWildcards(data, pattern, (item) => items.push(item ?? null));
  return items;
}
