import type { Branch, RuleCondition } from '../../rules/builders/conditional.js';
import type { DataMap } from '../../values/containers.js';
import { CodeSlot } from './code-slot.js';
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
  /** For `cache/` to keep a shared snapshot's plans in. */
  knownPlans: unknown = undefined;

  /** Only the fields in `toScan` are searched for `Children` and `Condition`. The others must be known to have none. */
  constructor(names: readonly string[], rules: readonly SnapshotRules[], isShared = false, toScan = rules) {
    this.names = names;
    this.rules = rules;
    this.isFlat = areFlat(toScan);
    this.hasConditions = !this.isFlat && toScan.some(hasCondition);
    this.isShared = isShared;
  }

  /** One request's snapshot: this one, with these in the places of `UNSHARED`. */
  withUnshared(unshared: readonly SnapshotRules[]): RuleSnapshot {
    const rules = this.rules.slice();
    for (let index = 0, used = 0; used < unshared.length; index++) {
      const known = rules[index];
      if (typeof known === 'string' && known === UNSHARED) rules[index] = unshared[used++] as SnapshotRules;
    }
    return new RuleSnapshot(this.names, rules, false, this.isFlat ? unshared : rules);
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

  get canBeShared(): boolean {
    return this.sets.every(({ isShared }) => isShared);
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
  readonly test: RuleCondition | CodeSlot;
  readonly whenTrue: SnapshotRules | Extract<Branch, (input: DataMap) => unknown>;
  readonly whenFalse: Condition['whenTrue'];

  constructor(test: Condition['test'], whenTrue: Condition['whenTrue'], whenFalse: Condition['whenTrue']) {
    this.test = test;
    this.whenTrue = whenTrue;
    this.whenFalse = whenFalse;
  }

  /** A condition inside a branch is not always asked, so the answers alone would not tell the plan. */
  get canBeShared(): boolean {
    const isFixed = (branch: Condition['whenTrue']): boolean =>
      typeof branch !== 'function' && canBeShared(branch) && !hasCondition(branch);
    return this.test instanceof CodeSlot && isFixed(this.whenTrue) && isFixed(this.whenFalse);
  }

  /** Both must be conditions that can be shared. */
  equals({ test, whenTrue, whenFalse }: Condition): boolean {
    return (
      (this.test as CodeSlot).equals(test as CodeSlot) &&
      areSameShared(this.whenTrue as SnapshotRules, whenTrue) &&
      areSameShared(this.whenFalse as SnapshotRules, whenFalse)
    );
  }
}

/** Stands for the name of the value that a set of rules is for: all the input, or an item of `Rule.forEach`. */
export const SELF = '\0self';

/** In a shared snapshot, stands for a field's rules that each request brings: they hold code, an object or an id. */
export const UNSHARED = '\0unshared';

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
    if (rule instanceof Children || rule instanceof Condition ? !rule.canBeShared : isPerRequest(rule)) return false;
  }
  return true;
}

/** Whether a field's rules are the same as some that can be shared. */
export function areSameShared(known: SnapshotRules, given: unknown): boolean {
  if (typeof known === 'string' || !Array.isArray(given) || known.length !== given.length) return known === given;
  // Rules that are alike differ most often at their end.
  for (let index = known.length - 1; index >= 0; index--) {
    if (!isSameShared(known[index] as SnapshotRule, given[index])) return false;
  }
  return true;
}

function isSameShared(known: SnapshotRule, given: unknown): boolean {
  if (known instanceof Children) return given instanceof Children && known.equals(given);
  if (known instanceof Condition) return given instanceof Condition && known.equals(given);
  return isSameRule(known, given as RawRule);
}

function hasCondition(rules: SnapshotRules): boolean {
  return typeof rules !== 'string' && rules.some(holdsCondition);
}

function holdsCondition(rule: SnapshotRule): boolean {
  return (
    rule instanceof Condition || (rule instanceof Children && rule.sets.some(({ hasConditions }) => hasConditions))
  );
}

function areFlat(fields: readonly SnapshotRules[]): boolean {
  for (let field = 0; field < fields.length; field++) {
    const rules = fields[field] as SnapshotRules;
    if (typeof rules === 'string') continue;
    for (let index = 0; index < rules.length; index++) {
      const rule = rules[index];
      if (typeof rule === 'object' && (rule instanceof Children || rule instanceof Condition)) return false;
    }
  }
  return true;
}
