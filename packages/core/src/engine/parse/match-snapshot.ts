import { ListRule, ObjectRule, PartialRule, UnionRule } from '../../rules/builders/composed.js';
import { ConditionalRule } from '../../rules/builders/conditional.js';
import { FluentBuilder } from '../../rules/builders/fluent.js';
import { ForEachRule } from '../../rules/builders/for-each.js';
import { PARTIAL_RULE } from '../../rules/composition.js';
import type { Rules } from '../../rules/rule-set.js';
import { CodeSlot, type SnapshotContext } from './code-slot.js';
import { isCustomRule, isSameRule, PIPE_STRING, type RawRule } from './raw-rules.js';
import { Children, Condition, type RuleSnapshot, type SnapshotRule, type SnapshotRules } from './snapshot.js';

/**
 * Whether a copy of a field's rules would be the same as a shared one, which spares making it. It knows the usual
 * builders, and answers `false` for the rest: those rules are then copied and compared.
 */
export function matchesRules(known: SnapshotRules, given: unknown, context: SnapshotContext): boolean {
  if (typeof known === 'string' || typeof given === 'string') return known === given;
  const collected = context.code?.length ?? 0;
  if (matchAll(known, 0, given, context) === known.length) return true;
  // The copy will collect the code again.
  if (context.code && context.code.length > collected) context.code.length = collected;
  return false;
}

/** These give the index after the known rules that match, or `undefined`. */
function matchAll(
  known: readonly SnapshotRule[],
  start: number,
  given: unknown,
  context: SnapshotContext,
): number | undefined {
  if (typeof given === 'string') {
    const rule = known[start];
    const isSame = Array.isArray(rule)
      ? rule[0] === PIPE_STRING && rule[1] === given
      : rule === given && !given.includes('|');
    return isSame ? start + 1 : undefined;
  }
  if (!Array.isArray(given)) return matchObject(known, start, given, context);
  let next = start;
  for (let index = 0; index < given.length; index++) {
    const rule = given[index];
    if (typeof rule === 'string' || Array.isArray(rule)) {
      if (!isSameRule(known[next++] as RawRule, rule as RawRule)) return undefined;
    } else {
      const after = matchObject(known, next, rule, context);
      if (after === undefined) return undefined;
      next = after;
    }
  }
  return next;
}

function matchObject(
  known: readonly SnapshotRule[],
  index: number,
  rule: unknown,
  context: SnapshotContext,
): number | undefined {
  const first = known[index];
  // A composed rule is its own rule, and then its children.
  const children = index + 1 < known.length ? known[index + 1] : undefined;
  if (children instanceof Children && matchesChildren(children, rule, context)) return index + 2;
  if (first instanceof CodeSlot) {
    const isCode = isCustomRule(rule) || rule instanceof ForEachRule;
    if (isCode) return first.take(rule, context) ? index + 1 : undefined;
  }
  if (rule instanceof FluentBuilder) return matchAll(known, index, rule.toRules(context.data), context);
  if (rule instanceof ConditionalRule) {
    if (!context.data) return undefined;
    if (!rule.callsFunction) return matchAll(known, index, rule.toRules(context.data), context);
    return first instanceof Condition && matchesCondition(first, rule, context) ? index + 1 : undefined;
  }
  if (rule instanceof PartialRule)
    return first === PARTIAL_RULE ? matchAll(known, index + 1, rule.rules, context) : undefined;
  return rule instanceof RegExp && isSameRule(first as RawRule, ['regex', rule]) ? index + 1 : undefined;
}

function matchesCondition(known: Condition, rule: ConditionalRule<unknown>, context: SnapshotContext): boolean {
  const { condition, whenTrue, whenFalse } = rule;
  if (typeof condition !== 'function' || typeof whenTrue === 'function' || typeof whenFalse === 'function')
    return false;
  return (
    (known.test as CodeSlot).take(condition, context) &&
    matchesRules(known.whenTrue as SnapshotRules, whenTrue, context) &&
    matchesRules(known.whenFalse as SnapshotRules, whenFalse, context)
  );
}

function matchesChildren({ kind, sets, tag, tagValues }: Children, rule: unknown, context: SnapshotContext): boolean {
  const first = sets[0] as RuleSnapshot;
  if (kind === 'object') return rule instanceof ObjectRule && matchesSet(first, rule.fields, context);
  if (kind === 'list')
    return rule instanceof ListRule && matchesRules(first.rules[0] as SnapshotRules, rule.items, context);
  if (!(rule instanceof UnionRule) || rule.tag !== tag) return false;
  let index = 0;
  for (const value in rule.variants) {
    if (value !== tagValues[index] || !matchesSet(sets[index++] as RuleSnapshot, rule.variants[value], context))
      return false;
  }
  return index === sets.length;
}

function matchesSet({ names, rules }: RuleSnapshot, set: Rules, context: SnapshotContext): boolean {
  let index = 0;
  for (const name in set) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 answers this form without a call
    if (name !== names[index] || !Object.prototype.hasOwnProperty.call(set, name)) return false;
    const known = rules[index++] as SnapshotRules;
    if (known !== set[name] && !matchesRules(known, set[name], context)) return false;
  }
  return index === names.length;
}
