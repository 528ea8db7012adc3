import type { Path, Pattern } from './path.js';

/** Values by place. Paths share their beginnings, so a long key is held once however many places lie below it. */
export class PathMap<Value> {
  #below: Map<string, PathMap<Value>> | undefined = undefined;
  #value: Value | undefined = undefined;

  get(path: Pattern, depth = 0): Value | undefined {
    const key = path[depth];
    return key === undefined ? this.#value : this.#child(key)?.get(path, depth + 1);
  }

  set(path: Path, value: Value): void {
    let node: PathMap<Value> = this;
    for (const key of path) node = node.#child(key) ?? node.#addChild(key);
    node.#value = value;
  }

  #child(key: Pattern[number]): PathMap<Value> | undefined {
    return this.#below?.get(String(key));
  }

  #addChild(key: Path[number]): PathMap<Value> {
    const child = new PathMap<Value>();
    this.#below ??= new Map();
    this.#below.set(String(key), child);
    return child;
  }
}
