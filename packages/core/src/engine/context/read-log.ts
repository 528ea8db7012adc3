import type { Pattern } from '../../values/path.js';
import { mayOverlap, type PlanShape } from '../plan/plan-shape.js';

/** Notes where a check on the fast path asked for something that the interpreter might see differently. */
export class ReadLog {
  /** Whether a check may have read inside a field that can be excluded with its children. */
  hasReadExcludable = false;
  /** Whether a check asked for rules that only `Rule.forEach` can tell. */
  hasReadItemRules = false;
  private readonly shape: PlanShape;

  constructor(shape: PlanShape) {
    this.shape = shape;
  }

  /** A field that reads inside its own excludable parent is safe: if that were excluded, the field would not run. */
  noteValue(other: Pattern, own: Pattern): void {
    for (const parent of this.shape.excludableParents) {
      const isInOwnParent = startsAlike(parent, other, parent.length) && startsAlike(parent, own, parent.length);
      if (!isInOwnParent && mayOverlap(parent, other)) this.hasReadExcludable = true;
    }
  }

  noteRules(other: Pattern): void {
    this.hasReadItemRules ||= this.shape.fields.some(
      ({ isPerItem, pattern }) => isPerItem && mayOverlap(pattern, other),
    );
  }
}

/** Whether two patterns have the same first segments. */
export function startsAlike(first: Pattern, second: Pattern, length: number): boolean {
  for (let index = 0; index < length; index++) if (first[index] !== second[index]) return false;
  return true;
}
