import type { FieldRules, RuleBuilder, Rules } from '../rule-set.js';
import type { AnyOf, Changed, Declared, HasEntries, HasFields, HasItems, HasVariants, IfSent } from './facts.js';
import type { Shape } from './shape.js';

/**
 * Any composed rule: a field's rules, an item in their array, or a whole set of rules. It is immutable, and each method
 * gives a new one.
 */
export type Composed<Implied = unknown> = RuleBuilder<Implied> & ComposedMethods & Rules;

/** Without type parameters, so that the compiler never compares these methods between two rules. */
interface ComposedMethods {
  /** Refuses a value that fails a type guard, and narrows its type in `typed()`. */
  refine<Narrow extends Passed<this>>(
    test: (value: Passed<this>) => value is Narrow,
    message: RefineMessage,
  ): ChangedRule<this, Narrow>;
  /** Refuses a value for which `test` gives `false`. It gets the typed value that passed so far, never an absent or null one. */
  refine(test: (value: Passed<this>) => boolean | PromiseLike<boolean>, message: RefineMessage): this;
  /** Changes the value in `typed()`, unless it is absent or null. `validated()` keeps what was sent. */
  transform<Output>(change: (value: Passed<this>) => Output): ChangedRule<this, Awaited<Output>>;
  /** The message for any failure of these rules on this value. It takes placeholders and catalogue keys. */
  message(text: string): this;
  /** Describes the value in JSON Schema and OpenAPI. */
  meta(meta: RuleMeta): this;
}

type Passed<Rule> = Exclude<Shape<Rule, 'cast'>, null | undefined>;

/** A message, or a message and the child that it goes on. */
export type RefineMessage = string | { readonly message: string; readonly field?: string };

/** What `.meta()` takes. */
export interface RuleMeta {
  /** Makes the schema one named component. */
  readonly id?: string;
  readonly title?: string;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
}

/** What becomes of an object's keys that have no rules: they are left out, kept as sent, or refused. */
export type UnknownKeys = 'strip' | 'keep' | 'refuse';

/** The fields of a union, by the value of its tag. */
export type Variants = { readonly [tagValue: string]: Rules };

/** What `Rule.field()` gives. */
export type FieldRule<Parts extends readonly unknown[] = readonly FieldRules[]> = Composed<{
  readonly [Index in keyof Parts]: RuleBuilder<Parts[Index]>;
}>;

/** What `Rule.object()` gives. */
export type ObjectRule<Fields = Rules, Unknown extends UnknownKeys = 'strip'> = Composed<HasFields<Fields, Unknown>>;

/** What `Rule.list()` gives. */
export type ListRule<Items = FieldRules> = Composed<HasItems<Items>>;

/** What `Rule.record()` gives. */
export type RecordRule<Keys = FieldRules, Values = FieldRules> = Composed<HasEntries<Keys, Values>>;

/** What `Rule.union()` gives. */
export type UnionRule<Tag extends string = string, Choices = Variants> = Composed<HasVariants<Tag, Choices>>;

/** Another name for {@link UnionRule}. */
export type UnionRules<Tag extends string = string, Choices = Variants> = UnionRule<Tag, Choices>;

/** What `Rule.anyOf()` gives, for the union of its alternatives. */
export type AnyOfRule<Alternative = FieldRules | Rules> = Composed<AnyOf<Alternative>>;

/** What `Rule.lazy()` gives, for the types of its value in `typed()` and, if that is given, in `validated()`. */
export type LazyRule<Output = unknown, Sent = never> = Composed<Declared<Output, Sent>>;

/** What `.transform()` gives, and `.refine()` with a type guard. */
export type ChangedRule<Rule, Output> = Composed<Changed<Rule, Output>>;

/** A field's rules after `partial()`: an absent field passes, and gets no default. */
export type PartialRule<Given = FieldRules> = RuleBuilder<IfSent<Given>>;
