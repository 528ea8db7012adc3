import { matchesGlob } from './glob.js';
import type { Path } from './path.js';

/** The names that begin alike, by their next segment. */
class Branch {
  readonly exact = new Map<string, Branch>();
  /** The segments that hold a `*`. */
  readonly globs = new Map<string, Branch>();
  isEnd = false;
}

/**
 * Tells whether a place has one of some dotted names, in which `*` stands for one key or a part of one.
 * A client may send thousands of names, so the time for a place does not grow with their number.
 */
export class NameMatcher {
  readonly #root = new Branch();
  /** The last path, and the branches that each of its keys led to. Neighbouring places share most of their way. */
  #path: Path = [];
  readonly #reached: (readonly Branch[])[] = [[this.#root]];

  constructor(names: readonly string[]) {
    for (const name of names) {
      let branch = this.#root;
      for (const segment of name.split('.')) {
        const next = segment.includes('*') ? branch.globs : branch.exact;
        branch = next.get(segment) ?? new Branch();
        next.set(segment, branch);
      }
      branch.isEnd = true;
    }
  }

  matches(path: Path): boolean {
    let depth = 0;
    while (depth < path.length && path[depth] === this.#path[depth]) depth++;
    for (; depth < path.length; depth++) {
      const key = String(path[depth]);
      this.#reached[depth + 1] = this.#reached[depth]?.flatMap((branch) => follow(branch, key)) ?? [];
    }
    this.#path = path;
    return this.#reached[path.length]?.some(({ isEnd }) => isEnd) ?? false;
  }
}

/** A key may hold dots of its own, which a name cannot tell from those between keys. */
function follow(branch: Branch, key: string): Branch[] {
  const matching = [...branch.globs].filter(([glob]) => glob === '*' || matchesGlob(glob, key)).map(([, next]) => next);
  let exact: Branch | undefined = branch;
  for (let start = 0; exact && start <= key.length; ) {
    const dot = key.indexOf('.', start);
    const end = dot < 0 ? key.length : dot;
    exact = exact.exact.get(key.slice(start, end));
    start = end + 1;
  }
  return exact ? [exact, ...matching] : matching;
}
