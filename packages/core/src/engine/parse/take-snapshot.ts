import { ListRule, ObjectRule, PartialRule, UnionRule } from '../../rules/builders/composed.js';
import { type Branch, ConditionalRule } from '../../rules/builders/conditional.js';
import { FluentBuilder } from '../../rules/builders/fluent.js';
import { ForEachRule } from '../../rules/builders/for-each.js';
import { LIST_RULE, OBJECT_RULE, PARTIAL_RULE } from '../../rules/composition.js';
import { isRuleSet, RuleBuilder, type Rules } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import { matchesRules } from './match-snapshot.js';
import { isCustomRule, PIPE_STRING, type RawRule } from './raw-rules.js';
import { Children, Condition, RuleSnapshot, SELF, type SnapshotRule, type SnapshotRules } from './snapshot.js';
import { trie } from './snapshot-trie.js';

/** Fixes a rules object as it is now. Builders see `data`, which is absent when rules are only described. */
export function takeSnapshot(set: Rules, data: DataMap | undefined): RuleSnapshot {
  if (set.constructor !== Object) {
    if (set instanceof RuleSnapshot) return set;
    if (set instanceof UnionRule) return ofOneField(SELF, [childrenOfUnion(set, data)]);
  }
  let node = trie.root;
  // From the first field that cannot be shared on, the snapshot is this request's own.
  let own: { names: string[]; rules: SnapshotRules[] } | undefined;
  for (const name in set) {
    const given = set[name];
    // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 answers this form without a call
    if (given === undefined || !Object.prototype.hasOwnProperty.call(set, name)) continue;
    const recent = own ? undefined : node.recent;
    if (recent?.name === name && (recent.rules === given || matchesRules(recent.rules, given, data))) {
      node = recent;
      continue;
    }
    const rules = copyRules(name, given, data);
    const next = own ? undefined : node.child(name, rules);
    if (next) node = next;
    else {
      own ??= { names: [...node.snapshot.names], rules: [...node.snapshot.rules] };
      own.names.push(name);
      own.rules.push(rules);
    }
  }
  return own ? new RuleSnapshot(own.names, own.rules) : node.snapshot;
}

/** The snapshot of one field. It stands under `key`, while errors call it `name`. */
export function snapshotField(name: string, given: unknown, data: DataMap | undefined, key = name): RuleSnapshot {
  return ofOneField(key, copyRules(name, given, data));
}

/** One field's rules, with its builders resolved. */
export function copyRules(field: string, given: unknown, data: DataMap | undefined): SnapshotRules {
  if (typeof given === 'string') return given;
  const list: SnapshotRule[] = [];
  addRules(list, field, given, data);
  return list;
}

function ofOneField(name: string, rules: SnapshotRules): RuleSnapshot {
  return trie.root.child(name, rules)?.snapshot ?? new RuleSnapshot([name], [rules]);
}

function addRules(list: SnapshotRule[], field: string, given: unknown, data: DataMap | undefined): void {
  if (typeof given === 'string') list.push(given.includes('|') ? [PIPE_STRING, given] : given);
  else if (!Array.isArray(given)) addRule(list, field, given, data);
  else {
    for (let index = 0; index < given.length; index++) {
      const rule = given[index];
      if (typeof rule === 'string') list.push(rule);
      else addRule(list, field, rule, data);
    }
  }
}

function addRule(list: SnapshotRule[], field: string, rule: unknown, data: DataMap | undefined): void {
  if (Array.isArray(rule)) list.push(copyTuple(field, rule, data));
  else if (typeof rule === 'function') list.push(rule as RawRule);
  else if (rule instanceof FluentBuilder) addRules(list, field, rule.toRules(data), data);
  else if (rule instanceof RuleBuilder) addBuilder(list, field, rule, data);
  else if (rule instanceof RegExp) list.push(['regex', rule]);
  else if (rule instanceof Children || rule instanceof Condition || isCustomRule(rule)) list.push(rule);
  else throw notARule(field, rule);
}

function addBuilder(list: SnapshotRule[], field: string, builder: RuleBuilder, data: DataMap | undefined): void {
  if (builder instanceof ObjectRule) {
    list.push(OBJECT_RULE, new Children('object', [takeSnapshot(builder.fields, data)]));
  } else if (builder instanceof PartialRule) {
    list.push(PARTIAL_RULE);
    addRules(list, field, builder.rules, data);
  } else if (builder instanceof ConditionalRule && data && builder.callsFunction) {
    list.push(conditionOf(builder, field, data));
  } else if (builder instanceof ListRule) {
    list.push(LIST_RULE, new Children('list', [snapshotField(field, builder.items, data, '*')]));
  } else if (builder instanceof UnionRule) list.push(OBJECT_RULE, childrenOfUnion(builder, data));
  else if (builder instanceof ForEachRule) list.push(builder);
  else addRules(list, field, builder.toRules(data), data);
}

function conditionOf(
  { condition, whenTrue, whenFalse }: ConditionalRule<unknown>,
  field: string,
  data: DataMap,
): Condition {
  const copy = (branch: Branch): Condition['whenTrue'] =>
    typeof branch === 'function' ? branch : copyRules(field, branch, data);
  return new Condition(condition, copy(whenTrue), copy(whenFalse));
}

function childrenOfUnion({ tag, variants }: UnionRule, data: DataMap | undefined): Children {
  const sets: RuleSnapshot[] = [];
  const values = Object.keys(variants);
  for (const value of values) sets.push(takeSnapshot(variants[value] as Rules, data));
  return new Children('union', sets, tag, values);
}

function copyTuple(field: string, tuple: readonly unknown[], data: DataMap | undefined): RawRule {
  const name = tuple[0];
  if (name === 'any_of' && data) return [name, ...tuple.slice(1).map((rules) => copyAlternative(field, rules, data))];
  if (typeof name === 'string') return tuple.slice() as unknown as RawRule;
  return tuple.length > 0 ? [String(name), ...tuple.slice(1)] : '';
}

/** The parameters of `Rule.anyOf` are rules themselves. */
function copyAlternative(field: string, rules: unknown, data: DataMap): RuleSnapshot | SnapshotRules {
  return isRuleSet(rules as Rules) ? takeSnapshot(rules as Rules, data) : copyRules(field, rules, data);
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
