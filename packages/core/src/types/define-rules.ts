import type { Rules } from '../rules/rule-set.js';
import type { Checked } from '../rules/typing/spelling.js';

/**
 * Returns its rules as they are. It spares the `as const`, completes rule names in the editor, and makes a misspelt
 * name a compile error. An app declares the names of its own rules in `FormRequestRules`.
 */
export function defineRules<const Set extends Rules & Checked<Set>>(rules: Set): Set {
  return rules;
}
