import { fillWildcards, type Pattern, WILDCARD } from '../values/path.js';
import type { Entry } from './field.js';

/** Most branches are leaves, and rules for each item make one for every row. */
const NO_CHILDREN = new Map<string, Branch>();

/** The fields of a plan as a tree, which has the shape of the output. */
export class Branch {
  /** The indexes of the entries that stand on this place. */
  entries: readonly number[] = [];
  wildcard: Branch | undefined = undefined;
  /** Whether a value here belongs in the output for its own sake, and not only for its children's. */
  isRuled = false;
  /** How many fields one value here adds, down to the next wildcard. */
  weight = 0;
  #named = NO_CHILDREN;

  get named(): ReadonlyMap<string, Branch> {
    return this.#named;
  }

  get isLeaf(): boolean {
    return this.named.size === 0 && this.wildcard === undefined;
  }

  /** The branch for a key of the data. */
  child(key: string | number): Branch | undefined {
    return this.named.size === 0 ? this.wildcard : (this.named.get(String(key)) ?? this.wildcard);
  }

  /** The branch that rules a place in the data. */
  find(path: Pattern): Branch | undefined {
    let branch: Branch | undefined = this;
    for (const key of path) branch = key === WILDCARD ? branch?.wildcard : branch?.child(key);
    return branch;
  }

  /** The branch at a pattern, made where it is missing. */
  reach(pattern: Pattern): Branch {
    return pattern.reduce((branch: Branch, segment) => branch.#reachChild(segment), this);
  }

  #reachChild(segment: Pattern[number]): Branch {
    const child = (segment === WILDCARD ? this.wildcard : this.named.get(String(segment))) ?? new Branch();
    if (segment === WILDCARD) this.wildcard = child;
    else this.#named = (this.#named === NO_CHILDREN ? new Map() : this.#named).set(String(segment), child);
    return child;
  }
}

/**
 * Builds the tree, in which a named branch also holds all that the wildcard beside it does.
 * `outline` adds places without rules: they keep a list a list, and keep their parents from being copied whole.
 */
export function buildTree(entries: readonly Entry[], outline: readonly Pattern[] = []): Branch {
  const root = new Branch();
  for (const pattern of outline) root.reach(pattern);
  entries.forEach(({ field, keys }, index) => {
    if (keys.length > 0) root.reach(field.pattern.slice(0, field.pattern.lastIndexOf(WILDCARD) + 1));
    const branch = root.reach(fillWildcards(field.pattern, keys));
    branch.entries = branch.entries.concat(index);
    branch.isRuled = true;
  });
  complete(root, entries);
  return root;
}

/** Whether two entries stand on one place, so that their rules must be joined. */
export function hasSharedPlace(branch: Branch): boolean {
  const children = [...branch.named.values(), ...(branch.wildcard ? [branch.wildcard] : [])];
  return branch.entries.length > 1 || children.some(hasSharedPlace);
}

function complete(branch: Branch, entries: readonly Entry[]): void {
  if (branch.named.size > 0) {
    const keptKeys = branch.entries.flatMap((index) => entries[index]?.field.keepsKeys ?? []);
    for (const key of keptKeys) branch.reach([key]).isRuled = true;
  }
  branch.weight = branch.entries.length;
  for (const child of branch.named.values()) {
    if (branch.wildcard) graft(branch.wildcard, child);
    complete(child, entries);
    branch.weight += child.weight;
  }
  if (branch.wildcard) complete(branch.wildcard, entries);
}

function graft(source: Branch, target: Branch): void {
  target.entries = target.entries.concat(source.entries);
  target.isRuled ||= source.isRuled;
  for (const [key, child] of source.named) graft(child, target.reach([key]));
  if (source.wildcard) graft(source.wildcard, target.reach([WILDCARD]));
}
