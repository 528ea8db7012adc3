const given = new Set<string>();

/** Tells the programmer about a set-up that works, but probably not as meant. Pass only fixed texts. */
export function warnOnce(message: string): void {
  if (given.has(message)) return;
  given.add(message);
  console.warn(`FormRequest: ${message}`);
}
