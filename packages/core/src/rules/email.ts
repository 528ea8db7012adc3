import { isEverydayEmail } from '../formats/email-everyday.js';
import type { BuiltRule } from './definition.js';

/** The rule for addresses that pass a test, which everyday ones are spared. */
export function emailCheck(test: (text: string) => boolean): BuiltRule {
  return {
    check: (value) => typeof value === 'string' && (isEverydayEmail(value) || test(value)),
    // Validators read `format: 'email'` more narrowly than any style, so it would reject good addresses.
    schema: { type: 'string', pattern: '@', description: 'An email address.', examples: ['name@example.com'] },
  };
}
