import { childOf, type DataMap, isContainer } from '../../values/containers.js';
import { parseName, setField } from './bracketed-names.js';
import { APPEND, InputTree } from './input-tree.js';

/** A step after a dot. Brackets are matched too, since a dot between them belongs to their key. */
const STEP = /\[[^[\]]*\]|\.([^.[\]]+)/g;

/** Whether any name of a map holds a dot. */
export function hasDottedName(fields: DataMap | undefined): boolean {
  for (const name in fields) if (name.includes('.')) return true;
  return false;
}

/**
 * Moves names such as `address.city` and `rows[0].name` to their nested places, where `shouldMove` says so.
 * A value that is there already wins.
 */
export function nestDottedNames(
  fields: DataMap,
  maxDepth: number,
  shouldMove: (path: readonly string[], name: string) => boolean,
): DataMap {
  let tree: InputTree | undefined;
  for (const name of Object.keys(fields)) {
    if (!name.includes('.')) continue;
    const steps = parseName(name.replace(STEP, inBrackets), maxDepth);
    const path = steps.map((step) => (step === APPEND ? '0' : String(step)));
    if (path.length === 1 || path.length > maxDepth || !shouldMove(path, name)) continue;
    tree ??= new InputTree(fields);
    tree.set([name], undefined);
    if (steps.includes(APPEND)) setField(tree, steps, fields[name]);
    else fill(tree, path, fields[name], path.reduce<unknown>(childOf, fields));
  }
  return tree?.toMap() ?? fields;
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
