import { isList, valuesOf } from '../../values/containers.js';
import { APPEND, type InputTree, type Step } from './input-tree.js';

const DOT = 46;
const OPENING_BRACKET = 91;
const CLOSING_BRACKET = 93;

/**
 * The steps of a form field's name: `items[0][sku]`, `tags[]`, or the `[a][b]` that qs leaves beyond its depth. With
 * `atDots`, also those of `items.0.sku`. A name with stray brackets is one plain key. Steps beyond `maxSteps` are cut off.
 */
export function parseName(name: string, maxSteps: number, atDots = false): (string | typeof APPEND)[] {
  let at = endOfKey(name, 0, atDots);
  const steps: (string | typeof APPEND)[] = at > 0 || name === '' ? [name.slice(0, at)] : [];
  while (at < name.length && steps.length <= maxSteps) {
    const mark = name.charCodeAt(at++);
    const end = endOfKey(name, at, mark === DOT);
    const isBracketed = mark === OPENING_BRACKET && name.charCodeAt(end) === CLOSING_BRACKET;
    if (!isBracketed && !(atDots && mark === DOT && end > at)) return [name];
    steps.push(end === at ? APPEND : name.slice(at, end));
    at = isBracketed ? end + 1 : end;
  }
  return steps;
}

function endOfKey(name: string, start: number, atDots: boolean): number {
  for (let end = start; end < name.length; end++) {
    const code = name.charCodeAt(end);
    if (code === OPENING_BRACKET || code === CLOSING_BRACKET || (atDots && code === DOT)) return end;
  }
  return name.length;
}

/** Puts a field's value at its steps. Parsers give a repeated name a list, whose items each fill the `[]`. */
export function setField(tree: InputTree, steps: readonly Step[], value: unknown): void {
  if (typeof value !== 'object' || !steps.includes(APPEND) || !isList(value)) tree.set(steps, value);
  else for (const item of valuesOf(value)) tree.set(steps, item);
}

/** Whether a name may have steps in brackets. */
export function endsInBracket(name: string): boolean {
  return name.charCodeAt(name.length - 1) === CLOSING_BRACKET;
}
