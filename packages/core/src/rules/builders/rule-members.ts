// The members of `Rule`.
import type { Model } from '../../database/models.js';
import type { FieldRules, RuleBuilder, Rules } from '../rule-set.js';
import type {
  AnyOfRule,
  FieldRule,
  LazyRule,
  ListRule,
  ObjectRule,
  RecordRule,
  UnionRule,
  UnknownKeys,
  Variants,
} from '../typing/composed-rules.js';
import type {
  CheckedAlternatives,
  CheckedField,
  CheckedFields,
  CheckedParts,
  CheckedVariants,
} from '../typing/spelling.js';
import { RuleChain, tupleOf } from './chain.js';
import { anyOf as alternativesOf, fieldOf, lazyOf, listOf, objectOf, recordOf, unionOf } from './compose.js';
import { type Branch, ConditionalRule, type RuleCondition, type RulesOfBranch } from './conditional.js';
import { ExistsRule, UniqueRule } from './database.js';
import { DateRule } from './date.js';
import { type DimensionLimits, DimensionsRule } from './dimensions.js';
import { EmailRule } from './email.js';
import { type EnumLike, EnumRule } from './enum.js';
import { FileRule, ImageFileRule } from './file.js';
import { ForEachRule, type RulesForItem } from './for-each.js';
import { NumericRule } from './numeric.js';
import { StringRule } from './string.js';

type Choice = string | number | boolean | bigint | null;

/** Values as separate arguments, or in an array or a set. */
type Listed<Value> = (Value | readonly Value[] | ReadonlySet<Value>)[];

function listRule<Implied>(name: string, given: Listed<Choice>): RuleBuilder<Implied> {
  const [first] = given;
  // `flatMap` costs as much as all the checks of a small form.
  if (given.length === 1 && Array.isArray(first)) return new RuleChain(tupleOf(name, first));
  const isFlat = given.every((each) => typeof each !== 'object' || each === null);
  return new RuleChain(
    tupleOf(
      name,
      isFlat ? given : given.flatMap((each) => (Object(each) === each ? [...(each as Set<Choice>)] : each)),
    ),
  );
}

/** The value is one of these. */
const inValues = <const Value extends Choice>(
  ...values: Listed<Value>
): RuleBuilder<readonly [readonly ['in', Value]]> => listRule('in', values);

/** The value is none of these. */
export const notIn = (...values: Listed<Choice>): RuleBuilder<'not_in'> => listRule('not_in', values);

/** The value is a member of a TypeScript enum or of an `as const` object. */
const enumMember = <const Members extends EnumLike>(
  members: Members,
): EnumRule<Members[Exclude<keyof Members, number>]> => new EnumRule(members);

/** The value is a list or a map; with keys, one that has no others. */
export const array = <const Key extends string = never>(
  ...keys: Listed<Key>
): RuleBuilder<[Key] extends [never] ? 'array' : readonly [readonly ['array', Key]]> => listRule('array', keys);

/** The value is a list or a map that has no keys but these. */
export const arrayKeys = (...keys: Listed<string | number>): RuleBuilder<'array_keys'> => listRule('array_keys', keys);

/** Joins pipe strings, arrays, builders and composed rules into one field's rules: `Rule.field('required|email', unique)`. */
export const field = <const Parts extends readonly (FieldRules | Rules)[]>(
  ...rules: CheckedParts<Parts>
): FieldRule<Parts> => fieldOf(rules) as never;

/** The value is a map with these fields. They are judged only where it is there, so it may itself be optional. */
export const object = <const Fields extends Rules, Unknown extends UnknownKeys = 'strip'>(
  fields: CheckedFields<Fields>,
  options?: { readonly unknown?: Unknown },
): ObjectRule<Fields, NoInfer<Unknown>> => objectOf(fields as Rules, options) as never;

/** The value is a list, with these rules on each item: `Rule.list('integer|min:1')`. */
export const list = <const Items extends FieldRules | Rules>(items: CheckedField<Items>): ListRule<Items> =>
  listOf(items as FieldRules) as never;

/** The value is a map with any keys that pass, and never a list: `Rule.record('alpha|size:2', 'required|string')`. */
export const record = <const Keys extends FieldRules | Rules, const Values extends FieldRules | Rules>(
  keys: CheckedField<Keys>,
  values: CheckedField<Values>,
): RecordRule<Keys, Values> => recordOf(keys as FieldRules, values as FieldRules) as never;

/** The value is a map whose field `tag` chooses its rules. The keys `true` and `false` stand for booleans. */
export const union = <const Tag extends string, const Choices extends Variants>(
  tag: Tag,
  variants: CheckedVariants<Choices>,
): UnionRule<Tag, Choices> => unionOf(tag, variants as Variants) as never;

