import type { ShapeKind, ShapePart } from '../engine/parse/shape.js';
import type { Entry } from '../engine/plan/declarations.js';
import type { Children, Node } from '../engine/plan/node.js';
import type { PlanCache } from '../engine/plan/plan-cache.js';
import { type Outcome, outcomesOf } from '../engine/walk/outcomes.js';
import type { Slots } from '../engine/walk/slots.js';
import { alwaysRefuses } from './field-meaning.js';
import { hasOwnStep, isDefaulted, sourceStepOf } from './preparation.js';

/** An entry that is no named rule, with what the app gave for it, such as the argument of `.meta()`. */
export type Given<Value> = Entry & { readonly value: Value };

/** What defaults do: they excuse a field from the `input`, put it in the `output`, or are `unfilled` below a `null`. */
type View = 'input' | 'output' | 'unfilled';

/** Questions to the engine's tree that take more than one node to answer. */
export class RuleTree {
  readonly #plans: PlanCache;

  constructor(plans: PlanCache) {
    this.#plans = plans;
  }

  outcomesOf(node: Node, slots: Slots): Outcome[] {
    return outcomesOf(node, slots, this.#plans);
  }

  /** Whether a value must be there once its parent is. A wildcard beside it stands only for what is sent. */
  isDemanded({ whenAbsent }: Node, slots: Slots, view: View): boolean {
    return this.outcomesOf(whenAbsent, slots).every((outcome) => {
      const { node } = outcome;
      if (hasDoubts(outcome) || (view === 'input' && isDefaulted(node))) return false;
      const isRequired =
        (view === 'output' && isDefaulted(node)) || (!node.sometimes && alwaysRefuses(node, undefined));
      const isMade = view === 'input' && this.fillsChild(node.children?.unguarded, outcome.slots);
      return (isRequired && !isMade) || this.hasDemandedChild(outcome, view);
    });
  }

  /** Whether a dotted key demands a child even of an absent value. One with a source asks nothing of its parent. */
  hasDemandedChild({ node, slots }: Outcome, view: View): boolean {
    const named = [...(node.children?.unguarded?.named.values() ?? [])];
    return named.some((child) => !sourceStepOf(child) && this.isDemanded(child, slots, view));
  }

  /** Whether a default or a source adds a child that was not sent. */
  fillsChild(children: Children | undefined, slots: Slots): boolean {
    const isFilled = ({ node, slots: inner }: Outcome): boolean =>
      isDefaulted(node) || sourceStepOf(node) !== undefined || this.fillsChild(node.children?.unguarded, inner);
    return (
      [...(children?.named.values() ?? [])].some((child) => this.outcomesOf(child.whenAbsent, slots).some(isFilled)) ||
      [...(children?.union?.variants.values() ?? [])].some((variant) => this.fillsChild(variant, slots))
    );
  }
}

/** Whether a field may be excluded, get rules that are not known yet, or be changed by an app's own step. */
export function hasDoubts({ node, isOpen }: Outcome): boolean {
  return isOpen || node.excludes || hasOwnStep(node);
}

/** A node's entries of one kind. */
export function givenAt<Value>({ node, slots }: Omit<Outcome, 'isOpen'>, kind: ShapeKind): Given<Value>[] {
  const entries = node.declarations.flatMap((declaration) => declaration.entries);
  return entries
    .filter(({ rule }) => (rule as ShapePart).kind === kind)
    .map((entry) => ({ ...entry, value: slots.get<Value>(entry.rule as ShapePart) }));
}

/** Whether an entry was written inside one of some `Rule.lazy()`s. */
export function isInside({ site }: Entry, lazies: readonly Entry[]): boolean {
  return lazies.some(({ rule }) => site.lazies?.includes(rule as ShapePart));
}
