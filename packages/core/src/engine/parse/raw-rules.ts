import { RuleBuilder, type RuleObject, type RuleTuple, type StandardRule } from '../../rules/rule-set.js';
import { CodeSlot, type CustomRule, type RuleCode } from './code-slot.js';

/** One rule as it was written, after builders are resolved: `'max:5'`, `['in', 'a', 'b']`, code or its slot. */
export type RawRule = string | RuleTuple | RuleCode | CodeSlot;

/** One field's rules: a pipe string, or a list. */
export type RawRules = string | readonly RawRule[];

/** The name of the tuple that holds a pipe string inside a list of rules: `['|', 'string|max:5']`. */
export const PIPE_STRING = '|';

/** Whether a value is a closure, a rule object or another library's schema. */
export function isCustomRule(rule: unknown): rule is CustomRule {
  if (typeof rule === 'function') return true;
  if (typeof rule !== 'object' || rule === null || Array.isArray(rule) || rule instanceof RuleBuilder) return false;
  const members: Partial<RuleObject & StandardRule> = rule;
  return typeof members.validate === 'function' || Boolean(members['~standard']);
}

/** Whether a rule goes by a name, and so is no code. */
export function isNamedRule(rule: RawRule): rule is string | RuleTuple {
  return typeof rule === 'string' || Array.isArray(rule);
}

/** Whether a rule is code, or has an object among its parameters. Either may hold a request's data, so no cache keeps it. */
export function isPerRequest(rule: RawRule): boolean {
  if (typeof rule === 'string' || rule instanceof CodeSlot) return false;
  return !Array.isArray(rule) || rule.some((part) => Object(part) === part && !(part instanceof RegExp));
}

/** Whether two fields have the same rules. */
export function areSameRules(known: RawRules, given: RawRules): boolean {
  if (typeof known === 'string') return typeof given === 'string' && known === given;
  if (typeof given === 'string') return false;
  if (known === given) return true;
  if (known.length !== given.length) return false;
  for (let index = 0; index < known.length; index++) {
    if (!isSameRule(known[index] as RawRule, given[index] as RawRule)) return false;
  }
  return true;
}

/** Whether two rules are the same, parameters included. */
export function isSameRule(known: RawRule, given: RawRule): boolean {
  if (typeof known === 'string') return typeof given === 'string' && known === given;
  if (known === given) return true;
  if (!Array.isArray(known)) return known instanceof CodeSlot && given instanceof CodeSlot && known.equals(given);
  if (!Array.isArray(given) || known.length !== given.length) return false;
  for (let index = known.length - 1; index >= 0; index--) {
    if (!isSameParameter(known[index], given[index])) return false;
  }
  return true;
}

function isSameParameter(known: unknown, given: unknown): boolean {
  if (typeof known === 'string') return typeof given === 'string' && known === given;
  if (typeof known === 'number') return typeof given === 'number' && Object.is(known, given);
  return known === given || (known instanceof RegExp && given instanceof RegExp && isSameRegExp(known, given));
}

function isSameRegExp(known: RegExp, given: RegExp): boolean {
  return known.source === given.source && known.flags === given.flags;
}
