import type { FieldRules, RuleBuilder, StandardRule } from '../rule-set.js';
import type { Cached } from './cached.js';
import type {
  AnyOf,
  Changed,
  Declared,
  Demanded,
  HasEntries,
  HasFields,
  HasItems,
  HasVariants,
  IfSent,
  ParsesTo,
  TypedAs,
  Unreadable,
} from './facts.js';
import type { DecidedValue, Uncast } from './field-value.js';
import type { NameFacts, ParameterFacts } from './rule-facts.js';
import type { PipeFacts, TextFacts } from './text-facts.js';
import type { Whole } from './whole.js';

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
  : Field extends readonly unknown[]
    ? WithInner<Combine<{ readonly [Index in keyof Field]: BareBranches<Field[Index]> }, never>, InnerOf<Field[number]>>
    : Field extends undefined
      ? Branch<'unruled'>
      : ObjectBranches<Field>;

/** An item's branches without what its composed rule holds, so that arrays with equal facts are combined once. */
type BareBranches<Item> = Item extends string ? BranchOf<TextFacts<Item>> : WithInner<ItemBranches<Item>, never>;

type InnerOf<Item> = Item extends string ? never : ItemBranches<Item>['inner'];

type WithInner<Own extends AnyBranch, Inner> = Own extends unknown ? BranchOf<Own['facts'], Inner> : never;

/** Written straight around an alias, `Branch<…>` would be a new type at each use, and equal fields would share no work. */
type BranchOf<Facts, Inner = never> = Whole<Facts> extends unknown ? Branch<Facts, Inner> : never;

/** Every choice of one branch from each item. An array of unknown length could hold anything. */
type Combine<Items, Facts> = Items extends readonly [infer Item, ...infer Rest]
  ? Item extends Branch<infer More>
    ? Combine<Rest, Facts | More>
    : never
  : BranchOf<Items extends readonly [] ? Facts : Facts | Unreadable>;

type ItemBranches<Item> = Item extends readonly unknown[] ? TupleBranches<Item> : ObjectBranches<Item>;

type TupleBranches<Tuple> = Tuple extends readonly [infer Name extends string, ...infer Parameters]
  ? Name extends unknown
    ? BranchOf<NameFacts<Name> | ParameterFacts<Name, Parameters[number]>>
    : never
  : BranchOf<Unreadable>;

type ObjectBranches<Item> = Item extends RuleBuilder
  ? ImpliedBranches<Item['implied']>
  : Item extends StandardRule
    ? Branch<ParsesTo<SchemaType<Item['~standard'], 'output'>, SchemaType<Item['~standard'], 'input'>>>
    : BranchOf<Item extends RegExp ? NameFacts<'regex'> : never>;

/** The last `infer` ends the recursion where the compiler explores these types without knowing the rules. */
type ImpliedBranches<Implied> = unknown extends Implied ? BranchOf<Unreadable> : KnownBranches<Implied>;

type KnownBranches<Implied> = Implied extends undefined
  ? never
  : Implied extends HasFields<unknown> | HasVariants<string, unknown> | HasEntries<unknown, unknown>
    ? ComposedBranch<Implied>
    : Implied extends HasItems<infer Items>
      ? ListBranch<Branches<Items>>
      : Implied extends IfSent<infer Field>
        ? Cached<Amended<Branches<Field>, 'defaulted', 'sometimes'>>
        : Implied extends Changed<infer Field, infer Output>
          ? Cached<Transformed<Branches<Field>, Output>>
          : Implied extends AnyOf<infer Alternative>
            ? Cached<Amended<AlternativeBranches<Alternative>, Presence, never>>
            : Implied extends Declared<infer Output, infer Sent>
              ? Branch<ParsesTo<[Sent] extends [never] ? Uncast<Output> : Sent> | TypedAs<Output>>
              : Implied extends infer Field
                ? Branches<Field>
                : never;

type ComposedBranch<Inner> = BranchOf<'composed', Inner>;

/** An alternative is a field's rules, or a set of rules for its children. */
type AlternativeBranches<Given> = Given extends FieldRules ? Branches<Given> : ComposedBranch<AnyOf<Given>>;

/** Whether a field is there is not for its alternatives to say. */
type Presence = Demanded | 'sometimes' | 'defaulted' | 'excludable' | 'excluded' | 'absent';

/** A list's items are read at once, so that lists of equal items are one type. Fields wait, as they may nest deeply. */
type ListBranch<Item> = Whole<Item> extends unknown ? ComposedBranch<HasItems<Item>> : never;

type Amended<Own, Dropped, Added> = Own extends AnyBranch
  ? BranchOf<Exclude<Own['facts'], Dropped> | Added, Own['inner']>
  : never;

/** An earlier result that is null or absent stays. `inner` is marked, because the branches of an array pool theirs. */
type Transformed<Own, Output> = Own extends AnyBranch
  ? BranchOf<
      | Exclude<Own['facts'], TypedAs<unknown>>
      | TypedAs<Output | (DecidedValue<Own['facts'], 'cast'> & (null | undefined))>,
      Changed<Own['inner'], Output>
    >
  : never;

/** A schema's own input or output type, with `unknown` in place of `any`. */
type SchemaType<Standard, Side extends string> = Standard extends {
  readonly types?: Record<Side, infer Type> | undefined;
}
  ? unknown extends Type
    ? unknown
    : Type
  : unknown;
