import type { JsonSchema } from '../rules/definition.js';
import { NOT_BLANK } from '../rules/presence.js';
import { isFilled } from '../values/filled.js';

/** A pattern that begins by demanding a visible character, as `^[a-z]{3}` does. It may miss one, but never errs. */
const DEMANDS_VISIBLE = /^\^?(?:[\w@#]|\\d|\[(?:[\w.+-]|\\p\{[LMN]\})+\])(?![?*]|\{0)[^|]*$/;

/**
 * Takes the test for blank text out of a field's fragments where another of them refuses that too.
 * Otherwise it goes last, so that the field's own pattern stands where client generators look.
 */
export function withoutNeedlessBlankTest(fragments: readonly JsonSchema[]): JsonSchema[] {
  const tests = fragments.filter(({ pattern }) => pattern === NOT_BLANK);
  const others = fragments.filter((fragment) => !tests.includes(fragment));
  if (!others.some(refusesBlank)) return [...others, ...tests];
  return [...others, ...tests.map(({ pattern: _pattern, minLength: _minLength, ...rest }) => rest)];
}

function refusesBlank({ pattern, format, enum: choices }: JsonSchema): boolean {
  if (format === 'date') return true;
  return Array.isArray(choices)
    ? choices.every(isFilled)
    : typeof pattern === 'string' && DEMANDS_VISIBLE.test(pattern);
}
