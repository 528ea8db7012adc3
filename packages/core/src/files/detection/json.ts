import { parseJson } from '../../formats/json.js';

/** A string (the last one may be cut off), a mark of punctuation, or a bare word such as a number. */
const TOKEN = /"(?:[^"\\]|\\.?)*"?|[[\]{}:,]|[^\s"[\]{}:,]+/gs;

/** Whether a text is JSON or, where it is only the start of a file, can go on to be JSON. */
export function isJson(text: string, isWhole: boolean): boolean {
  return parseJson(isWhole ? text : closed(text)) !== undefined;
}

/** Cuts where the last whole member ends, and closes what is open there. */
function closed(text: string): string {
  const closers: string[] = [];
  let end = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === ',') end = index;
    else if (token === '[' || token === '{') closers.push(token === '[' ? ']' : '}');
    else if (token === ']' || token === '}') closers.pop();
    if ('[]{}'.includes(token)) end = index + 1;
  }
  return text.slice(0, end) + closers.reverse().join('');
}
