import { type Addition, FixedRules, ONLY_SELF } from '../../rules/builders/composed.js';
import { ConditionalRule } from '../../rules/builders/conditional.js';
import type { RuleBuilder } from '../../rules/rule-set.js';
import type { Hole, ShapePart } from '../parse/shape.js';
import type { Node } from '../plan/node.js';
import type { PlanCache } from '../plan/plan-cache.js';
import type { Slots } from './slots.js';

/** One way in which the rules on a place may turn out. */
export interface Outcome {
  readonly node: Node;
  readonly slots: Slots;
  /** Whether it may get further rules, which only the input can tell. */
  readonly isOpen: boolean;
}

/** Each way in which a node may turn out, whatever the input. It asks no condition, and runs no rule. */
export function outcomesOf(node: Node, slots: Slots, plans: PlanCache, isOpen = false): Outcome[] {
  const part = node.dynamic?.rule as ShapePart | undefined;
  if (!part) return [{ node, slots, isOpen }];

  const value = slots.get(part);
  const choices: unknown[] =
    part.kind === 'hole'
      ? [new FixedRules(ONLY_SELF, [(value as Hole).rules])]
      : part.kind === 'sometimes'
        ? [(value as Addition).rules, (value as Addition).otherwise]
        : value instanceof ConditionalRule
          ? value.possibleBranches()
          : [part.kind === 'forEach' ? () => '' : (value as RuleBuilder).toRules(undefined)];

  return choices.flatMap((choice) => {
    const isUnknown = typeof choice === 'function' && (part.kind === 'forEach' || value instanceof ConditionalRule);
    const rules = choice instanceof FixedRules ? choice : FixedRules.ofValue(isUnknown ? '' : choice, node.key.name);
    const bound = plans.find(rules, node);
    return outcomesOf(bound.plan.root, slots.with(bound), plans, isOpen || isUnknown);
  });
}
