import { ListRule, ObjectRule, PartialRule, UnionRule } from '../../rules/builders/composed.js';
import { type Branch, ConditionalRule } from '../../rules/builders/conditional.js';
import { FluentBuilder } from '../../rules/builders/fluent.js';
import { ForEachRule } from '../../rules/builders/for-each.js';
import { LIST_RULE, OBJECT_RULE, PARTIAL_RULE } from '../../rules/composition.js';
import { isRuleSet, RuleBuilder, type Rules } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import { type RuleCode, type SnapshotContext, slotFor } from './code-slot.js';
import { matchesRules } from './match-snapshot.js';
import { isCustomRule, PIPE_STRING, type RawRule } from './raw-rules.js';
import {
  Children,
  Condition,
  RuleSnapshot,
  SELF,
  type SnapshotRule,
  type SnapshotRules,
  UNSHARED,
} from './snapshot.js';
import { trie } from './snapshot-trie.js';

/** Fixes a rules object as it is now. */
export function takeSnapshot(set: Rules, context: SnapshotContext): RuleSnapshot {
  if (set.constructor !== Object) {
    if (set instanceof RuleSnapshot) return set;
    if (set instanceof UnionRule) return ofOneField(SELF, [childrenOfUnion(set, context)]);
  }
  let node = trie.root;
  let unshared: SnapshotRules[] | undefined;
  for (const name in set) {
    const given = set[name];
    // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 answers this form without a call
    if (given === undefined || !Object.prototype.hasOwnProperty.call(set, name)) continue;
    const { recent } = node;
    if (recent?.name === name && (recent.rules === given || matchesRules(recent.rules, given, context))) {
      node = recent;
      continue;
    }
    const rules = copyRules(name, given, context);
    node = node.child(name, rules);
    if (node.rules !== UNSHARED) continue;
    if (unshared) unshared.push(rules);
    else unshared = [rules];
  }
  return unshared ? node.snapshot.withUnshared(unshared) : node.snapshot;
}

/** The snapshot of one field. It stands under `key`, while errors call it `name`. */
export function snapshotField(name: string, given: unknown, context: SnapshotContext, key = name): RuleSnapshot {
  return ofOneField(key, copyRules(name, given, context));
}

/** One field's rules, with its builders resolved. */
export function copyRules(field: string, given: unknown, context: SnapshotContext): SnapshotRules {
  if (typeof given === 'string') return given;
  const list: SnapshotRule[] = [];
  addRules(list, field, given, context);
  return list;
}

function ofOneField(name: string, rules: SnapshotRules): RuleSnapshot {
  const node = trie.fieldRoot.child(name, rules);
  return node.rules === UNSHARED ? new RuleSnapshot(node.snapshot.names, [rules]) : node.snapshot;
}

function addRules(list: SnapshotRule[], field: string, given: unknown, context: SnapshotContext): void {
  if (typeof given === 'string') list.push(given.includes('|') ? [PIPE_STRING, given] : given);
  else if (!Array.isArray(given)) addRule(list, field, given, context);
  else {
    for (let index = 0; index < given.length; index++) {
      const rule = given[index];
      if (typeof rule === 'string') list.push(rule);
      else addRule(list, field, rule, context);
    }
  }
}

function addRule(list: SnapshotRule[], field: string, rule: unknown, context: SnapshotContext): void {
  if (Array.isArray(rule)) list.push(copyTuple(field, rule, context.data));
  else if (typeof rule === 'function') list.push(slotFor(rule as RuleCode, context));
  else if (rule instanceof FluentBuilder) addRules(list, field, rule.toRules(context.data), context);
  else if (rule instanceof RuleBuilder) addBuilder(list, field, rule, context);
  else if (rule instanceof RegExp) list.push(['regex', rule]);
  else if (rule instanceof Children || rule instanceof Condition) list.push(rule);
  else if (isCustomRule(rule)) list.push(slotFor(rule, context));
  else throw notARule(field, rule);
}

function addBuilder(list: SnapshotRule[], field: string, builder: RuleBuilder, context: SnapshotContext): void {
  if (builder instanceof ObjectRule) {
    list.push(OBJECT_RULE, new Children('object', [takeSnapshot(builder.fields, context)]));
  } else if (builder instanceof PartialRule) {
    list.push(PARTIAL_RULE);
    addRules(list, field, builder.rules, context);
  } else if (builder instanceof ConditionalRule && context.data && builder.callsFunction) {
    list.push(conditionOf(builder, field, context));
  } else if (builder instanceof ListRule) {
    list.push(LIST_RULE, new Children('list', [snapshotField(field, builder.items, context, '*')]));
  } else if (builder instanceof UnionRule) list.push(OBJECT_RULE, childrenOfUnion(builder, context));
  else if (builder instanceof ForEachRule) list.push(slotFor(builder, context));
  else addRules(list, field, builder.toRules(context.data), context);
}

function conditionOf(
  { condition, whenTrue, whenFalse }: ConditionalRule<unknown>,
  field: string,
  context: SnapshotContext,
): Condition {
  const copy = (branch: Branch): Condition['whenTrue'] =>
    typeof branch === 'function' ? branch : copyRules(field, branch, context);
  const test = typeof condition === 'function' ? slotFor(condition, context) : condition;
  return new Condition(test, copy(whenTrue), copy(whenFalse));
}

function childrenOfUnion({ tag, variants }: UnionRule, context: SnapshotContext): Children {
  const sets: RuleSnapshot[] = [];
  const values = Object.keys(variants);
  for (const value of values) sets.push(takeSnapshot(variants[value] as Rules, context));
  return new Children('union', sets, tag, values);
}

function copyTuple(field: string, tuple: readonly unknown[], data: DataMap | undefined): RawRule {
  const name = tuple[0];
  if (name === 'any_of' && data) return [name, ...tuple.slice(1).map((rules) => copyAlternative(field, rules, data))];
  if (typeof name === 'string') return tuple.slice() as unknown as RawRule;
  return tuple.length > 0 ? [String(name), ...tuple.slice(1)] : '';
}

/** The parameters of `Rule.anyOf` are rules themselves. They keep their code, since each runs as a validation of its own. */
function copyAlternative(field: string, rules: unknown, data: DataMap): RuleSnapshot | SnapshotRules {
  return isRuleSet(rules as Rules) ? takeSnapshot(rules as Rules, { data }) : copyRules(field, rules, { data });
}

function notARule(field: string, rule: unknown): TypeError {
  const hint =
    field === 'variants' ? ' A Rule.union() cannot be spread: spread the shared rules into each of its variants.' : '';
  return new TypeError(
    `The field "${field}" has ${Object(rule) === rule ? 'an object' : String(rule)} among its rules. A rule is a string, ` +
      'a tuple, a RegExp, a builder, a function or an object with a validate() method. For children, use ' +
      `Rule.object() or dotted keys such as "${field}.name"; for a rule that applies only sometimes, use Rule.when().${hint}`,
  );
}
