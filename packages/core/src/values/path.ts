import { childOf, isContainer, isIndex, type Key, valuesOf } from './containers.js';

/** Stands for every key of a container. It is a symbol, so a data key `*` is an ordinary key. */
export const WILDCARD: unique symbol = Symbol('*');

/** Where one value is: `['items', 0, 'sku']`. */
export type Path = readonly Key[];

/** A path that may hold wildcards: what a rule key such as `items.*.sku` means. */
export type Pattern = readonly (Key | typeof WILDCARD)[];

/** Trying every way to cut a client's key at its dots would take quadratic time. */
const MAX_DOTS_IN_KEY = 16;

/** Reads a dotted name. `\.` is a dot inside a key, and `\*` is a key that is a star. */
export function parsePattern(name: string): Pattern {
  if (!name.includes('\\')) return (name.includes('.') ? name.split('.') : [name]).map(segmentOf);
  return name.split(/(?<!\\)\./).map((text) => (text === '*' ? WILDCARD : text.replace(/\\([.*])/g, '$1')));
}

function segmentOf(text: string): Pattern[number] {
  return text === '*' ? WILDCARD : text;
}

/** Writes a key so that `parsePattern` reads it back as one plain segment. */
export function escapeKey(key: Key): string {
  return String(key).replace(/[.*]/g, '\\$&');
}

/** The dotted name that users see, as in error keys. */
export function nameOf(pattern: Pattern): string {
  let name = '';
  for (const [depth, key] of pattern.entries()) name += `${depth > 0 ? '.' : ''}${key === WILDCARD ? '*' : key}`;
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

/** The value at a path, or `undefined` where it is absent. A wildcard in it stands for no one value. */
export function readPath(data: unknown, path: Pattern): unknown {
  let value = data;
  for (const key of path) value = key === WILDCARD ? undefined : childOf(value, key);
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
 * The values at all the places that a pattern stands for, in input order. A wildcard takes only keys that exist; a name
 * after it gives `undefined` where it is absent.
 */
export function readAll(data: unknown, pattern: Pattern): readonly unknown[] {
  let values: readonly unknown[] = [data];
  for (const segment of pattern) {
    if (segment !== WILDCARD) values = values.map((value) => childOf(value, segment));
    else values = itemsIn(values);
  }
  return values;
}

/** The values of all the containers among some values. `flatMap()` takes several times as long. */
function itemsIn(values: readonly unknown[]): readonly unknown[] {
  if (values.length === 1 && isContainer(values[0])) return valuesOf(values[0]);
  const items: unknown[] = [];
  for (const value of values) if (isContainer(value)) for (const item of valuesOf(value)) items.push(item);
  return items;
}

/** The value under a dotted name; `undefined` where it is absent. A `*` gives a list, with `null` for absent values. */
export function readName(data: unknown, name: string): unknown {
  const pattern = parsePattern(name);
  const wildcard = pattern.indexOf(WILDCARD);
  const value = readPath(data, wildcard < 0 ? pattern : pattern.slice(0, wildcard));
  if (wildcard < 0) return value;
  return isContainer(value) ? readAll(data, pattern).map((item) => item ?? null) : undefined;
}
