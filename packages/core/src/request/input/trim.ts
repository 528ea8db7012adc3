/** White space, and the characters without a shape that come along when text is pasted. */
const INVISIBLE = /[\s\0\u00AD\u061C\u115F\u1160\u180E\u200B-\u200F\u2060-\u2065\u206A-\u206F\u2800\u3164\uFFA0]/;

/** Text without invisible characters at its ends. A loop, since a pattern anchored at the end is quadratic. */
export function trim(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isInvisibleAt(text, start)) start++;
  while (start < end && isInvisibleAt(text, end - 1)) end--;
  return end - start === text.length ? text : text.slice(start, end);
}

function isInvisibleAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code > 32 && code < 127 ? false : code === 32 || INVISIBLE.test(text.charAt(index));
}
