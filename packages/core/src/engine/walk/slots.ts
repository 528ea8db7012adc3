import { FixedRules } from '../../rules/builders/composed.js';
import type { RuleBuilder } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import type { Hole, ShapePart } from '../parse/shape.js';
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
  private answers: FixedRules[] | undefined = undefined;

  constructor({ plan, slots }: BoundPlan, outer?: Slots) {
    this.owner = plan.owner;
    this.values = slots;
    this.outer = outer;
  }

  /** The value in a part's slot. */
  get<Value>(part: ShapePart): Value {
    return this.owning(part).values[part.slot] as Value;
  }

  /** These and the slots of a dynamic node's plan. */
  with(bound: BoundPlan): Slots {
    return bound.slots.length === 0 ? this : new Slots(bound, this);
  }

  /** The plan for a dynamic node whose rules are the same throughout a run; `undefined` where they depend on the value. */
  planFor(node: Node, run: Run): BoundPlan | undefined {
    const part = node.dynamic?.rule as ShapePart | undefined;
    const { plans } = run.options.engine;
    if (part?.kind === 'hole') return plans.fill(this.get<Hole>(part), node, node.plan.base && run.notes.fills);
    if (part?.kind !== 'builder') return undefined;

    const data = withoutGaps(run.data as DataMap, run);
    const owning = this.owning(part);
    owning.answers ??= [];
    const { answers } = owning;
    answers[part.slot] ??= FixedRules.ofValue(this.get<RuleBuilder>(part).toRules(data), node.key.name, data);
    return plans.find(answers[part.slot] as FixedRules, node);
  }

  private owning(part: ShapePart): Slots {
    let slots: Slots = this;
    while (slots.owner !== part.owner) slots = slots.outer as Slots;
    return slots;
  }
}
