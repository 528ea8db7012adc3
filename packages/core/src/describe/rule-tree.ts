import type { ShapePart } from '../engine/parse/shape.js';
import type { Entry } from '../engine/plan/declarations.js';
import type { Children, Node } from '../engine/plan/node.js';
import type { PlanCache } from '../engine/plan/plan-cache.js';
import { FixedRules } from '../rules/builders/composed.js';
import { ConditionalRule } from '../rules/builders/conditional.js';
import type { RuleBuilder } from '../rules/rule-set.js';
import { alwaysRefuses } from './field-meaning.js';
import { hasOwnStep, isDefaulted, sourceStepOf } from './preparation.js';

/** One way in which the rules on a place may turn out. */
export interface Outcome {
  readonly node: Node;
  /** It gets further rules from a function of the input. */
  readonly isOpen: boolean;
}

/** What defaults do: they excuse a field from the `input`, put it in the `output`, or are `unfilled` below a `null`. */
type View = 'input' | 'output' | 'unfilled';

/** The engine's tree of some rules, read without any input. No callback of the app's is called. */
export class RuleTree {
  readonly #plans: PlanCache;
  readonly #slots = new Map<object, readonly unknown[]>();
  readonly #outcomes = new Map<Node, Outcome[]>();

  constructor(plans: PlanCache) {
    this.#plans = plans;
  }

  /** The node for some rules, or for those that a dynamic node gets. It throws for a mistake in them. */
  build(rules: FixedRules, dynamic?: Node): Node {
    const { plan, slots } = this.#plans.buildAlone(rules, dynamic);
    this.#slots.set(plan.owner, slots);
    return plan.root;
  }

  /** What the app gave for an entry that is no named rule, such as a schema or the argument of `.meta()`. */
  valueOf<Value>({ rule }: Entry): Value {
    const { owner, slot } = rule as ShapePart;
    return this.#slots.get(owner)?.[slot] as Value;
  }

  /** Each node that a node may become, as its conditions hold or not. */
  outcomesOf(node: Node): Outcome[] {
    if (!node.dynamic) return [{ node, isOpen: false }];
    const outcomes =
      this.#outcomes.get(node) ??
      this.#branchesOf(node.dynamic).flatMap((branch) => {
        const isOpen = typeof branch === 'function';
        const next = this.build(FixedRules.ofValue(isOpen ? [] : branch, node.key.name), node);
        return this.outcomesOf(next).map((outcome) => ({ ...outcome, isOpen: isOpen || outcome.isOpen }));
      });
    this.#outcomes.set(node, outcomes);
    return outcomes;
  }

  /** Whether a value must be there once its parent is. A wildcard beside it stands only for what is sent. */
  isDemanded({ whenAbsent }: Node, view: View): boolean {
    return this.outcomesOf(whenAbsent).every((outcome) => {
      const { node } = outcome;
      if (hasDoubts(outcome) || (view === 'input' && isDefaulted(node))) return false;
      const isRequired = (view === 'output' && isDefaulted(node)) || (!node.sometimes && alwaysRefuses(node, undefined));
      const isMade = view === 'input' && this.fillsChild(node.children?.unguarded);
      return (isRequired && !isMade) || this.hasDemandedChild(node, view);
    });
  }

  /** Whether a dotted key demands a child even of an absent value. One with a source asks nothing of its parent. */
  hasDemandedChild({ children }: Node, view: View): boolean {
    const named = [...(children?.unguarded?.named.values() ?? [])];
    return named.some((child) => !sourceStepOf(child) && this.isDemanded(child, view));
  }

  /** Whether a default or a source adds a child that was not sent. */
  fillsChild(children: Children | undefined): boolean {
    const isFilled = ({ node }: Outcome): boolean =>
      isDefaulted(node) || sourceStepOf(node) !== undefined || this.fillsChild(node.children?.unguarded);
    return (
      [...(children?.named.values() ?? [])].some((child) => this.outcomesOf(child.whenAbsent).some(isFilled)) ||
      [...(children?.union?.variants.values() ?? [])].some((variant) => this.fillsChild(variant))
    );
  }

  /** A function stands for rules that only the input can tell. */
  #branchesOf(entry: Entry): unknown[] {
    const builder = this.valueOf<RuleBuilder>(entry);
    if (builder instanceof ConditionalRule) return builder.possibleBranches();
    return [(entry.rule as ShapePart).kind === 'builder' ? builder.toRules(undefined) : () => []];
  }
}

/** Whether a field may be excluded, get rules that are not known yet, or be changed by an app's own step. */
export function hasDoubts({ node, isOpen }: Outcome): boolean {
  return isOpen || node.excludes || hasOwnStep(node);
}

/** A node's entries of one kind of part. */
export function entriesOf({ declarations }: Node, kind: ShapePart['kind']): Entry[] {
  return declarations.flatMap(({ entries }) => entries).filter(({ rule }) => (rule as ShapePart).kind === kind);
}
