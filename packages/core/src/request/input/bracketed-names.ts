import { isList, valuesOf } from '../../values/containers.js';
import { APPEND, type InputTree, type Step } from './input-tree.js';

const CLOSING_BRACKET = 93;

/**
 * The steps of a form field's name: `items[0][sku]`, `tags[]`, or the `[a][b]` that qs leaves beyond its depth.
 * A name with stray brackets is one plain key. Steps beyond `maxSteps` are cut off.
 */
export function parseName(name: string, maxSteps: number): Step[] {
  const open = name.indexOf('[');
  if (open < 0 || !endsInBracket(name)) return [name];
  const keys = name.slice(open + 1, -1).split('][', maxSteps);
  if (keys.some((key) => key.includes('[') || key.includes(']'))) return [name];
  const steps = keys.map((key) => (key === '' ? APPEND : key));
  return open === 0 ? steps : [name.slice(0, open), ...steps];
}

/** Puts a field's value at its steps. Parsers give a repeated name a list, whose items each fill the `[]`. */
export function setField(tree: InputTree, steps: readonly Step[], value: unknown): void {
  if (!steps.includes(APPEND) || !isList(value)) tree.set(steps, value);
  else for (const item of valuesOf(value)) tree.set(steps, item);
}

/** Whether a name may have steps in brackets. */
export function endsInBracket(name: string): boolean {
  return name.charCodeAt(name.length - 1) === CLOSING_BRACKET;
}
