import { conditionally, otherIs } from './conditions.js';
import type { BuiltRule, RuleDefinition } from './definition.js';
import { plainRule } from './named-rule.js';

const YES: readonly unknown[] = [true, 1, '1', 'true', 'yes', 'on'];
const NO: readonly unknown[] = [false, 0, '0', 'false', 'no', 'off'];

/** Whether a value says yes, as a ticked checkbox does, in any letter case. */
export function isAccepted(value: unknown): boolean {
  return YES.includes(inLowerCase(value));
}

/** Whether a value says no, in any letter case. */
export function isDeclined(value: unknown): boolean {
  return NO.includes(inLowerCase(value));
}

/** `true` for `True`, as Python writes it. Anything but a word for yes or no stays as it is. */
function inLowerCase(value: unknown): unknown {
  return typeof value === 'string' && /^(?:true|yes|on|false|no|off)$/i.test(value) ? value.toLowerCase() : value;
}

function answerRule(name: string, spellings: readonly unknown[], answer: boolean): RuleDefinition {
  const rule: BuiltRule = {
    check: (value) => spellings.includes(value),
    cast: () => answer,
    fromForm: inLowerCase,
    isCheckbox: true,
    schema: { type: 'boolean', const: answer },
  };
  return plainRule(name, rule, { implicit: true });
}

const accepted = answerRule('accepted', YES, true);
const declined = answerRule('declined', NO, false);

/** Rules for checkboxes and other yes-or-no answers. */
export const acceptanceRules: readonly RuleDefinition[] = [
  accepted,
  conditionally(accepted, 'accepted_if', otherIs),
  declined,
  conditionally(declined, 'declined_if', otherIs),
];
