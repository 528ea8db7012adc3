/** White space, and the characters without a shape that come along when text is pasted, such as direction marks. */
const INVISIBLE = /[\s\0\u00AD\u061C\u115F\u1160\u180E\u200B-\u200F\u202A-\u202E\u2060-\u206F\u2800\u3164\uFFA0]/;

/** From Arabic on, scripts spell with joiners, as Malayalam does at the end of a word. Latin and its kin do not. */
const JOINED_END = /(?![\0-\u05FF])[\p{L}\p{M}][\u200C\u200D]$/u;

/** More combining marks in a row than any language writes. Sorting them, as NFC does, takes quadratic time. */
const PILED_MARKS = /(\p{M}{31})/u;

const NEEDS_NORMALIZING = /[\u0300-\uFFFF\0\r]/;

/** Text in NFC form, with `\n` for each line break, and without NUL. */
export function normalize(text: string): string {
  if (!NEEDS_NORMALIZING.test(text)) return text;
  const pieces = text.replaceAll('\0', '').replace(/\r\n?/g, '\n').split(PILED_MARKS);
  return pieces.map((piece) => piece.normalize('NFC')).join('');
}

/**
 * One line of text without invisible characters at its ends, line breaks included. Text that still has several lines
 * without those is kept whole. It loops, since a pattern anchored at the end is quadratic.
 */
export function trimLine(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isInvisibleAt(text, start)) start++;
  while (start < end && isInvisibleAt(text, end - 1)) end--;
  if (end - start === text.length) return text;
  if (text.charCodeAt(end) > 0xff && JOINED_END.test(text.slice(Math.max(start, end - 2), end + 1))) end++;
  const line = text.slice(start, end);
  return line.includes('\n') || line.includes('\r') ? text : line;
}

/** Whether a text begins and ends with visible ASCII, as most do. It is then neither empty nor in need of trimming. */
export function hasPlainEnds(text: string): boolean {
  return text.length > 0 && isVisibleAscii(text.charCodeAt(0)) && isVisibleAscii(text.charCodeAt(text.length - 1));
}

function isVisibleAscii(code: number): boolean {
  return code > 32 && code < 127;
}

function isInvisibleAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return !isVisibleAscii(code) && (code === 32 || code === 10 || INVISIBLE.test(text.charAt(index)));
}
