import { isEverydayEmail } from '../formats/email-everyday.js';
import { isFilterEmail, isUnicodeFilterEmail } from '../formats/email-filter.js';
import { isPlainEmail, isRfcEmail, isStrictEmail } from '../formats/email-rfc.js';
import { mixesScripts } from '../formats/mixed-scripts.js';
import type { RuleDefinition } from './definition.js';
import { areDeliverable } from './network.js';

const SYNTAXES = [
  ['rfc', isRfcEmail],
  ['strict', isStrictEmail],
  ['filter', isFilterEmail],
  ['filter_unicode', isUnicodeFilterEmail],
] as const;

/** The `email` rule. An address must pass every style that is named. */
export const emailRules: readonly RuleDefinition[] = [
  {
    name: 'email',
    build(parameters) {
      const styles = parameters.options(...SYNTAXES.map(([style]) => style), 'spoof', 'dns');
      const tests = SYNTAXES.filter(([style]) => styles.has(style)).map(([, test]) => test);
      if (tests.length === 0) tests.push(isPlainEmail);
      if (styles.has('spoof')) tests.push((text) => !mixesScripts(text));
      const passesAll = (text: string): boolean => text.includes('@') && tests.every((test) => test(text));
      return {
        check: (value) => typeof value === 'string' && (isEverydayEmail(value) || passesAll(value)),
        performAll: styles.has('dns') ? areDeliverable : undefined,
        // Validators read `format: 'email'` more narrowly than any style, so it would reject good addresses.
        schema: { type: 'string', pattern: '@', description: 'An email address.', examples: ['name@example.com'] },
      };
    },
  },
];
