import { type DataMap, isList, valuesOf } from '../../values/containers.js';
import { APPEND, InputTree, type Step } from './input-tree.js';

const CLOSING_BRACKET = 93;

/**
 * The steps of a form field's name: `items[0][sku]`, `tags[]`, or the `[a][b]` that qs leaves beyond its depth.
 * A name with stray brackets is one plain key. Steps beyond `maxSteps` are cut off.
 */
export function parseName(name: string, maxSteps: number): Step[] {
  const open = name.indexOf('[');
  if (open < 0 || !endsInBracket(name)) return [name];
  const keys = name.slice(open + 1, -1).split('][', maxSteps);
  if (keys.some((key) => /[[\]]/.test(key))) return [name];
  const steps = keys.map((key) => (key === '' ? APPEND : key));
  return open === 0 ? steps : [name.slice(0, open), ...steps];
}

/** Nests the bracketed names of a map, if any. Parsers give a repeated name a list, whose items each fill the `[]`. */
export function nestNames(map: DataMap, maxSteps: number): DataMap {
  if (!hasBracketedName(map)) return map;
  const tree = new InputTree();
  for (const [name, value] of Object.entries(map)) {
    const path = parseName(name, maxSteps);
    for (const item of path.includes(APPEND) && isList(value) ? valuesOf(value) : [value]) {
      tree.set(path, item);
    }
  }
  return tree.toMap();
}

function hasBracketedName(map: DataMap): boolean {
  for (const name in map) if (endsInBracket(name)) return true;
  return false;
}

function endsInBracket(name: string): boolean {
  return name.charCodeAt(name.length - 1) === CLOSING_BRACKET;
}
