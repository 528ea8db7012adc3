import { type Container, type DataMap, isDense, isIndex, type Key, keysOf } from './containers.js';

/** The greatest small integer. With a greater one, V8 optimises and discards `readyFor()` and its callers without end. */
const HUGE_INDEX = 2 ** 30 - 1;

/** Up to this index, or from this many keys on, a map wastes too little room to matter. */
const SMALL_INDEX = 20;
const MANY_KEYS = 1000;

/**
 * Readies a map for some keys. V8 would set 12 kB aside for the one key of `{ 1000: 'a' }`, and a body can hold 80,000
 * of those. It never does so for an object that has once had a huge index.
 */
export function readyFor(keys: readonly Key[], map: Record<Key, unknown> = {}): Record<Key, unknown> {
  // Indexes come first among the keys.
  const hasGaps = keys.length < MANY_KEYS && isIndex(keys[0] ?? '') && keys.some((key) => Number(key) > SMALL_INDEX);
  if (!hasGaps || HUGE_INDEX in map) return map;
  map[HUGE_INDEX] = 0;
  delete map[HUGE_INDEX];
  return map;
}

/** The same for an empty list that may get gaps. */
export function listReadyFor(indexes: readonly Key[]): unknown[] {
  const list: unknown[] = [];
  if (indexes.at(-1) === indexes.length - 1) return list;
  readyFor(indexes, list as never);
  list.length = 0;
  return list;
}

/** A copy of a map that shares its values, without the key `__proto__`. */
export function copyMap(map: DataMap): Record<string, unknown> {
  const keys = Object.keys(map);
  const copy = readyFor(keys);
  for (const key of keys) if (key !== '__proto__') copy[key] = map[key];
  return copy;
}

/** `Object.fromEntries()` for keys that a client has chosen. */
export function mapOf(entries: readonly (readonly [Key, unknown])[]): Record<string, unknown> {
  const map = readyFor(entries.map(([key]) => key));
  for (const [key, value] of entries) {
    if (key !== '__proto__') map[key] = value;
    else Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  }
  return map;
}

/** Whether a map may have an index among its keys, so that it must not be spread. */
export function mayHaveIndexes(map: DataMap): boolean {
  for (const first in map) return first.charCodeAt(0) <= 57;
  return false;
}

/** A copy of a container that shares its values. A sparse array costs its items, never its length. */
export function shallowCopy(container: Container): Container {
  if (Array.isArray(container)) return isDense(container) ? container.slice() : listWithGaps(container);
  return mayHaveIndexes(container as DataMap) ? mapOf(Object.entries(container)) : { ...container };
}

/** A list that has the values of a container under their indexes. */
export function listWithGaps(container: Container): unknown[] {
  const indexes = keysOf(container);
  const list = listReadyFor(indexes);
  for (const index of indexes) list[index as number] = (container as DataMap)[index];
  return list;
}
