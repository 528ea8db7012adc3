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
import { type Path, readPath } from '../../values/path.js';

/** A step in a field's name. `APPEND` is the `[]` of `tags[]`. */
export type Step = Key | typeof APPEND;

/** Stands for the next free index of a list. */
export const APPEND: unique symbol = Symbol('[]');

/** A list or a map that the tree may write into. */
type Branch = Record<Key, unknown>;

/**
 * Input under construction. It copies only the containers that it writes into, so their originals stay as they are.
 * Indexes make a list, and indexes with gaps a map that keeps them.
 */
export class InputTree {
  readonly #root: Branch;
  /** The containers that nobody else has seen. */
  readonly #own = new Set<unknown>();
  /** The maps whose indexes changed, so that they may have become lists, each with its next free index. */
  readonly #indexed = new Map<Branch, number>();

  constructor(from: DataMap = {}) {
    this.#root = copyMap(from);
  }

  /** Puts a value at a path; `undefined` removes it. A single value in the way gives way, and `__proto__` is never a key. */
  set(path: readonly Step[], value: unknown): void {
    if (path.includes('__proto__')) return;
    let branch = this.#root;
    let key = this.#keyFor(branch, path[0] as Step);
    let depth = 1;
    for (; depth < path.length; depth++) {
      const step = path[depth] as Step;
      const child = childOf(branch, key);
      if (!isContainer(child)) break;
      const writable = this.#writable(child, step, value === undefined && depth === path.length - 1);
      branch[key] = writable;
      branch = writable;
      key = this.#keyFor(branch, step);
    }
    if (value !== undefined) branch[key] = path.slice(depth).reduceRight(wrap, value);
    else if (depth === path.length) delete branch[key];
  }

  /** The value at a path. Later changes leave it as it is. */
  get(path: Path): unknown {
    const parent = readPath(this.#root, path.slice(0, -1)) as Branch;
    const key = path.at(-1) as Key;
    const value = childOf(parent, key);
    if (!this.#own.has(value)) return value;
    parent[key] = this.#release(value as Branch);
    return parent[key];
  }

  /** The input as plain data. It ends the use of the tree. */
  toMap(): DataMap {
    this.#indexed.delete(this.#root);
    return this.#release(this.#root) as DataMap;
  }

  /** A container, or its copy, as the tree's own and of a kind that can take a step or lose it. */
  #writable(container: Container, step: Step, isRemoval: boolean): Branch {
    const isOwn = this.#own.has(container);
    let branch: object;
    if (!Array.isArray(container)) branch = isOwn ? container : copyMap(container as DataMap);
    else if (!isRemoval && leavesNoGap(container, step) && (isOwn || isDense(container))) {
      branch = isOwn ? container : container.slice();
    } else {
      branch = itemsByIndex(container);
      this.#indexed.set(branch as Branch, container.length);
    }
    if (branch !== container) this.#own.add(branch);
    return branch as Branch;
  }

  #keyFor(branch: Branch, step: Step): Key {
    if (Array.isArray(branch)) return step === APPEND ? branch.length : step;
    if (step !== APPEND && (!isIndex(step) || Object.hasOwn(branch, step))) return step;
    const next = this.#indexed.get(branch) ?? Object.keys(branch).reduce(nextIndex, 0);
    const key = step === APPEND ? next : step;
    this.#indexed.set(branch, nextIndex(next, key));
    readyFor([key], branch);
    return key;
  }

  #release(branch: Branch): unknown {
    this.#own.delete(branch);
    for (const key of Array.isArray(branch) ? branch.keys() : Object.keys(branch)) {
      const child = branch[key];
      if (typeof child === 'object' && this.#own.has(child)) branch[key] = this.#release(child as Branch);
    }
    return this.#indexed.delete(branch) ? listIfComplete(branch) : branch;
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
  if (step === APPEND || step === 0 || step === '0') return [value];
  const map = readyFor([step]);
  map[step] = value;
  return map;
}

function nextIndex(next: number, key: Key): number {
  return isIndex(key) && Number(key) < 2 ** 32 ? Math.max(next, Number(key) + 1) : next;
}

function leavesNoGap(list: readonly unknown[], step: Step): boolean {
  return step === APPEND || (isIndex(step) && Number(step) <= list.length);
}
