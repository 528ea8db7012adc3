import { ListRule, ObjectRule, PartialRule, UnionRule } from '../../rules/builders/composed.js';
import { ConditionalRule } from '../../rules/builders/conditional.js';
import { FluentBuilder } from '../../rules/builders/fluent.js';
import { PARTIAL_RULE } from '../../rules/composition.js';
import type { Rules } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import { isSameRule, PIPE_STRING, type RawRule } from './raw-rules.js';
import { Children, type RuleSnapshot, type SnapshotRule, type SnapshotRules } from './snapshot.js';

/**
 * Whether a copy of a field's rules would be the same as a shared one, which spares making it. It knows the usual
 * builders, and answers `false` for the rest: those rules are then copied and compared.
 */
export function matchesRules(known: SnapshotRules, given: unknown, data: DataMap | undefined): boolean {
  if (typeof known === 'string' || typeof given === 'string') return known === given;
  return matchAll(known, 0, given, data) === known.length;
}

/** These give the index after the known rules that match, or `undefined`. */
function matchAll(
  known: readonly SnapshotRule[],
  start: number,
  given: unknown,
  data: DataMap | undefined,
): number | undefined {
  if (typeof given === 'string') {
    const rule = known[start];
    const isSame = Array.isArray(rule)
      ? rule[0] === PIPE_STRING && rule[1] === given
      : rule === given && !given.includes('|');
    return isSame ? start + 1 : undefined;
  }
  if (!Array.isArray(given)) return matchObject(known, start, given, data);
  let next: number | undefined = start;
  for (let index = 0; index < given.length && next !== undefined; index++) {
    const rule = given[index];
    if (typeof rule !== 'string' && !Array.isArray(rule)) next = matchObject(known, next, rule, data);
    else next = known[next] === rule || isSameRule(known[next] as RawRule, rule as RawRule) ? next + 1 : undefined;
  }
  return next;
}

function matchObject(
  known: readonly SnapshotRule[],
  index: number,
  rule: unknown,
  data: DataMap | undefined,
): number | undefined {
  if (rule instanceof FluentBuilder) return matchAll(known, index, rule.toRules(data), data);
  if (rule instanceof ConditionalRule) {
    return data && !rule.callsFunction ? matchAll(known, index, rule.toRules(data), data) : undefined;
  }
  if (rule instanceof PartialRule)
    return known[index] === PARTIAL_RULE ? matchAll(known, index + 1, rule.rules, data) : undefined;
  // A composed rule is its own rule, and then its children.
  const children = known[index + 1];
  return children instanceof Children && matchesChildren(children, rule, data) ? index + 2 : undefined;
}

function matchesChildren({ kind, sets, tag, tagValues }: Children, rule: unknown, data: DataMap | undefined): boolean {
  const first = sets[0] as RuleSnapshot;
  if (kind === 'object') return rule instanceof ObjectRule && matchesSet(first, rule.fields, data);
  if (kind === 'list')
    return rule instanceof ListRule && matchesRules(first.rules[0] as SnapshotRules, rule.items, data);
  if (!(rule instanceof UnionRule) || rule.tag !== tag) return false;
  let index = 0;
  for (const value in rule.variants) {
    if (value !== tagValues[index] || !matchesSet(sets[index++] as RuleSnapshot, rule.variants[value], data))
      return false;
  }
  return index === sets.length;
}

function matchesSet({ names, rules }: RuleSnapshot, set: Rules, data: DataMap | undefined): boolean {
  let index = 0;
  for (const name in set) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 answers this form without a call
    if (name !== names[index] || !Object.prototype.hasOwnProperty.call(set, name)) return false;
    const known = rules[index++] as SnapshotRules;
    if (known !== set[name] && !matchesRules(known, set[name], data)) return false;
  }
  return index === names.length;
}
