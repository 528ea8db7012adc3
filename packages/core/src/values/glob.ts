/** Whether a text matches a glob in which `*` stands for anything, dots included. It takes linear time. */
export function matchesGlob(glob: string, text: string): boolean {
  if (!glob.includes('*')) return glob === text;
  const [first = '', ...middle] = glob.split('*');
  const last = middle.pop() ?? '';
  if (!text.startsWith(first)) return false;
  let position = first.length;
  for (const part of middle) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return text.length - last.length >= position && text.endsWith(last);
}

/** Whether a dotted name matches a glob in which `*` stays within one segment. */
export function matchesSegments(glob: string, name: string): boolean {
  if (!glob.includes('*')) return glob === name;
  const globs = glob.split('.');
  const segments = name.split('.', globs.length + 1);
  return globs.length === segments.length && globs.every((part, index) => matchesGlob(part, segments[index] as string));
}
