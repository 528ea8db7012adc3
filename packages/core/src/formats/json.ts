/** PHP's bound, which also keeps the value safe for `JSON.stringify` and other recursive code. */
const MAX_DEPTH = 511;

/** Whether text is a JSON document that nests no deeper than PHP allows. */
export function isJson(text: string): boolean {
  if (text.length > 2 * MAX_DEPTH && nestsTooDeeply(text)) return false;
  return parsesAsJson(text);
}

/** Whether text is a JSON document of any depth. */
export function parsesAsJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch (error) {
    if ((error as Error).name === 'SyntaxError') return false;
    throw error;
  }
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
