import type { Key } from '../../values/containers.js';
import { fillWildcards, type Path, WILDCARD } from '../../values/path.js';
import { startsAlike } from '../context/read-log.js';
import type { BoundField } from '../context/run-state.js';
import { isNonEmptyContainer } from '../context/walk.js';
import type { Field } from '../plan/field.js';

/** One value that the interpreter must look at. */
interface PendingCheck extends BoundField {
  /** Its field's position in the order of the run. */
  readonly rank: number;
  /** Whether it comes after that field's single values. */
  readonly isLate: boolean;
}

/** With more values than this, the interpreter walks the input itself, which needs no list. */
const MAX_CHECKS = 50_000;

const NO_KEYS: readonly Key[] = [];

/** The values that the fast path has marked. It meets them row by row, while the interpreter goes field by field. */
export class PendingChecks implements Iterable<Path> {
  /** Whether an excluded value among them has rules below it. */
  hasExcludedParent = false;
  /** Whether one was excluded by the rules that `Rule.forEach` gave. */
  hasExcludedInItem = false;
  private readonly checks: PendingCheck[] = [];
  private isInOrder = true;
  /** The values beyond `MAX_CHECKS`, which matter only as exclusions: their fields, and all their keys in one list. */
  private overflow: { readonly fields: Field[]; readonly keys: Key[] } | undefined = undefined;

  /** Whether there are too many for `sorted()`. */
  get isFull(): boolean {
    return this.overflow !== undefined;
  }

  /** Adds a value, unless it was the last one added. */
  add(field: Field, rank: number, keys: readonly Key[], value: unknown, firstStep: number, isLeftOut: boolean): void {
    const { checks } = this;
    if (checks.length === MAX_CHECKS) {
      this.overflow ??= { fields: [], keys: [] };
      this.overflow.fields.push(field);
      this.overflow.keys.push(...keys);
      return;
    }
    const last = checks.length > 0 ? checks[checks.length - 1] : undefined;
    if (last?.field === field && startsAlike(last.keys, keys, keys.length)) return;
    const isLate = keys.length > 0 && field.pattern.at(-1) === WILDCARD && isNonEmptyContainer(value);
    const check = { field, keys: keys.length > 0 ? keys.slice() : NO_KEYS, firstStep, isLeftOut, rank, isLate };
    if (last && compare(last, check) > 0) this.isInOrder = false;
    checks.push(check);
  }

  /** The values, in the order in which the interpreter would reach them. */
  sorted(): readonly BoundField[] {
    return this.isInOrder ? this.checks : this.checks.sort(compare);
  }

  /** The values' paths. Few runs ask for them, so they are made only then. */
  *[Symbol.iterator](): Iterator<Path> {
    for (const { field, keys } of this.checks) yield fillWildcards(field.pattern, keys) as Path;
    if (!this.overflow) return;
    const { fields, keys } = this.overflow;
    let used = 0;
    for (const { pattern } of fields) yield pattern.map((key) => (key === WILDCARD ? keys[used++] : key)) as Path;
  }
}

function compare(left: PendingCheck, right: PendingCheck): number {
  return left.rank - right.rank || Number(left.isLate) - Number(right.isLate);
}
