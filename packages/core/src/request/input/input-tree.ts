import {
  type Container,
  childOf,
  type DataMap,
  isContainer,
  isDense,
  isIndex,
  type Key,
  keysOf,
} from '../../values/containers.js';
import { copyMap, readyFor } from '../../values/copy-map.js';
import type { Path } from '../../values/path.js';
import type { Nesting } from './nesting.js';

/** A step in a field's name. `APPEND` is the `[]` of `tags[]`. */
export type Step = Key | typeof APPEND;

/** Stands for the next free index of a list. */
export const APPEND: unique symbol = Symbol('[]');

/** No list has an index from here on, so such a key is a name. */
const NO_INDEX = 2 ** 32 - 1;

type Entries = Record<Key, unknown>;

/**
 * Input under construction. It copies only the containers that it writes into, so their originals stay as they are.
 * Indexes make a list, and indexes with gaps a map that keeps them.
 */
export class InputTree {
  private readonly root: Branch;
  private readonly nesting: Nesting | undefined;

  /** With `nesting`, the paths are a client's, and it takes none once they exceed that. */
  constructor(from: DataMap, nesting?: Nesting) {
    this.root = new Branch(from);
    this.nesting = nesting;
  }

  /** Puts a value at a path; `undefined` removes it. A single value in the way gives way, and `__proto__` is never a key. */
  set(path: readonly Step[], value: unknown): void {
    if (path.includes('__proto__')) return;
    let branch = this.root;
    let depth = 0;
    for (; depth < path.length - 1; depth++) {
      const child = branch.open(path[depth] as Step);
      if (!child) break;
      branch = child;
    }
    if (this.nesting?.allows(path.length - 1 - depth, 1) === false) return;
    if (value !== undefined) branch.put(path[depth] as Step, path.slice(depth + 1).reduceRight(wrap, value));
    else if (depth === path.length - 1) branch.remove(path[depth] as Key);
  }

  /** The value at a path. Later changes leave it as it is. */
  get(path: Path): unknown {
    let parent: unknown = this.root;
    for (const key of path.slice(0, -1)) parent = childOf(parent instanceof Branch ? parent.entries : parent, key);
    const key = path.at(-1) as Key;
    return parent instanceof Branch ? parent.close(key) : childOf(parent, key);
  }

  /** The input as plain data. It ends the use of the tree. */
  toMap(): DataMap {
    return this.root.closeAll();
  }
}

/** A list or a map that nobody else has seen, so that the tree may write into it. */
class Branch {
  entries: Entries;
  /** A map's next free index, once its indexes have changed, so that it may have become a list. */
  private next: number | undefined = undefined;
  /** The keys of the entries that may be branches themselves. */
  private opened: Key[] | undefined = undefined;

  constructor(from: Container) {
    if (!Array.isArray(from)) this.entries = copyMap(from as DataMap);
    else this.entries = isDense(from) ? (from.slice() as object as Entries) : this.byIndex(from);
  }

  /** The container at a step, as a branch; `undefined` where there is none. */
  open(step: Step): Branch | undefined {
    if (step === APPEND) return undefined;
    const key = toKey(step);
    const child = this.entries[key];
    if (child instanceof Branch) return child;
    if (!isContainer(child) || !Object.hasOwn(this.entries, key)) return undefined;
    const branch = new Branch(child);
    this.entries[key] = branch;
    this.opened ??= [];
    this.opened.push(key);
    return branch;
  }

  put(step: Step, value: unknown): void {
    const key = this.makeRoomFor(step === APPEND ? step : toKey(step));
    this.entries[key] = value;
  }

  remove(key: Key): void {
    if (Array.isArray(this.entries)) this.entries = this.byIndex(this.entries);
    delete this.entries[key];
  }

  /** The value at a key, as plain data. */
  close(key: Key): unknown {
    const child = childOf(this.entries, key);
    if (!(child instanceof Branch)) return child;
    const entries = child.closeAll();
    this.entries[key] = child.next === undefined ? entries : listIfComplete(entries);
    return this.entries[key];
  }

  closeAll(): DataMap {
    for (const key of this.opened ?? []) this.close(key);
    return this.entries;
  }

  /** The key for a step. A list becomes a map for a name, and for an index that leaves a gap. */
  private makeRoomFor(key: Step): Key {
    if (Array.isArray(this.entries)) {
      if (key === APPEND) return this.entries.length;
      if (typeof key === 'number' && key <= this.entries.length) return key;
      this.entries = this.byIndex(this.entries);
    }
    if (typeof key === 'string' || Object.hasOwn(this.entries, key)) return key as Key;
    const next = this.next ?? Object.keys(this.entries).reduce(nextIndex, 0);
    const index = key === APPEND ? next : key;
    if (index > next) readyFor([index], this.entries);
    this.next = Math.max(next, index + 1);
    return index;
  }

  private byIndex(list: readonly unknown[]): Entries {
    this.next = list.length;
    return itemsByIndex(list);
  }
}

/** A map whose keys are 0…n-1 as a list; any other as it is. */
export function listIfComplete(map: DataMap): DataMap | unknown[] {
  if (!Object.hasOwn(map, 0)) return map;
  // Indexes come first among the keys, in their order.
  const keys = Object.keys(map);
  return keys.at(-1) === String(keys.length - 1) ? Object.values(map) : map;
}

/** A list's items in a map. A sparse array costs its items, never its length. */
export function itemsByIndex(list: readonly unknown[]): DataMap {
  const indexes = keysOf(list);
  const map = readyFor(indexes);
  for (const index of indexes) map[index] = list[index as number];
  return map;
}

/** A new container with one value. */
function wrap(value: unknown, step: Step): Container {
  const key = step === APPEND ? 0 : toKey(step);
  if (key === 0) return [value];
  const map: Entries = typeof key === 'number' ? readyFor([key]) : {};
  map[key] = value;
  return map;
}

/** An index as a number, and a name as it is. */
function toKey(key: Key): Key {
  const index = isIndex(key) ? Number(key) : NO_INDEX;
  return index < NO_INDEX ? index : key;
}

function nextIndex(next: number, name: string): number {
  const key = toKey(name);
  return typeof key === 'number' ? Math.max(next, key + 1) : next;
}
