import type { RuleContext } from '../rules/definition.js';
import { preparingRules } from '../rules/preparation.js';
import { sourceStepOf, stepNamed } from './preparation.js';
import type { Field, FieldRule, Layout, RuleNode } from './rule-tree.js';

/** What defaults do: they excuse a field from the `input`, put it in the `output`, or are `unfilled` below a `null`. */
type View = 'input' | 'output' | 'unfilled';

/** Whether a field may be excluded, get rules that are not known yet, or be changed by an app's own step. */
export function hasDoubts({ field, isOpen }: RuleNode): boolean {
  const isAppsOwn = ({ definition, rule }: FieldRule): boolean => !rule.source && !preparingRules.includes(definition);
  return isOpen || field.excludes || field.preparers.some(isAppsOwn);
}

/** Whether a field's rules refuse an absent or `null` value, whatever the rest of the input. */
export function alwaysRefuses({ steps }: Field, value: undefined | null): boolean {
  // Such a rule that has a schema looks at its value alone.
  const noContext = undefined as unknown as RuleContext;
  return steps.some(({ implicit, rule }) => implicit && rule.schema && rule.check?.(value, noContext) === false);
}

/** Whether a value must be there once its parent is. */
export function isDemanded(node: RuleNode, view: View): boolean {
  return node.outcomes('absent').every((outcome) => {
    const { field } = outcome;
    const isDefaulted = view !== 'unfilled' && stepNamed(field, 'default');
    if (hasDoubts(outcome)) return false;
    if (isDefaulted) return view === 'output';
    const isRequired = !field.sometimes && alwaysRefuses(field, undefined);
    const isMade = view === 'input' && fillsChild(outcome.layout('unguarded'));
    return (isRequired && !isMade) || hasDemandedChild(outcome, view);
  });
}

/** Whether a dotted key demands a child even of an absent value. One with a source asks nothing of its parent. */
export function hasDemandedChild(node: RuleNode, view: View): boolean {
  const named = [...(node.layout('unguarded')?.named.values() ?? [])];
  return named.some((child) => !sourceStepOf(child.field) && isDemanded(child, view));
}

/** Whether a default or a source adds a child that was not sent. */
export function fillsChild(layout: Layout | undefined): boolean {
  const isFilled = (child: RuleNode): unknown =>
    stepNamed(child.field, 'default') || sourceStepOf(child.field) || fillsChild(child.layout('unguarded'));
  const children = [...(layout?.named.values() ?? [])].flatMap((child) => child.outcomes('absent'));
  return children.some(isFilled) || (layout?.union?.variants ?? []).some(([, variant]) => fillsChild(variant));
}

/** Whether an empty map has a key by the time that a node's rules count them. Of alternatives, the first with children tells. */
export function fillsEmptyMap(node: RuleNode): boolean {
  return fillsChild(node.layout()) || fillsChild(layoutsOfAlternatives(node)[0]);
}

function layoutsOfAlternatives(node: RuleNode): Layout[] {
  const alternatives = node.checks().flatMap((check) => check.alternatives ?? []);
  return alternatives.flatMap((each) => each.layout() ?? layoutsOfAlternatives(each));
}
