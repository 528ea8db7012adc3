import type { FieldRules, RuleBuilder, Rules } from '../rule-set.js';
import type { ObjectRule, PartialRule, UnionRule, UnknownKeys } from '../typing/composed-rules.js';
import type { HasFields, HasVariants } from '../typing/facts.js';
import type { CheckedFields } from '../typing/spelling.js';
import { partialOf } from './compose.js';

/** What `partial()` makes of some rules. A union keeps its tag, and each of its variants becomes partial. */
export type PartialRules<Set> = Set extends RuleBuilder
  ? PartialComposed<NonNullable<Set['implied']>>
  : { readonly [Key in keyof Set]: Key extends WildcardKey ? Set[Key] : PartialField<Set[Key]> };

type PartialComposed<Implied> =
  Implied extends HasVariants<infer Tag extends string, infer Choices>
    ? UnionRule<Tag, { readonly [Value in keyof Choices]: PartialRules<Choices[Value]> }>
    : Implied extends HasFields<infer Fields, infer Unknown extends UnknownKeys>
      ? ObjectRule<PartialRules<Fields>, Unknown>
      : Rules;

type WildcardKey = `${'' | `${string}.`}*${'' | `.${string}`}`;

type PartialField<Field> = Field extends FieldRules ? PartialRule<Field> : Field;

/**
 * The rules for a PATCH, from a set of rules, a `Rule.object()` or a `Rule.union()`. An absent field passes, no field gets
 * its default, and one that is sent is judged as before. A `Rule.object()` inside, and each row of a list, are judged whole.
 */
export function partial<const Set extends Rules>(rules: CheckedFields<Set>): PartialRules<Set> {
  return partialOf(rules as Rules) as PartialRules<Set>;
}
