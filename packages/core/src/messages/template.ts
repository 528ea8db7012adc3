/** Gives a placeholder's text by its name in lower case, or `undefined` where there is no such placeholder. */
export type PlaceholderSource = (name: string) => string | undefined;

const WORD = /[A-Za-z][\w-]{0,40}/y;

/**
 * Fills `:name`, `:Name` and `:NAME` in one pass, so that what is filled in is never searched again.
 * A placeholder may run straight into other letters (`:maxKB`): the longest name that is known wins.
 */
export function fillTemplate(template: string, source: PlaceholderSource): string {
  let filled = '';
  let end = 0;
  for (let colon = template.indexOf(':'); colon >= 0; colon = template.indexOf(':', colon + 1)) {
    WORD.lastIndex = colon + 1;
    if (!WORD.test(template)) continue;
    const start = end;
    end = WORD.lastIndex;
    filled += template.slice(start, colon) + fillWord(template.slice(colon + 1, end), source);
  }
  return filled + template.slice(end);
}

function fillWord(word: string, source: PlaceholderSource): string {
  for (let length = word.length; length > 0; length--) {
    const written = word.slice(0, length);
    const name = written.toLowerCase();
    const text = source(name);
    if (text !== undefined) return inCaseOf(written, name, text) + word.slice(length);
  }
  return `:${word}`;
}

function inCaseOf(written: string, name: string, text: string): string {
  if (written === name) return text;
  if (written === written.toUpperCase()) return text.toUpperCase();
  const firstLetters = name === 'values' || name === 'other' ? /(?<=^|, | \/ )./gu : /^./u;
  return text.replace(firstLetters, (letter) => letter.toUpperCase());
}
