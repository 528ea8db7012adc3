import { isEverydayEmail } from '../formats/email-everyday.js';
import { isFilterEmail, isUnicodeFilterEmail } from '../formats/email-filter.js';
import { domainOf, isRfcEmail, isStrictEmail } from '../formats/email-rfc.js';
import { toDnsName } from '../formats/host-name.js';
import { mixesScripts } from '../formats/mixed-scripts.js';
import { acceptsMail } from '../services/dns.js';
import type { RuleContext, RuleDefinition } from './definition.js';

const SYNTAXES = [
  ['rfc', isRfcEmail],
  ['strict', isStrictEmail],
  ['filter', isFilterEmail],
  ['filter_unicode', isUnicodeFilterEmail],
] as const;

/** Top-level names that never exist on the public internet (RFC 2606, RFC 6762). */
const RESERVED = /\.(?:test|example|invalid|localhost|local|intranet|internal|private|corp|home|lan)$/;

/** The `email` rule. An address must pass every style that is named. */
export const emailRules: readonly RuleDefinition[] = [
  {
    name: 'email',
    build(parameters) {
      const styles = parameters.options(...SYNTAXES.map(([style]) => style), 'spoof', 'dns');
      const tests = SYNTAXES.filter(([style]) => styles.has(style)).map(([, test]) => test);
      if (tests.length === 0) tests.push((text) => isRfcEmail(text) && domainOf(text).includes('.'));
      if (styles.has('spoof')) tests.push((text) => !mixesScripts(text));
      const passesAll = (text: string): boolean => text.includes('@') && tests.every((test) => test(text));
      return {
        check: (value) => typeof value === 'string' && (isEverydayEmail(value) || passesAll(value)),
        perform: styles.has('dns') ? isDeliverable : undefined,
        // Validators read `format: 'email'` more narrowly than any style, so it would reject good addresses.
        schema: { type: 'string', pattern: '@', description: 'An email address.', examples: ['name@example.com'] },
      };
    },
  },
];

async function isDeliverable(address: unknown, { settings }: RuleContext): Promise<boolean> {
  const host = toDnsName(domainOf(String(address)));
  if (!host?.includes('.') || RESERVED.test(host)) return false;
  return acceptsMail(host, settings.dns);
}
