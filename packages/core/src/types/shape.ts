import type { RuleBuilder } from '../rules/rule-set.js';
import type { Demanded, ParsesTo } from '../rules/typing/facts.js';
import type { IsLiteral } from '../rules/typing/rule-facts.js';
import type { Whole } from '../rules/typing/whole.js';
import type { AnyBranch, Branch, Branches } from './field-facts.js';
import type { Named, Steps } from './field-path.js';
import type {
  CollectionOf,
  DropsBlanks,
  KeptKeys,
  Kinds,
  LeafValue,
  SingleValue,
  SkippedValue,
} from './field-value.js';

/*
 * A place in the output is judged from the union of what stands there: its own branches, and the steps to its children.
 * Neither holds the text of a rule, so the compiler works out each such union once for a whole project.
 */

/** The output for one set of rules: `{ 'user.name': 'required|string' }` gives `{ user: { name: string } }`. */
export type Shape<Set, Treated> =
  IsLiteral<keyof Set & string> extends true
    ? ContainerOf<StepsOf<Set>, never, 'list' | 'map', Treated>
    : unknown extends Set
      ? { [key: string]: unknown }
      : Set extends RuleBuilder
        ? MapOf<Set, never, Treated>
        : { [key: string]: unknown };

type StepsOf<Set> = {
  [Key in keyof Set]-?: KeySteps<Key, Branches<Set[Key]>>;
}[keyof Set];

type KeySteps<Key, Own> = Key extends string | number
  ? Steps<`${Key}`, Own, Branch<'unruled'> extends Own ? false : true>
  : never;

interface AnyNamed {
  readonly name: string;
  readonly next: unknown;
}

interface AnyEvery {
  readonly each: unknown;
}

/** What is known of one place. `IsCertain` is a boolean, or `'by default'` where only a default makes it so. */
interface Place<Value, IsCertain> {
  readonly value: Value;
  readonly isCertain: IsCertain;
}

/** Like `BranchOf`, it makes equal places one type. */
type PlaceOf<Value, IsCertain> = Whole<Value> extends unknown ? Place<Value, IsCertain> : never;

type Judge<Parts, Treated> =
  Whole<Parts> extends Whole<AnyBranch>
    ? Leaf<Parts, Treated>
    : Parent<Extract<Parts, AnyBranch>, Exclude<Parts, AnyBranch>, Treated>;

type ValueAt<Parts, Treated> = Judge<Parts, Treated>['value'];

/** A field without child rules. */
type Leaf<Own, Treated> =
  Own extends Branch<infer Facts>
    ? [Extract<Facts, 'absent' | 'unruled'>] extends [never]
      ? PlaceOf<LeafValue<Facts, Treated>, IsDemanded<Facts, Treated>>
      : Place<never, false>
    : Composed<Own, never, Treated>;

/** A field with child rules. Where conditions may leave it none, it may also come out whole. */
type Parent<Own, Children, Treated> =
  | Nest<[Own] extends [never] ? Branch<'unruled'> : Own, Children, Treated>
  | (Whole<Children> extends Whole<{ readonly isSure: false }> ? Leaf<Own, Treated> : never);

/** A child that is certain makes its parent certain, and a container. */
type Nest<Own, Children, Treated> =
  Own extends Branch<infer Facts>
    ? [Extract<Facts, 'absent' | ParsesTo<unknown>>] extends [never]
      ? [CertainNames<Extract<Children, AnyNamed>, Treated>] extends [never]
        ? PlaceOf<
            ContainerOf<Children, KeptKeys<Facts>, Kinds<Facts>, Treated> | NoContainer<Facts, Treated>,
            IsDemanded<Facts, Treated>
          >
        : PlaceOf<
            ContainerOf<Children, KeptKeys<Facts>, Kinds<Facts>, Treated> | KeptNull<Facts, Children, Treated>,
            'excludable' extends Facts ? false : CertainBy<Children, Treated>
          >
      : Leaf<Own, Treated>
    : Composed<Own, Children, Treated>;

/** Why some certain children are there: `true` where one is required, else `'by default'`. */
type CertainBy<Children, Treated> =
  true extends RequiredIn<Groups<Extract<Children, AnyNamed>>, Treated> ? true : 'by default';

type RequiredIn<Group, Treated, Name extends keyof Group = keyof Group> = Name extends unknown
  ? Judge<Group[Name], Treated>['isCertain'] extends true
    ? true
    : never
  : never;

/** A child's default does not replace a parent that may be `null`. */
type KeptNull<Facts, Children, Treated> = 'nullable' extends Facts
  ? CertainBy<Children, Treated> extends true
    ? never
    : null
  : never;

/** A field with a composed rule. `Children` come from dotted keys beside it. */
type Composed<Own, Children, Treated> =
  Own extends Branch<infer Facts, infer Inner>
    ? [Extract<Facts, 'absent' | ParsesTo<unknown>>] extends [never]
      ? ComposedPlace<Inner, Facts, Children, Treated>
      : Leaf<Branch<Facts>, Treated>
    : never;

/** The compiler works out an interface's members only when they are read, so nesting does not add to its depth. */
interface ComposedPlace<Inner, Facts, Children, Treated> {
  readonly value: InnerValue<Inner, Children, Treated> | Around<Facts, Children, Treated>['value'];
  readonly isCertain: Around<Facts, Children, Treated>['isCertain'];
}

/** What a composed field may be besides its container. Unlike its own children, a dotted one can make it certain. */
type Around<Facts, Children, Treated> = [CertainNames<Extract<Children, AnyNamed>, Treated>] extends [never]
  ? Place<SkippedValue<Facts, Treated>, IsDemanded<Facts, Treated>>
  : Place<KeptNull<Facts, Children, Treated>, 'excludable' extends Facts ? false : CertainBy<Children, Treated>>;

