import type { RuleBuilder, StandardRule } from '../rules/rule-set.js';
import type { ParsesTo, Unreadable } from '../rules/typing/facts.js';
import type { IsOpenPattern, SplitParameters } from '../rules/typing/pipe-string.js';
import type { NameFacts, ParameterFacts, RuleWithFactsInParameters } from '../rules/typing/rule-facts.js';

/**
 * The facts of one way in which a field's rules may turn out. The box keeps it apart from the others in a union.
 * `Inner` is what a composed rule holds. It stands apart so that fields with equal facts still share their work.
 */
export interface Branch<Facts, Inner = never> {
  readonly facts: Facts;
  readonly inner: Inner;
}

/** Any branch. */
export interface AnyBranch {
  readonly facts: unknown;
  readonly inner: unknown;
}

/**
 * A field's rules as a union of branches, one for each outcome of its conditions:
 * `['string', 'required' | 'nullable']` gives one branch that is required and one that is nullable.
 */
export type Branches<Field> = Field extends string
  ? BranchOf<PipeFacts<Field>>
  : Field extends undefined
    ? Branch<'unruled'>
    : WithInner<OwnBranches<Field>, Field>;

/** A field's branches without what its composed rules hold. */
type OwnBranches<Field> = Field extends string
  ? BranchOf<PipeFacts<Field>>
  : Field extends readonly unknown[]
    ? Combine<{ readonly [Index in keyof Field]: ItemBranches<Field[Index]> }, never>
    : ObjectBranches<Field>;

type WithInner<Own, Field> = Own extends AnyBranch
  ? 'composed' extends Own['facts']
    ? BranchOf<Own['facts'], InnerOf<Field>>
    : Own
  : never;

/** What the composed rules among a field's rules hold. It stays unread until the type of its place is asked for. */
type InnerOf<Rule> = Rule extends string
  ? never
  : Rule extends { readonly implied?: infer Implied; readonly toRules: unknown }
    ? Implied extends Composed
      ? Implied
      : InnerOf<Implied extends { readonly ifSent: infer Field } ? Field : Implied>
    : Rule extends readonly unknown[]
      ? InnerOf<Rule[number]>
      : never;

/** Written straight around an alias, `Branch<…>` would be a new type at each use, and equal fields would share no work. */
type BranchOf<Facts, Inner = never> = [Facts] extends [unknown] ? Branch<Facts, Inner> : never;

/** Every choice of one branch from each item. An array of unknown length could hold anything. */
type Combine<Items, Facts> = Items extends readonly [infer Item, ...infer Rest]
  ? Item extends Branch<infer More>
    ? Combine<Rest, Facts | More>
    : never
  : BranchOf<Items extends readonly [] ? Facts : Facts | Unreadable>;

type ItemBranches<Item> = Item extends string
  ? BranchOf<TextFacts<Item>>
  : Item extends readonly [infer Name extends string, ...infer Parameters]
    ? Name extends unknown
      ? BranchOf<NameFacts<Name> | ParameterFacts<Name, Parameters[number]>>
      : never
    : ObjectBranches<Item>;

type ObjectBranches<Item> =
  Item extends RuleBuilder<infer Implied>
    ? unknown extends Implied
      ? BranchOf<Unreadable>
      : ImpliedBranches<Implied>
    : Item extends StandardRule
      ? Branch<ParsesTo<OutputOf<Item['~standard']>>>
      : Item extends RegExp
        ? BranchOf<NameFacts<'regex'>>
        : BranchOf<Item extends readonly unknown[] ? Unreadable : never>;

type ImpliedBranches<Implied> = Implied extends Composed
  ? BranchOf<'composed' | 'refuses blank'>
  : Implied extends { readonly ifSent: unknown }
    ? OnlyIfSent<OwnBranches<Implied['ifSent']>>
    : OwnBranches<Implied>;

type Composed = { readonly hasFields: unknown } | { readonly hasItems: unknown } | { readonly hasVariants: unknown };

type OnlyIfSent<Own> = Own extends AnyBranch ? BranchOf<Exclude<Own['facts'], 'defaulted'> | 'sometimes'> : never;

type PipeFacts<Text extends string> = Text extends `${infer Rule}|${infer Rest}`
  ? IsOpenPattern<Rule> extends true
    ? PipeFacts<`${Rule} ${Rest}`>
    : TextFacts<Rule> | PipeFacts<Rest>
  : TextFacts<Text>;

type TextFacts<Rule extends string> = Rule extends `${infer Name}:${infer Parameters}`
  ? Name extends RuleWithFactsInParameters
    ? NameFacts<Name> | ParameterFacts<Name, SplitParameters<Parameters>>
    : NameFacts<Name>
  : NameFacts<Rule>;

/** A schema's own output type, with `unknown` in place of `any`. */
type OutputOf<Standard> = Standard extends { readonly types?: { readonly output: infer Output } | undefined }
  ? unknown extends Output
    ? unknown
    : Output
  : unknown;
