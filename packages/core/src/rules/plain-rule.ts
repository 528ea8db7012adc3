import type { BuiltRule, RuleDefinition } from './definition.js';

/** A rule that takes no parameters, and so is the same on every field. */
export function plainRule(name: string, rule: BuiltRule, traits?: Partial<RuleDefinition>): RuleDefinition {
  return { name, maxParameters: 0, ...traits, build: () => rule };
}
