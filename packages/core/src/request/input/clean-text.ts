/** White space, and the characters without a shape that come along when text is pasted, such as direction marks. */
const INVISIBLE = /[\s\0\u00AD\u061C\u115F\u1160\u180E\u200B-\u200F\u202A-\u202E\u2060-\u206F\u2800\u3164\uFFA0]/;

/** More combining marks in a row than any language writes. Sorting them, as NFC does, takes quadratic time. */
const PILED_MARKS = /(\p{M}{31})/u;

const NEEDS_NORMALIZING = /[\u0300-\uFFFF\0\r]/;

/** Text in NFC form, with `\n` for each line break, and without NUL. */
export function normalize(text: string): string {
  if (!NEEDS_NORMALIZING.test(text)) return text;
  const pieces = text.replaceAll('\0', '').replace(/\r\n?/g, '\n').split(PILED_MARKS);
  return pieces.map((piece) => piece.normalize('NFC')).join('');
}

/** Text without invisible characters at its ends. A loop, since a pattern anchored at the end is quadratic. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isInvisibleAt(text, start)) start++;
  while (start < end && isInvisibleAt(text, end - 1)) end--;
  return end - start === text.length ? text : text.slice(start, end);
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
  return !isVisibleAscii(code) && (code === 32 || INVISIBLE.test(text.charAt(index)));
}
