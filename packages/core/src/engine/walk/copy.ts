import {
  type Container,
  childOf,
  isContainer,
  isDense,
  isPlainData,
  type Key,
  keysOf,
  valuesOf,
} from '../../values/containers.js';
import { readyFor } from '../../values/copy-map.js';
import { isFile } from '../../values/file.js';
import type { Location } from './location.js';
import type { Run } from './run.js';

/**
 * A copy of plain data that shares no container with it, and has no gaps. Instances of classes stay as they are.
 * With `at`, it is input, and is held to the depth limit.
 */
export function copyWhole(value: unknown, run: Run, at?: Location, depth = at?.depth ?? 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!isPlainData(value)) return isFile(value) ? (run.engine.wrapFile?.(value) ?? value) : value;
  if (depth < run.engine.settings.limits.depth && isDense(value) && value.every(isSingle)) return value.slice();

  if (at && run.exceeded) return undefined;
  const keys = keysOf(value);
  if (keys.length > 0 && depth >= run.engine.settings.limits.depth) return at ? run.exceed('depth', at) : value;
  if (Array.isArray(value)) return keys.map((key) => copyWhole(value[key as number], run, at, depth + 1));
  const copy = readyFor(keys);
  for (const key of keys) put(copy, key, copyWhole(childOf(value, key), run, at, depth + 1));
  return copy;
}

/** A value as the app's code gets it. The client chooses the indexes of a list with gaps, so a loop over it may not end. */
export function withoutGaps<Value>(value: Value, run: Run): Value {
  return run.mayHaveGaps && typeof value === 'object' ? closed(value, run) : value;
}

function closed<Value>(value: Value, run: Run): Value {
  return run.once(() => copyWhole(value, run) as Value, value);
}

/** `__proto__` is left out: code that merges the output into another object would change that object's prototype. */
export function put(output: Container, key: Key, value: unknown): void {
  if (value !== undefined && key !== '__proto__') (output as Record<Key, unknown>)[key] = value;
}

/** Whether a value is a map, or a list with maps or lists in it. */
export function holdsContainers(value: unknown): boolean {
  if (!Array.isArray(value)) return isContainer(value) && isPlainData(value);
  return valuesOf(value).some((item) => typeof item === 'object' && item !== null && isPlainData(item));
}

function isSingle(value: unknown): boolean {
  return typeof value !== 'object';
}
