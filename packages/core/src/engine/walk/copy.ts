import { type Container, isContainer, isPlainData, type Key, valuesOf } from '../../values/containers.js';
import { readyFor, shallowCopy } from '../../values/copy-map.js';
import { isFile } from '../../values/file.js';
import { isFilled } from '../../values/filled.js';
import type { Location } from './location.js';
import type { Run } from './run.js';

/** Stands in the output for a map under a wildcard. V8 is slow to build a large map and to list its keys. */
export class Entries {
  readonly keys: readonly string[];
  readonly items: readonly unknown[];

  constructor(keys: readonly string[], items: readonly unknown[]) {
    this.keys = keys;
    this.items = items;
  }

  /** An output with the map in the place of its entries. */
  static asMap<Output>(output: Output): Output {
    if (!(output instanceof Entries)) return output;
    const map = readyFor(output.keys);
    for (const [index, key] of output.keys.entries()) put(map, key, output.items[index]);
    return map as Output;
  }
}

/**
 * A copy of plain data that shares no container with it, and has no gaps. Instances of classes stay as they are.
 * With `at`, it is input, and is held to the depth limit.
 */
export function copyWhole(value: unknown, run: Run, at?: Location, depth = at?.depth ?? 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (!isPlainData(value)) return isFile(value) ? (run.engine.wrapFile?.(value) ?? value) : value;
  if (at && run.exceeded) return undefined;
  if (depth >= run.engine.settings.limits.depth && isFilled(value)) return at ? run.exceed('depth', at) : value;

  if (Array.isArray(value)) {
    const list = [...valuesOf(value)];
    for (let index = 0; index < list.length; index++)
      if (typeof list[index] === 'object') list[index] = copyWhole(list[index], run, at, depth + 1);
    return list;
  }
  const copy = shallowCopy(value) as Record<string, unknown>;
  for (const key in copy) {
    const child = copy[key];
    if (child === undefined || key === '__proto__') delete copy[key];
    else if (typeof child === 'object' && Object.hasOwn(copy, key)) copy[key] = copyWhole(child, run, at, depth + 1);
  }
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
