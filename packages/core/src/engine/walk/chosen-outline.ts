import type { FieldOutline, RuleContext } from '../../rules/definition.js';
import type { Node } from '../plan/node.js';
import type { Step } from '../plan/step.js';

/** No boolean, date or everyday number is longer, and each row of a list may ask about the same value. */
const MAX_LENGTH = 100;

/** The outline of a field under `Rule.anyOf()`: its own rules, and those of the first alternative whose tests its value passes. */
export function chosenOutline(node: Node, value: unknown, context: RuleContext): FieldOutline {
  if (value === undefined || typeof value === 'object' || String(value).length > MAX_LENGTH) return node;
  // A test that reads other fields could ask for this outline again.
  const passes = ({ check, parameters, rule, isAppsOwn }: Step): boolean =>
    !check || parameters.fieldsNamed.length > 0 || rule.readsRows || isAppsOwn || check(value, context);
  const alternative = node.allAlternatives.find(({ checks }) => checks.every(passes));
  if (!alternative) return node;
  const chosen = chosenOutline(alternative, value, context);
  return {
    pattern: node.pattern,
    parametersOf: (rule) => node.parametersOf(rule) ?? chosen.parametersOf(rule),
    is: (kind) => node.is(kind) || chosen.is(kind),
    typingRule: node.typingRule ?? chosen.typingRule,
  };
}
