import { matchesGlob } from './glob.js';
import { type Path, type Pattern, WILDCARD } from './path.js';

/** The names that begin alike, by their next segment. */
class Branch {
  readonly exact = new Map<string, Branch>();
  /** The segments that hold a `*`. */
  readonly globs = new Map<string, Branch>();
  isEnd = false;
}

/**
 * Tells whether a place has one of some dotted names, in which `*` stands for one key or a part of one.
 * As in a rule's key, `\.` is a dot inside a key, and `\*` is a star.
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
      for (const written of name.split(/(?<!\\)\./)) {
        const segment = written.replace(/\\([.*])/g, '$1');
        const next = /(?<!\\)\*/.test(written) ? branch.globs : branch.exact;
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
    this.#path = [...path];
    return this.#reached[path.length]?.some(isEnd) ?? false;
  }

  /** Whether the names hold all the places that a pattern can stand for, none, or some, which `matches()` tells apart. */
  covers(pattern: Pattern): 'all' | 'none' | 'some' {
    let always = [this.#root];
    let maybe = always;
    for (const key of pattern) {
      const step = (branch: Branch): Branch[] => follow(branch, String(key));
      always = always.flatMap(key === WILDCARD ? ({ globs }) => globs.get('*') ?? [] : step);
      maybe = key === WILDCARD ? followAnyKey(maybe) : maybe.flatMap(step);
    }
    return always.some(isEnd) ? 'all' : maybe.some(isEnd) ? 'some' : 'none';
  }
}

function isEnd(branch: Branch): boolean {
  return branch.isEnd;
}

/** A key may hold dots of its own, which a name need not tell from those between keys. */
function follow(branch: Branch, key: string): Branch[] {
  const matching = [...branch.globs].filter(([glob]) => glob === '*' || matchesGlob(glob, key)).map(([, next]) => next);
  let split = key.includes('.') ? branch : undefined;
  for (let start = 0; split && start <= key.length; ) {
    const dot = key.indexOf('.', start);
    const end = dot < 0 ? key.length : dot;
    split = split.exact.get(key.slice(start, end));
    start = end + 1;
  }
  for (const exact of [branch.exact.get(key), split]) if (exact) matching.push(exact);
  return matching;
}

/** Where any key could lead, one with dots included. */
function followAnyKey(branches: readonly Branch[]): Branch[] {
  const reached = new Set(branches.flatMap(({ exact }) => [...exact.values()]));
  for (const { exact } of reached) for (const next of exact.values()) reached.add(next);
  return [...reached, ...branches.flatMap(({ globs }) => [...globs.values()])];
}
