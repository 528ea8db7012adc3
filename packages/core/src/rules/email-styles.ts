import { isFilterEmail, isUnicodeFilterEmail } from '../formats/email-filter.js';
import { isPlainEmail, isRfcEmail, isStrictEmail } from '../formats/email-rfc.js';
import { mixesScripts } from '../formats/mixed-scripts.js';
import type { BuiltRule, RuleDefinition } from './definition.js';
import { emailCheck } from './email.js';
import { namedRule } from './named-rule.js';

const SYNTAXES = [
  ['rfc', isRfcEmail],
  ['strict', isStrictEmail],
  ['filter', isFilterEmail],
  ['filter_unicode', isUnicodeFilterEmail],
] as const;

/** The `email` rule, given what answers the style `dns`. An address must pass every style that is named. */
export function emailWithStyles(askDns: BuiltRule['performAll']): RuleDefinition {
  return namedRule('email', (parameters) => {
    const styles = parameters.options(...SYNTAXES.map(([style]) => style), 'spoof', 'dns');
    const tests = SYNTAXES.filter(([style]) => styles.has(style)).map(([, test]) => test);
    if (tests.length === 0) tests.push(isPlainEmail);
    if (styles.has('spoof')) tests.push((text) => !mixesScripts(text));
    return {
      ...emailCheck((text) => text.includes('@') && tests.every((test) => test(text))),
      performAll: styles.has('dns') ? askDns : undefined,
    };
  });
}
