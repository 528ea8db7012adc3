import { ComposedRule } from '../../rules/builders/composed.js';
import { fixValue } from '../../rules/builders/fix.js';
import type { RuleBuilder } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import type { Shape } from '../parse/shape.js';
import type { Node } from '../plan/node.js';
import type { BoundPlan } from '../plan/plan-cache.js';
import { withoutGaps } from './copy.js';
import type { Run } from './run.js';

/** One request's values for the slots of the plans that apply at a place, the innermost first. */
export class Slots {
  private readonly owner: object;
  private readonly values: readonly unknown[];
  private readonly outer: Slots | undefined;
  /** What the builders among them have answered. */
  private answers: ComposedRule[] | undefined = undefined;

  constructor({ plan, slots }: BoundPlan, outer?: Slots) {
    this.owner = plan.shape.owner;
    this.values = slots;
    this.outer = outer;
  }

  /** The value in a part's slot. */
  get<Value>(part: Shape): Value {
    return this.owning(part).values[part.slot] as Value;
  }

  /** These and the slots of a dynamic node's plan. */
  with(bound: BoundPlan): Slots {
    return bound.slots.length === 0 ? this : new Slots(bound, this);
  }

  /** The plan for a dynamic node whose rules are the same throughout a run; `undefined` where they depend on the value. */
  planFor(node: Node, run: Run): BoundPlan | undefined {
    const part = node.dynamic?.part;
    if (part?.kind === 'hole') return run.planFor(this.get<ComposedRule>(part), node);
    return part?.kind === 'builder' ? run.planFor(this.owning(part).answer(part, node, run), node) : undefined;
  }

  private answer(part: Shape, node: Node, run: Run): ComposedRule {
    this.answers ??= new Array(this.values.length);
    const known = this.answers[part.slot];
    if (known) return known;
    const data = withoutGaps(run.data as DataMap, run);
    const rules = ComposedRule.of(fixValue(this.get<RuleBuilder>(part).toRules(data), node.key.name, data));
    this.answers[part.slot] = rules;
    return rules;
  }

  private owning(part: Shape): Slots {
    let slots: Slots = this;
    while (slots.owner !== part.owner) slots = slots.outer as Slots;
    return slots;
  }
}
