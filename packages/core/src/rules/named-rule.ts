import type { BuiltRule, RuleDefinition } from './definition.js';

type Build = RuleDefinition['build'];
type Traits = Omit<RuleDefinition, 'name' | 'build'>;

/** A definition from its name, any traits such as `maxParameters`, and the function that reads its parameters. */
export function namedRule(name: string, ...rest: [build: Build] | [traits: Traits, build: Build]): RuleDefinition {
  return rest.length === 1 ? { name, build: rest[0] } : { name, ...rest[0], build: rest[1] };
}

/** A rule that takes no parameters, and so is the same on every field. */
export function plainRule(name: string, rule: BuiltRule, traits?: Traits): RuleDefinition {
  return namedRule(name, { maxParameters: 0, ...traits }, () => rule);
}