type InnerValue<Inner, Children, Treated> = Inner extends { readonly hasFields: unknown }
  ? MapOf<Inner['hasFields'], Children, Treated>
  : Inner extends { readonly hasItems: unknown }
    ? ListOf<Branches<Inner['hasItems']>, Children, Treated>
    : Inner extends { readonly tag: string; readonly hasVariants: unknown }
      ? VariantOf<Inner['tag'], Inner['hasVariants'], keyof Inner['hasVariants'], Children, Treated>
      : Inner;

type ListOf<Item, Children, Treated> =
  Whole<Children> extends Whole<never>
    ? ArrayOf<ValueAt<Item, Treated>>
    : ArrayOf<ItemOf<Children | Steps<'*', Item, true>, Treated>>;

type ArrayOf<Item> = Whole<Item> extends unknown ? Item[] : never;

/** The map that holds a set of rules and some further children. The set may be a `Rule.union()`. */
type MapOf<Set, Children, Treated> = Set extends unknown
  ? IsLiteral<(keyof Set & string) | ''> extends true
    ? MapOfSteps<StepsOf<Set>, Children, Treated>
    : Set extends RuleBuilder<infer Implied extends { readonly hasVariants: unknown }>
      ? InnerValue<Implied, Children, Treated>
      : { [key: string]: unknown }
  : never;

/** A variant's own rules for its tag are left out, as they would widen the tag's type. */
type MapOfSteps<Own, Children, Treated> =
  Whole<Exclude<Own, { readonly name: TagNames<Children> }> | Children> extends Whole<infer All extends AnyNamed>
    ? ObjectOf<All, Treated>
    : { [key: string]: ItemOf<Own | Children, Treated> };

/** One map for each value of a tag. */
type VariantOf<Tag extends string, Variants, Value extends keyof Variants, Children, Treated> = Value extends
  | string
  | number
  ? MapOf<Variants[Value], Children | TagStep<Tag, Value>, Treated>
  : never;

/** A tag is there, and its `Inner` is its very value. */
type TagStep<Tag extends string, Value extends string | number> = Named<
  Tag,
  Branch<Demanded, Value | `${Value}`>,
  true
>;

type TagNames<Step> = Step extends { readonly name: infer Name; readonly next: { readonly inner: infer Value } }
  ? Whole<Value> extends Whole<never>
    ? never
    : Whole<Value> extends Whole<string | number>
      ? Name
      : never
  : never;

type NoContainer<Facts, Treated> = 'unruled' extends Facts ? never : SingleValue<Facts> | SkippedValue<Facts, Treated>;

type IsDemanded<Facts, Treated> = 'defaulted' extends Facts
  ? [Extract<Facts, 'excludable'> | Extract<Treated, 'unprepared'>] extends [never]
    ? 'by default'
    : false
  : IsPresent<Facts, Treated>;

type IsPresent<Facts, Treated> = 'present' extends Facts
  ? [Extract<Facts, 'sometimes' | 'excludable'>] extends [never]
    ? 'filled' extends Facts
      ? true
      : 'cleaned' extends Treated
        ? true
        : DropsBlanks<Facts, Treated> extends true
          ? false
          : true
    : false
  : false;

/** What stands under each name. Steps that share a name fall into one union. */
type Groups<Children extends AnyNamed> = { [Child in Children as Child['name']]: Child['next'] };

/** Any name may be looked up in it, which spares the compiler a `keyof` for each. */
type AnyGroups = { readonly [name: PropertyKey]: unknown };

type CertainNames<Children extends AnyNamed, Treated> = Certain<Groups<Children>, Children['name'], Treated>;

type Certain<Group extends AnyGroups, Name extends string, Treated> = Name extends unknown
  ? false extends Judge<Group[Name], Treated>['isCertain']
    ? never
    : Name
  : never;

/** The container that holds some children. Wildcards and indexes match the items of a list as well as those of a map. */
type ContainerOf<Children, Kept extends string | number, Kind, Treated> = 'list' extends Kind
  ? [Children] extends [AnyNamed]
    ? NamedContainer<Children | KeptSteps<Exclude<`${Kept}`, Children['name']>>, Treated>
    : CollectionOf<Kind, Kept, ItemOf<Children, Treated>>
  : never;

type KeptSteps<Key extends string> = Key extends unknown ? Named<Key, Branch<never>, true> : never;

/** An item that also has rules under its own name has the type of one or the other. */
type ItemOf<Children, Treated> = [Children] extends [AnyEvery]
  ? ValueAt<Children['each'], Treated>
  : ItemOf<Extract<Children, AnyEvery>, Treated> | ValuesOf<Groups<Extract<Children, AnyNamed>>, Treated>;

type NamedContainer<Children extends AnyNamed, Treated> = Children['name'] extends `${bigint}`
  ? ObjectOf<Children, Treated> | ValuesOf<Groups<Children>, Treated>[]
  : ObjectOf<Children, Treated>;

type ValuesOf<Group, Treated> = { [Name in keyof Group]: ValueAt<Group[Name], Treated> }[keyof Group];

type ObjectOf<Children extends AnyNamed, Treated> = Fill<
  Outline<Children['name'], CertainNames<Children, Treated>>,
  Groups<Children>,
  Treated
>;

type Outline<Names extends PropertyKey, Sure extends PropertyKey> = { [Name in Sure]: unknown } & {
  [Name in Names]?: unknown;
};

/** One plain object type with the keys of an outline, which is also how an editor shows it. */
type Fill<Keys, Group extends AnyGroups, Treated> = {
  [Name in keyof Keys]: ValueAt<Group[Name], Treated>;
} & {};
