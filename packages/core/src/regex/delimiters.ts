/** A PHP pattern, taken apart. */
export interface Delimited {
  readonly body: string;
  readonly flags: string;
}

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** The index of the delimiter that closes the one at `start`, or -1. Brackets nest, and a backslash escapes. */
export function closingIndex(text: string, start: number): number {
  const opener = text.charAt(start);
  const closer = CLOSERS[opener] ?? opener;
  let depth = 1;
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === '\\') index++;
    else if (text[index] === closer && --depth === 0) return index;
    else if (text[index] === opener) depth++;
  }
  return -1;
}

/** Splits `/body/flags`, `#body#flags` or `{body}flags` the way `preg_match` does. */
export function splitDelimited(pattern: string): Delimited {
  const text = pattern.trimStart();
  const end = /^[!-~]/.test(text) && !/^[a-z\d\\]/i.test(text) ? closingIndex(text, 0) : -1;
  if (end < 0) throw new SyntaxError('it must stand between delimiters, as in /^[a-z]+$/');
  const flags = text.slice(end + 1).replace(/[ \r\n]/g, '');
  const unknown = /[^imsxnuADSUXJ]/.exec(flags);
  if (!unknown) return { body: text.slice(1, end), flags };
  throw new SyntaxError(`"${unknown[0]}" is not a flag; a delimiter inside the pattern needs a backslash`);
}
