import { ForEachRule } from '../rules/builders/for-each.js';
import { type Item, isCustom } from './items.js';
import type { RuleRegistry } from './registry.js';
import { asGap, type ParsedRule, parseItem, type Step } from './step.js';

/** A field's rules, sorted by what they do. */
export interface FieldParts {
  /** What runs, in order. A rule that is built already stays as it is. */
  readonly steps: readonly (ParsedRule | Step)[];
  /** What only bears on those: modifiers such as `nullable`, and the rules of other fields on the same place. */
  readonly bystanders: readonly ParsedRule[];
  readonly isPerItem: boolean;
}

/** Sorts a field's items. Those at the indexes in `gaps` lose their parameters. It throws for an unknown rule. */
export function readParts(
  name: string,
  items: readonly Item[],
  registry: RuleRegistry,
  gaps: readonly number[] = [],
): FieldParts {
  const parts = { steps: [] as (ParsedRule | number)[], bystanders: [] as ParsedRule[], isPerItem: false };
  let customs = 0;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    const rule = isCustom(item) ? customs++ : parseItem(name, item, registry);
    if (item instanceof ForEachRule) parts.isPerItem = true;
    else if (typeof rule === 'number') parts.steps.push(rule);
    else if (gaps.includes(index)) parts.steps.push(asGap(rule));
    else if (rule) (rule.definition.modifier ? parts.bystanders : parts.steps).push(rule);
  }
  return parts;
}
