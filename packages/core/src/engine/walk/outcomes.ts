import { type Addition, ComposedRule } from '../../rules/builders/composed.js';
import { ConditionalRule } from '../../rules/builders/conditional.js';
import { fixValue } from '../../rules/builders/fix.js';
import type { RuleBuilder } from '../../rules/rule-set.js';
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
  const part = node.dynamic?.part;
  if (!part) return [{ node, slots, isOpen }];
  const value = slots.get<RuleBuilder & Addition>(part);
  let choices: unknown[] = part.kind === 'sometimes' ? [value.rules, value.otherwise] : [value];
  if (part.kind === 'builder')
    choices =
      value instanceof ConditionalRule ? value.possibleBranches() : [fixValue(value.toRules(undefined), node.key.name)];

  return choices.flatMap((choice) => {
    const isUnknown = typeof choice === 'function';
    const bound = plans.find(ComposedRule.of(isUnknown ? '' : fixValue(choice, node.key.name)), node);
    return outcomesOf(bound.plan.root, slots.with(bound), plans, isOpen || isUnknown);
  });
}
