import { type DataMap, isIndex, type Key } from './containers.js';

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

/** A copy of a map that shares its values, without the key `__proto__`. */
export function copyMap(map: DataMap): Record<string, unknown> {
  const keys = Object.keys(map);
  const copy = readyFor(keys);
  for (const key of keys) if (key !== '__proto__') copy[key] = map[key];
  return copy;
}
