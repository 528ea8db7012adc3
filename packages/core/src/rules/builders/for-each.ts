import type { DataMap } from '../../values/containers.js';
import { type FieldRules, RuleBuilder, type Rules } from '../rule-set.js';

/** Gives one item's own rules, or rules for its children under their keys. `row` is the container that holds the value. */
export type RulesForItem = {
  of(value: unknown, attribute: string, data: DataMap, row: unknown): FieldRules | Rules;
}['of'];

/** Rules that are chosen for each item under a wildcard. The engine asks for them item by item. */
export class ForEachRule extends RuleBuilder {
  readonly rulesFor: RulesForItem;

  constructor(rulesFor: RulesForItem) {
    super();
    this.rulesFor = rulesFor;
  }

  /** Without an item, no rule is known. */
  toRules(): FieldRules {
    return [];
  }
}
