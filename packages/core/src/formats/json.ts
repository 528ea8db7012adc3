import { unlessThrown } from '../values/unless-thrown.js';

/** PHP's bound, which also keeps the value safe for `JSON.stringify` and other recursive code. */
const MAX_DEPTH = 511;

/** Whether text is a JSON document that nests no deeper than PHP allows. */
export function isJson(text: string): boolean {
  if (text.length > 2 * MAX_DEPTH && nestsTooDeeply(text)) return false;
  return parseJson(text) !== undefined;
}

/** The value of a JSON document of any depth; `undefined` for other text. */
export function parseJson(text: string): unknown {
  return unlessThrown('SyntaxError', () => JSON.parse(text));
}

function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < text.length && depth <= MAX_DEPTH; index++) {
    const character = text[index];
    if (character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > MAX_DEPTH;
}
