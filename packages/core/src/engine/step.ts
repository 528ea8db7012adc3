import type { BuiltRule, FieldOutline, RuleDefinition } from '../rules/definition.js';
import { RuleParameters } from '../rules/parameters.js';
import type { RuleTuple } from '../rules/rule-set.js';
import type { RuleRegistry } from './registry.js';
import { parseRule } from './rule-text.js';

/** A rule that is known by name, before it is built. */
export interface ParsedRule {
  readonly definition: RuleDefinition;
  readonly parameters: RuleParameters;
}

/** A rule that is known by name, with its parameters read. */
export interface NamedStep extends ParsedRule {
  readonly rule: BuiltRule;
  /** What the engine asks for every value, copied from the definition and the rule: those come in too many shapes to be read quickly. */
  readonly check: BuiltRule['check'];
  /** Whether `check` is all there is to it. */
  readonly isQuick: boolean;
  readonly implicit: boolean;
  readonly excludes: boolean;
  /** Its last message, kept where that did not depend on the input. */
  rendered: Rendered | undefined;
}

/** A message, and all that it was made from. */
export interface Rendered {
  readonly language: object;
  readonly variant: string | undefined;
  /** That of the plan, where the message names other fields. Several plans may share one field. */
  readonly layout: object | undefined;
  readonly messages: readonly [string, unknown][] | undefined;
  readonly attributes: readonly [string, unknown][] | undefined;
  readonly message: string;
}

/** One of a field's rules. A number is the index of the user's code in the entry's `customs`. */
export type Step = NamedStep | number;

/** Stands for parameters that each request brings. */
export const GAP = new RuleParameters([]);

/** Thrown at a rule that asks its field for the parameters of a gap. Its work is then done on the whole field. */
export class UnknownParameters extends Error {}

/** Finds an item's definition. It throws for an unknown rule, and gives nothing for an empty one. */
export function parseItem(field: string, item: string | RuleTuple, registry: RuleRegistry): ParsedRule | undefined {
  const [name, ...values] = typeof item === 'string' ? parseRule(item, registry) : item;
  if (name.trim() === '') return undefined;
  const definition = registry.find(name);
  if (definition) return { definition, parameters: new RuleParameters(values) };
  const cure = /\||\[object /.test(name)
    ? 'Give each rule and each builder an entry of its own in an array.'
    : `Did you mean "${registry.nearest(name)}"? A rule of your own is added with extend().`;
  throw new Error(`The field "${field}" has an unknown rule "${name.trim()}". ${cure}`);
}

/** A rule without its parameters. It throws for one that takes none, which spares each request that test. */
export function asGap(rule: ParsedRule | undefined): ParsedRule {
  if (!rule || rule.definition.modifier || rule.definition.build.length === 0) throw new Error('It cannot be a gap.');
  return { definition: rule.definition, parameters: GAP };
}

/** Builds a rule for the field of that name. It throws for a wrong parameter. A `GAP` makes a step that only holds the place. */
export function buildStep(field: string, { definition, parameters }: ParsedRule, outline: FieldOutline): NamedStep {
  try {
    if (parameters.texts.length > 0 && definition.build.length === 0) parameters.options();
    return stepOf(definition, parameters, parameters === GAP ? {} : definition.build(parameters, outline));
  } catch (cause) {
    const written = [definition.name, parameters.texts.join(',')].filter(Boolean).join(':');
    const problem = cause instanceof Error ? cause.message.replace(/\.$/, '') : cause;
    throw new Error(`The rule "${written}" on the field "${field}" ${problem}.`, { cause });
  }
}

/** The step for a rule that has been built. */
export function stepOf(definition: RuleDefinition, parameters: RuleParameters, rule: BuiltRule): NamedStep {
  const { implicit = false, excludes = false } = definition;
  const isQuick = parameters !== GAP && !rule.perform && !rule.performAll;
  return { definition, parameters, rule, check: rule.check, isQuick, implicit, excludes, rendered: undefined };
}

/** Whether a step is a rule that is known by name. */
export function isNamed<Rule extends ParsedRule>(step: Rule | number): step is Rule {
  return typeof step !== 'number';
}
