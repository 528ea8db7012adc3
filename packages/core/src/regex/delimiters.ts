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
