import type { FieldOutline, RuleContext } from '../rules/definition.js';
import type { FieldRules, Rules, RunningValidator } from '../rules/rule-set.js';
import type { Settings } from '../rules/settings.js';
import { type DataMap, isContainer, type Key } from '../values/containers.js';
import { fillWildcards, nameOf, type Pattern, readPath } from '../values/path.js';
import type { Entry } from './field.js';
import type { Job, Toolkit } from './job.js';
import type { Plan } from './plan.js';

/** The part of a run that its places share. */
export interface Scope {
  readonly job: Job;
  readonly toolkit: Toolkit;
  readonly plan: Plan;
  readonly data: DataMap;
  /** What rules have worked out so far, by the function that did it. */
  memory(): Map<unknown, unknown>;
  attempt(value: unknown, rules: FieldRules | Rules): boolean | Promise<boolean>;
}

/** Text up to this length is quicker to examine again than to look up. */
const SHORT_TEXT = 64;

/** One place in the data that an entry stands for. */
export class Place implements RuleContext {
  readonly scope: Scope;
  readonly entry: Entry;
  readonly keys: readonly Key[];
  readonly value: unknown;

  constructor(scope: Scope, entry: Entry, keys: readonly Key[], value: unknown) {
    this.scope = scope;
    this.entry = entry;
    this.keys = keys;
    this.value = value;
  }

  /** Where it is. Wildcards remain only where there is no data. */
  get path(): Pattern {
    return fillWildcards(this.entry.field.pattern, this.keys);
  }

  get attribute(): string {
    const { attribute, pattern } = this.entry.field;
    return this.keys.length === 0 ? attribute : nameOf(pattern, this.keys);
  }

  get data(): DataMap {
    return this.scope.data;
  }

  get settings(): Settings {
    return this.scope.toolkit.settings;
  }

  get user(): unknown {
    return this.scope.job.user;
  }

  get validator(): RunningValidator {
    return this.scope.job.validator;
  }

  read(other: Pattern): unknown {
    return readPath(this.scope.data, other, this.keys);
  }

  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result {
    const value = this.read(other);
    const isLong = typeof value === 'string' ? value.length > SHORT_TEXT : isContainer(value);
    if (!isLong) return compute(value);
    const results = remembered(this.scope.memory(), compute, () => new Map<unknown, unknown>());
    return remembered(results, value, compute);
  }

  once<Result>(compute: (data: unknown) => Result): Result {
    return remembered(this.scope.memory(), compute, () => compute(this.scope.data));
  }

  outlineOf(other: Pattern): FieldOutline | undefined {
    const { entries, layout } = this.scope.plan;
    const index = layout.tree.find(fillWildcards(other, this.keys))?.entries[0];
    return index === undefined ? undefined : entries[index]?.field.outline;
  }

  attempt(rules: FieldRules | Rules): boolean | Promise<boolean> {
    return this.scope.attempt(this.value, rules);
  }
}

function remembered<Result>(memory: Map<unknown, unknown>, key: unknown, compute: (key: unknown) => Result): Result {
  if (!memory.has(key)) memory.set(key, compute(key));
  return memory.get(key) as Result;
}

/** A place that has no entry of its own. */
export function placeAt(scope: Scope, path: Pattern): Place {
  return new Place(scope, scope.toolkit.planner.bareEntry(path), [], readPath(scope.data, path));
}
