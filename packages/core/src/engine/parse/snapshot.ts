import type { Branch, RuleCondition } from '../../rules/builders/conditional.js';
import type { DataMap } from '../../values/containers.js';
import { isPerRequest, isSameRule, type RawRule } from './raw-rules.js';

/** One rule in a snapshot. */
export type SnapshotRule = RawRule | Children | Condition;

/** One field's rules in a snapshot. */
export type SnapshotRules = string | readonly SnapshotRule[];

/** A copy of a rules object, which later changes to that object or to its builders do not reach. */
export class RuleSnapshot {
  readonly names: readonly string[];
  readonly rules: readonly SnapshotRules[];
  /** Whether it holds raw rules only: no `Children` and no `Condition`. */
  readonly isFlat: boolean;
  /** Whether it holds a `Condition`, at any depth. */
  readonly hasConditions: boolean;
  /** Whether every request with these rules gets this same object. */
  readonly isShared: boolean;
  /** For `cache/` to keep a shared snapshot's plan in. */
  cachedPlan: unknown = undefined;

  constructor(names: readonly string[], rules: readonly SnapshotRules[], isShared = false) {
    this.names = names;
    this.rules = rules;
    this.isFlat = areFlat(rules);
    this.hasConditions = !this.isFlat && rules.some((field) => typeof field !== 'string' && field.some(holdsCondition));
    this.isShared = isShared;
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

  equals({ kind, tag, tagValues, sets }: Children): boolean {
    if (kind !== this.kind || tag !== this.tag || sets.length !== this.sets.length) return false;
    for (let index = 0; index < sets.length; index++) {
      if (sets[index] !== this.sets[index] || (kind === 'union' && tagValues[index] !== this.tagValues[index]))
        return false;
    }
    return true;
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

/** The fields of several snapshots, one after another. */
export function joinSnapshots(snapshots: readonly RuleSnapshot[]): RuleSnapshot {
  return new RuleSnapshot(
    snapshots.flatMap(({ names }) => names),
    snapshots.flatMap(({ rules }) => rules),
  );
}

/** Whether a field's rules hold nothing of one request, so that others may share them. */
export function canBeShared(rules: SnapshotRules): boolean {
  if (typeof rules === 'string') return true;
  for (const rule of rules) {
    if (typeof rule === 'string') continue;
    if (rule instanceof Children ? !rule.sets.every(({ isShared }) => isShared) : isPerRequest(rule as RawRule))
      return false;
  }
  return true;
}

/** Whether a field's rules are the same as some that can be shared. */
export function areSameShared(known: SnapshotRules, given: unknown): boolean {
  if (typeof known === 'string' || !Array.isArray(given) || known.length !== given.length) return known === given;
  for (let index = 0; index < known.length; index++) {
    const left = known[index];
    const right = given[index];
    if (left === right) continue;
    if (typeof left === 'string') return false;
    const isSame =
      left instanceof Children ? right instanceof Children && left.equals(right) : isSameRule(left as RawRule, right);
    if (!isSame) return false;
  }
  return true;
}

function holdsCondition(rule: SnapshotRule): boolean {
  return (
    rule instanceof Condition || (rule instanceof Children && rule.sets.some(({ hasConditions }) => hasConditions))
  );
}

function areFlat(fields: readonly SnapshotRules[]): boolean {
  for (const rules of fields) {
    if (typeof rules === 'string') continue;
    for (const rule of rules) {
      if (typeof rule === 'object' && (rule instanceof Children || rule instanceof Condition)) return false;
    }
  }
  return true;
}
