import type { Path, Pattern } from './path.js';

/** A set of places, each of which takes in all that lies below it. */
export class PathSet {
  readonly #below = new Map<string, PathSet>();
  #isMember = false;

  add(path: Path): void {
    const end = path.reduce((set: PathSet, key) => {
      const next = set.#below.get(String(key)) ?? new PathSet();
      set.#below.set(String(key), next);
      return next;
    }, this);
    end.#isMember = true;
  }

  /** Whether the path, or one above it, was added. */
  covers(path: Pattern, depth = 0): boolean {
    return (
      this.#isMember ||
      (depth < path.length && (this.#below.get(String(path[depth]))?.covers(path, depth + 1) ?? false))
    );
  }
}
