import { childOf, type DataMap, isContainer } from '../../values/containers.js';
import { readPath } from '../../values/path.js';
import { parseName, setField } from './bracketed-names.js';
import { APPEND, InputTree } from './input-tree.js';

/** A step after a dot. Brackets are matched too, since a dot between them belongs to their key. */
const STEP = /\[[^[\]]*\]|\.([^.[\]]+)/g;

/** Whether any name of a map holds a dot. */
export function hasDottedName(fields: unknown): fields is DataMap {
  for (const name in fields as DataMap) if (name.includes('.')) return true;
  return false;
}

/**
 * A form's names such as `address.city` and `rows[0].name`. Only the rules tell a path from a plain key such as
 * `hub.mode`, and hooks run before them. So each value stands in both places until the rules choose.
 */
export class DottedNames {
  /** The nested place of each name. */
  readonly #paths = new Map<string, readonly string[]>();
  /** The whole input without those places. */
  readonly #flat: DataMap;

  constructor(flat: DataMap) {
    this.#flat = flat;
  }

  /** A form or a query with each dotted name's value in its nested place too, unless another value has taken that. */
  addTo(fields: DataMap, maxDepth: number): DataMap {
    const tree = new InputTree(fields);
    for (const name of Object.keys(fields)) {
      if (!name.includes('.')) continue;
      const steps = parseName(name.replace(STEP, inBrackets), maxDepth);
      const path = steps.map((step) => (step === APPEND ? '0' : String(step)));
      const parent = childOf(fields, path[0] as string);
      if (path.length === 1 || path.length > maxDepth || (parent && !isContainer(parent))) continue;
      this.#paths.set(name, path);
      if (steps.includes(APPEND)) setField(tree, steps, fields[name]);
      else fill(tree, path, fields[name], readPath(fields, path));
    }
    return tree.toMap();
  }

  /** What hooks made of `sent`, with each value in one place: the nested one, unless `hasPath` knows only the name. */
  choose(data: DataMap, sent: DataMap, hasPath: (path: readonly string[]) => boolean): DataMap {
    const tree = new InputTree(data);
    const ruled = new Set<unknown>();
    for (const [name, path] of this.#paths) {
      if (!hasPath(path)) continue;
      ruled.add(path[0]);
      tree.set([name], undefined);
    }
    for (const [name, [field = '']] of this.#paths) {
      const isOnlyAdded = !Object.hasOwn(this.#flat, field) && childOf(data, field) === childOf(sent, field);
      if (isOnlyAdded && !ruled.has(field)) tree.set([field], undefined);
      else if (!hasPath([name])) tree.set([name], undefined);
    }
    return tree.toMap();
  }
}

/** Value by value, since `rows.0.name` and `rows.0[size]` share a row. */
function fill(tree: InputTree, path: readonly string[], value: unknown, existing: unknown): void {
  if (isContainer(value)) {
    for (const [key, child] of Object.entries(value)) fill(tree, [...path, key], child, childOf(existing, key));
  } else if (existing === undefined) tree.set(path, value);
}

function inBrackets(step: string, key: string | undefined): string {
  return key === undefined ? step : `[${key}]`;
}
