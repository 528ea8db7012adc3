import { ComposedRule } from '../../rules/builders/composed.js';
import { fixValue } from '../../rules/builders/fix.js';
import type { RuleBuilder } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import type { Shape } from '../parse/shape.js';
import type { Node, Plan } from '../plan/node.js';
import type { BoundPlan } from '../plan/plan-cache.js';
import { withoutGaps } from './copy.js';
import type { Run } from './run.js';

const lastPlans = (): Map<Node, Plan> => new Map();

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
    if (part?.kind !== 'hole' && part?.kind !== 'builder') return undefined;
    const rules = part.kind === 'hole' ? this.get<ComposedRule>(part) : this.owning(part).answer(part, node, run);
    if (rules.knownPlan === null && !node.plan.base) return run.engine.plans.find(rules, node);
    if (node.plans && (rules.knownPlan as BoundPlan | null)?.table === node.plans) return rules.knownPlan as BoundPlan;

    // The items of `Rule.forEach` often get equal rules. They then share one plan, and so their look-ups.
    const last = run.once(lastPlans);
    const bound = run.engine.plans.find(rules, node, last.get(node));
    last.set(node, bound.plan);
    return bound;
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