/** The first alternative that passes gives the value. Each is a field's rules, or rules for its children under their keys. */
export const anyOf = <const Alternatives extends readonly (FieldRules | Rules)[]>(
  alternatives: CheckedAlternatives<Alternatives>,
): AnyOfRule<Alternatives[number]> => alternativesOf(alternatives as readonly Rules[]) as never;

/**
 * Rules that refer to themselves, from a function that is called once. `Output` is their type in `typed()`. Give `Sent`,
 * their type in `validated()`, where they have a `.transform()`.
 */
export const lazy = <Output = unknown, Sent = never>(give: () => void): LazyRule<Output, Sent> =>
  // Any other return type would make the compiler read the function, and so the variable that it is defining.
  lazyOf(give as () => Rules) as never;

/** Fills a field that is absent, or `null` without `nullable`. A function is called each time a value is needed. */
const defaultValue = (value: NonNullable<unknown> | null): RuleBuilder<'default'> => {
  if (value !== undefined) return new RuleChain(['default', value]);
  throw new TypeError('Rule.default() takes a value, or a function that returns one, but got undefined.');
};

/** The list holds all of these. */
export const contains = (...values: Listed<Choice>): RuleBuilder<'contains'> => listRule('contains', values);

/** The list holds none of these. */
export const doesntContain = (...values: Listed<Choice>): RuleBuilder<'doesnt_contain'> =>
  listRule('doesnt_contain', values);

/** These rules where a condition holds, and the others where it does not. */
export const when = <const Then extends Branch, const Else extends Branch = ''>(
  condition: RuleCondition,
  rules: Then,
  otherwise?: Else,
): RuleBuilder<RulesOfBranch<Then> | RulesOfBranch<Else>> => new ConditionalRule(condition, rules, otherwise ?? '');

/** These rules where a condition does not hold, and the others where it does. */
export const unless = <const Then extends Branch, const Else extends Branch = ''>(
  condition: RuleCondition,
  rules: Then,
  otherwise?: Else,
): RuleBuilder<RulesOfBranch<Then> | RulesOfBranch<Else>> => new ConditionalRule(condition, otherwise ?? '', rules);

/** The field is required where a condition holds. */
export const requiredIf = (condition: RuleCondition): RuleBuilder<''> => new ConditionalRule(condition, 'required', '');

/** The field is required unless a condition holds. */
export const requiredUnless = (condition: RuleCondition): RuleBuilder<''> =>
  new ConditionalRule(condition, '', 'required');

/** The field is left out where a condition holds. */
export const excludeIf = (condition: RuleCondition): RuleBuilder<'exclude' | ''> =>
  new ConditionalRule(condition, 'exclude', '');

/** The field is left out unless a condition holds. */
export const excludeUnless = (condition: RuleCondition): RuleBuilder<'exclude' | ''> =>
  new ConditionalRule(condition, '', 'exclude');

/** The field must be absent or empty where a condition holds. */
export const prohibitedIf = (condition: RuleCondition): RuleBuilder<''> =>
  new ConditionalRule(condition, 'prohibited', '');

/** The field must be absent or empty unless a condition holds. */
export const prohibitedUnless = (condition: RuleCondition): RuleBuilder<''> =>
  new ConditionalRule(condition, '', 'prohibited');

/** Chooses rules for each item under a wildcard: the item's own, or its children's under their keys. */
export const forEach = (rulesFor: RulesForItem): RuleBuilder => new ForEachRule(rulesFor);

/** The signed-in user has an ability, by the factory's `gate`. The value is its last subject. */
export const can = (ability: string, ...subjects: unknown[]): RuleBuilder<''> =>
  new RuleChain(['can', ability, ...subjects]);

/** The value is text. */
export const string = (): StringRule => new StringRule();

/** The value is a number. */
export const numeric = (): NumericRule => new NumericRule();

/** The value is a date. */
export const date = (): DateRule => new DateRule();

/** The value is a date and time, written as `2026-03-05 14:30:00`. */
export const dateTime = (): DateRule<'date_format'> => new DateRule().format('Y-m-d H:i:s');

/** The value is an email address. */
export const email = (): EmailRule => new EmailRule();

/** The value is an uploaded file. */
export const file = (): FileRule => new FileRule();

/** The value is an uploaded image. SVG can hold scripts, so it passes only where it is allowed. */
export const imageFile = (allowSvg = false): ImageFileRule => new ImageFileRule(allowSvg);

/** The value is an image whose size in pixels is within limits. */
export const dimensions = (limits?: DimensionLimits): DimensionsRule => new DimensionsRule(limits);

/** A row of the table has the value in this column. */
export const exists = (table: string | Model, column?: string): ExistsRule => new ExistsRule(table, column);

/** No row of the table has the value in this column. */
export const unique = (table: string | Model, column?: string): UniqueRule => new UniqueRule(table, column);

// These names are reserved words.
export { defaultValue as default, enumMember as enum, inValues as in };
