import { type Container, childOf, isContainer, type Key } from './containers.js';
import { shallowCopy } from './copy-map.js';
import type { Path } from './path.js';

/** Changes data without touching the original: each container on the way is copied once. */
export class Draft<Data extends Container> {
  #data: Data;
  readonly #copies = new Set<Container>();

  constructor(data: Data) {
    this.#data = data;
  }

  /** The data with every change so far. */
  get data(): Data {
    return this.#data;
  }

  /** Puts a value at a path, in maps that it makes where they are missing. `undefined` removes what is there. */
  replace(path: Path, value: unknown): void {
    this.#data = this.#replaced(this.#data, path, 0, value) as Data;
  }

  #replaced(current: unknown, path: Path, depth: number, value: unknown): unknown {
    const key = path[depth];
    if (key === undefined) return value;
    const child = childOf(current, key);
    if (child === undefined && value === undefined) return current;
    if (!isContainer(current)) return this.#replaced({}, path, depth, value);
    const copy = this.#copyOf(current);
    copy[key] = this.#replaced(child, path, depth + 1, value);
    return copy;
  }

  #copyOf(container: Container): Record<Key, unknown> {
    const copy = this.#copies.has(container) ? container : shallowCopy(container);
    this.#copies.add(copy);
    return copy as Record<Key, unknown>;
  }
}
