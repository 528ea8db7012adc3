import { isEverydayEmail } from '../formats/email-everyday.js';
import { isPlainEmail } from '../formats/email-rfc.js';
import type { BuiltRule, RuleDefinition } from './definition.js';

/** The `email` rule in its default style. `emailStyleRules` replaces it, and has the others. */
export const emailRules: readonly RuleDefinition[] = [
  {
    name: 'email',
    build({ texts }) {
      if (texts.every((text) => text.trim() === '')) return emailCheck(isPlainEmail);
      throw new Error("names a style. Add `emails` from 'formrequest/form/emails' to `use`");
    },
  },
];

/** The rule for addresses that pass a test, which everyday ones are spared. */
export function emailCheck(test: (text: string) => boolean): BuiltRule {
  return {
    check: (value) => typeof value === 'string' && (isEverydayEmail(value) || test(value)),
    // Validators read `format: 'email'` more narrowly than any style, so it would reject good addresses.
    schema: { type: 'string', pattern: '@', description: 'An email address.', examples: ['name@example.com'] },
  };
}
