import { ListRule, ObjectRule, PartialRule, UnionRule } from '../rules/builders/composed.js';
import { ConditionalRule } from '../rules/builders/conditional.js';
import { ForEachRule } from '../rules/builders/for-each.js';
import { NestedRules } from '../rules/builders/nested.js';
import { PARTIAL_RULE } from '../rules/composition.js';
import { type FieldRules, RuleBuilder, type RuleItem } from '../rules/rule-set.js';

/** Stands for rules that only the input can tell. */
const UNKNOWN = new ForEachRule(() => []);

/** The builders that stay in an outcome as they are. */
const KEPT = [ForEachRule, ListRule, ObjectRule, UnionRule];

/** Each list of rules that a field may end up with, as its conditions hold or not. No condition is called. */
export function outcomesOf(...given: readonly FieldRules[]): RuleItem[][] {
  return given
    .flatMap((rules) => (typeof rules === 'string' ? [[[new NestedRules(rules)]]] : [rules].flat().map(outcomesOfItem)))
    .reduce<RuleItem[][]>((starts, ends) => starts.flatMap((start) => ends.map((end) => [...start, ...end])), [[]]);
}

function outcomesOfItem(item: RuleItem): RuleItem[][] {
  if (!(item instanceof RuleBuilder) || KEPT.some((kind) => item instanceof kind)) return [[item]];
  if (item instanceof PartialRule) return outcomesOf([PARTIAL_RULE], item.rules);
  if (!(item instanceof ConditionalRule)) return outcomesOf(item.toRules(undefined));
  return item.possibleBranches().flatMap((branch) => (typeof branch === 'function' ? [[UNKNOWN]] : outcomesOf(branch)));
}
