/** Rule keys can be made from input, so the warnings that are remembered, and thus those given, have a bound. */
const MAX_WARNINGS = 200;

const given = new Set<string>();

/** Tells the programmer about a set-up that works, but probably not as meant. Never put a client's value in it. */
export function warnOnce(message: string): void {
  if (given.has(message) || given.size >= MAX_WARNINGS) return;
  given.add(message);
  console.warn(`FormRequest: ${message}`);
}
