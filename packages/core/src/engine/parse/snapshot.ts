import { ListRule, ObjectRule, PartialRule, UnionRule } from '../../rules/builders/composed.js';
import { type Branch, ConditionalRule, type RuleCondition } from '../../rules/builders/conditional.js';
import { ForEachRule } from '../../rules/builders/for-each.js';
import { LIST_RULE, OBJECT_RULE, PARTIAL_RULE } from '../../rules/composition.js';
import { RuleBuilder, type Rules } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import { isCustomRule, PIPE_STRING, type RawRule } from './raw-rules.js';

/** One field's rules in a snapshot. */
export type SnapshotRules = string | readonly (RawRule | Children | Condition)[];

/** A copy of a rules object, which later changes to that object or to its builders do not reach. */
export class RuleSnapshot {
  readonly names: readonly string[];
  readonly rules: readonly SnapshotRules[];
  /** Whether it holds raw rules only: no `Children` and no `Condition`. */
  readonly isFlat: boolean;

  constructor(names: readonly string[], rules: readonly SnapshotRules[], isFlat: boolean) {
    this.names = names;
    this.rules = rules;
    this.isFlat = isFlat;
  }
}

/** The fields that `Rule.object`, `Rule.list` or `Rule.union` puts below a field. */
export class Children {
  readonly kind: 'object' | 'list' | 'union';
  /** For a union, its tag and the tag's value for each of `sets`. */
  readonly tag: string;
  readonly tagValues: readonly string[];
  readonly sets: readonly RuleSnapshot[];

  constructor(kind: Children['kind'], sets: readonly RuleSnapshot[], tag = '', tagValues: readonly string[] = NONE) {
    this.kind = kind;
    this.tag = tag;
    this.tagValues = tagValues;
    this.sets = sets;
  }
}

/** A `Rule.when()` that has a function to call, which waits until the rules run. */
export class Condition {
  readonly test: RuleCondition;
  readonly whenTrue: SnapshotRules | Extract<Branch, (input: DataMap) => unknown>;
  readonly whenFalse: Condition['whenTrue'];

  constructor(test: RuleCondition, whenTrue: Condition['whenTrue'], whenFalse: Condition['whenTrue']) {
    this.test = test;
    this.whenTrue = whenTrue;
    this.whenFalse = whenFalse;
  }
}

/** Stands for the name of the value that a set of rules is for: all the input, or an item of `Rule.forEach`. */
export const SELF = '\0self';

const NONE: readonly never[] = [];

/** Copies a rules object and resolves its builders. They see `data`, which is absent when rules are only described. */
export function takeSnapshot(set: Rules, data: DataMap | undefined): RuleSnapshot {
  if (set instanceof RuleSnapshot) return set;
  if (set instanceof UnionRule) return new RuleSnapshot([SELF], [[childrenOfUnion(set, data)]], false);
  const names = Object.keys(set);
  const rules: unknown[] = Object.values(set);
  let isFlat = true;
  for (let index = 0; index < rules.length; index++) {
    const given = rules[index];
    if (typeof given === 'string') continue;
    if (given === undefined) {
      names.splice(index, 1);
      rules.splice(index--, 1);
      continue;
    }
    const list: (RawRule | Children | Condition)[] = [];
    if (!addRules(list, names[index] as string, given, data)) isFlat = false;
    rules[index] = list;
  }
  return new RuleSnapshot(names, rules as SnapshotRules[], isFlat);
}

/** The snapshot of one field. */
export function snapshotField(name: string, given: unknown, data: DataMap | undefined, key = name): RuleSnapshot {
  if (typeof given === 'string') return new RuleSnapshot([key], [given], true);
  const list: (RawRule | Children | Condition)[] = [];
  return new RuleSnapshot([key], [list], addRules(list, name, given, data));
}

/** The fields of several snapshots, one after another. */
export function joinSnapshots(snapshots: readonly RuleSnapshot[]): RuleSnapshot {
  return new RuleSnapshot(
    snapshots.flatMap(({ names }) => names),
    snapshots.flatMap(({ rules }) => rules),
    snapshots.every(({ isFlat }) => isFlat),
  );
}

/** Adds a field's rules to a list, and tells whether all of them are raw. */
function addRules(list: unknown[], field: string, given: unknown, data: DataMap | undefined): boolean {
  if (typeof given === 'string') {
    list.push(given.includes('|') ? [PIPE_STRING, given] : given);
    return true;
  }
  if (!Array.isArray(given)) return addRule(list, field, given, data);
  let isFlat = true;
  for (let index = 0; index < given.length; index++) {
    const rule = given[index];
    if (typeof rule === 'string') list.push(rule);
    else if (!addRule(list, field, rule, data)) isFlat = false;
  }
  return isFlat;
}

function addRule(list: unknown[], field: string, rule: unknown, data: DataMap | undefined): boolean {
  if (Array.isArray(rule)) list.push(typeof rule[0] === 'string' ? rule.slice() : withTextName(rule));
  else if (typeof rule === 'function') list.push(rule);
  else if (rule instanceof RuleBuilder) return addBuilder(list, field, rule, data);
  else if (rule instanceof RegExp) list.push(['regex', rule]);
  else if (rule instanceof Children || rule instanceof Condition || isCustomRule(rule)) list.push(rule);
  else throw notARule(field, rule);
  return !(rule instanceof Children || rule instanceof Condition);
}

function addBuilder(list: unknown[], field: string, builder: RuleBuilder, data: DataMap | undefined): boolean {
  if (builder instanceof ConditionalRule && data && builder.callsFunction) {
    const copy = (branch: Branch): Condition['whenTrue'] =>
      typeof branch === 'function' ? branch : (snapshotField(field, branch, data).rules[0] as SnapshotRules);
    list.push(new Condition(builder.condition, copy(builder.whenTrue), copy(builder.whenFalse)));
  } else if (builder instanceof ObjectRule) {
    list.push(OBJECT_RULE, new Children('object', [takeSnapshot(builder.fields, data)]));
  } else if (builder instanceof ListRule) {
    list.push(LIST_RULE, new Children('list', [snapshotField(`${field}.*`, builder.items, data, '*')]));
  } else if (builder instanceof UnionRule) {
    list.push(OBJECT_RULE, childrenOfUnion(builder, data));
  } else if (builder instanceof PartialRule) {
    list.push(PARTIAL_RULE);
    return addRules(list, field, builder.rules, data);
  } else if (builder instanceof ForEachRule) {
    list.push(builder);
    return true;
  } else return addRules(list, field, builder.toRules(data), data);
  return false;
}

function childrenOfUnion({ tag, variants }: UnionRule, data: DataMap | undefined): Children {
  const sets = Object.values(variants).map((variant) => takeSnapshot(variant, data));
  return new Children('union', sets, tag, Object.keys(variants));
}

function withTextName(tuple: readonly unknown[]): RawRule {
  return tuple.length > 0 ? [String(tuple[0]), ...tuple.slice(1)] : '';
}

function notARule(field: string, rule: unknown): TypeError {
  return new TypeError(
    `The field "${field}" has ${Object(rule) === rule ? 'an object' : String(rule)} among its rules. A rule is a string, ` +
      'a tuple, a RegExp, a builder, a function or an object with a validate() method. For children, use ' +
      `Rule.object() or dotted keys such as "${field}.name"; for a rule that applies only sometimes, use Rule.when().`,
  );
}
