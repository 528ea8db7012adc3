import { type Container, type DataMap, isContainer, isIndex, type Key, keysOf } from '../../values/containers.js';
import { type Path, readPath } from '../../values/path.js';

/** A step in a field's name. `APPEND` is the `[]` of `tags[]`. */
export type Step = Key | typeof APPEND;

/** Stands for the next free index of a list. */
export const APPEND: unique symbol = Symbol('[]');

/** Input under construction. It copies only the containers that it writes into, so their originals stay as they are. */
export class InputTree {
  readonly #children = new Map<string, unknown>();
  #nextIndex = 0;

  constructor(from: Container = []) {
    for (const key of keysOf(from)) this.#put(key, (from as DataMap)[key]);
  }

  /** Puts a value at a path. A single value that stands in the way gives way, and `__proto__` is never a key. */
  set(path: readonly Step[], value: unknown): void {
    if (path.includes('__proto__')) return;
    let tree: InputTree = this;
    for (const step of path.slice(0, -1)) tree = tree.#branch(step);
    tree.#put(path.at(-1) as Step, value);
  }

  /** The value at a path, as plain data. */
  get(path: Path): unknown {
    let tree: InputTree = this;
    for (const [depth, key] of path.entries()) {
      const child = tree.#children.get(String(key));
      if (!(child instanceof InputTree)) return readPath(child, path.slice(depth + 1));
      if (depth === path.length - 1) tree.#children.set(String(key), child.#built());
      else tree = child;
    }
    return tree.#children.get(String(path.at(-1)));
  }

  /** Removes the value that a path leads to. */
  delete(path: Path): void {
    let tree: InputTree = this;
    for (const key of path.slice(0, -1)) tree = tree.#branch(key);
    tree.#children.delete(String(path.at(-1)));
  }

  /** The input as plain data. A branch with the keys 0…n-1 is an array; one with gaps keeps its keys in a map. */
  toMap(): DataMap {
    const entries = Array.from(this.#children);
    return Object.fromEntries(
      entries.map(([key, child]) => [key, child instanceof InputTree ? child.#built() : child]),
    );
  }

  #built(): Container {
    const map = this.toMap();
    const isList = this.#nextIndex > 0 && this.#nextIndex === this.#children.size && Object.keys(map).every(isIndex);
    return isList ? Object.values(map) : map;
  }

  #branch(step: Step): InputTree {
    const child = step === APPEND ? undefined : this.#children.get(String(step));
    if (child instanceof InputTree) return child;
    const branch = new InputTree(isContainer(child) ? child : undefined);
    this.#put(step, branch);
    return branch;
  }

  #put(step: Step, value: unknown): void {
    const key = step === APPEND ? this.#nextIndex : step;
    if (isIndex(key) && Number(key) < 2 ** 32 - 1) this.#nextIndex = Math.max(this.#nextIndex, Number(key) + 1);
    this.#children.set(String(key), value);
  }
}
