import { childOf, type DataMap, isContainer } from '../../values/containers.js';
import { readPath } from '../../values/path.js';
import { parseName, setField } from './bracketed-names.js';
import { APPEND, InputTree } from './input-tree.js';
import type { Nesting } from './nesting.js';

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
  /** The names that have a nested place, by the field in which that is. */
  readonly #names = new Map<string, string[]>();
  /** The whole input without those places. */
  readonly #flat: DataMap;

  constructor(flat: DataMap) {
    this.#flat = flat;
  }

  /** A form or a query with each dotted name's value in its nested place too, unless another value has taken that. */
  addTo(fields: DataMap, nesting: Nesting): DataMap {
    const { maxDepth } = nesting;
    const tree = new InputTree(fields, nesting);
    for (const name of Object.keys(fields)) {
      if (!name.includes('.') || nesting.isExceeded) continue;
      const steps = parseName(name, maxDepth, true);
      const field = steps[0] === APPEND ? '0' : (steps[0] as string);
      const parent = childOf(fields, field);
      if (steps.length === 1 || steps.length > maxDepth || (parent && !isContainer(parent))) continue;
      if (this.#names.has(field)) this.#names.get(field)?.push(name);
      else this.#names.set(field, [name]);
      if (steps.includes(APPEND)) setField(tree, steps, fields[name]);
      else fill(tree, steps as string[], fields[name], readPath(fields, steps as string[]), maxDepth);
    }
    return tree.toMap();
  }

  /** What hooks made of `sent`, with each value in one place: the nested one, unless `hasPath` knows only the name. */
  choose(data: DataMap, sent: DataMap, hasPath: (path: readonly string[]) => boolean): DataMap {
    const isPath = (name: string): boolean => hasPath(pathOf(name));
    const dropped = new Set<string>();
    for (const [field, names] of this.#names) {
      const isOnlyAdded = !Object.hasOwn(this.#flat, field) && childOf(data, field) === childOf(sent, field);
      if (isOnlyAdded && !names.some(isPath)) dropped.add(field);
      else for (const name of names) if (!hasPath([name]) || isPath(name)) dropped.add(name);
    }
    const chosen: Record<string, unknown> = {};
    for (const key of Object.keys(data)) if (!dropped.has(key) && key !== '__proto__') chosen[key] = data[key];
    return chosen;
  }
}

/** The nested place of a name, in which `[]` stands for the first item. */
function pathOf(name: string): string[] {
  return parseName(name, Infinity, true).map((step) => (step === APPEND ? '0' : step));
}

/** Value by value, since `rows.0.name` and `rows.0[size]` share a row. What is too deep to be accepted goes in whole. */
function fill(tree: InputTree, path: readonly string[], value: unknown, existing: unknown, maxDepth: number): void {
  if (isContainer(value) && path.length <= maxDepth) {
    for (const key of Object.keys(value))
      fill(tree, [...path, key], childOf(value, key), childOf(existing, key), maxDepth);
  } else if (existing === undefined) tree.set(path, value);
}
