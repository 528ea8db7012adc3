import type { RuleBuilder } from '../rule-set.js';
import type { Cached } from './cached.js';
import type { AnyOf, Changed, HasEntries, HasFields, HasItems, HasVariants } from './facts.js';
import type { AnyBranch, Branch, Branches } from './field-facts.js';
import type { AnyEvery, AnyNamed, Named, Steps } from './field-path.js';
import type { CollectionOf, Decisive, KeptKeys, Kinds, LeafValue, NullPasses, SkippedValue } from './field-value.js';
import type { Confirmation, Tagged, TagStep, TagValue } from './implied-fields.js';
import type { IsLiteral } from './rule-facts.js';
import type { Whole } from './whole.js';

/*
 * A place in the output is judged from the union of what stands there: its own branches, and the steps to its children.
 * Neither holds the text of a rule, so the compiler works out each such union once for a whole project.
 */

/** The output for one set of rules, with any further children: `{ 'user.name': 'required|string' }` gives `{ user: { name: string } }`. */
export type Shape<Set, Treated, Children = never> =
  IsLiteral<keyof Set & string> extends true
    ? ContainerOf<StepsOf<Set> | Children, never, 'list' | 'map', Treated>
    : unknown extends Set
      ? { [key: string]: unknown }
      : Set extends RuleBuilder
        ? ValueAt<Branches<Set>, Treated>
        : { [key: string]: unknown };

/** The condition keeps the alias's name off the union, so that equal steps are one type. */
type StepsOf<Set> = Set extends unknown
  ? { [Key in keyof Set]-?: KeySteps<Key, Branches<Set[Key]>> }[keyof Set]
  : never;

/** Most keys are one name, which needs no parsing. Only a parent asks whether a step is sure, and these have none. */
type KeySteps<Key, Own> = Key extends PathKey
  ? Steps<`${Key}`, Own, Branch<'unruled'> extends Own ? false : true>
  : Key extends string
    ? Named<Key, Own, boolean>
    : never;

type PathKey = `${string}${'.' | '\\'}${string}` | '*' | number;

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
type Leaf<Own, Treated> = Own extends AnyBranch
  ? IsComposed<Own['facts'], Treated> extends true
    ? ComposedPlace<Own['inner'], Own['facts'], never, Treated>
    : SinglePlace<Own['facts'], Treated>
  : never;

type IsComposed<Facts, Treated> = 'composed' extends Facts ? ShowsContents<Facts, Treated> : false;

/** A field that is left out, or whose type is given outright, has the same type whatever it holds. */
type ShowsContents<Facts, Treated> = [Extract<Facts, LeftOut<Treated> | Decisive<Treated>>] extends [never]
  ? true
  : false;

type LeftOut<Treated> = 'absent' | ('unprepared' extends Treated ? never : 'excluded');

type SinglePlace<Facts, Treated> = [Extract<Facts, LeftOut<Treated> | 'unruled'>] extends [never]
  ? PlaceOf<LeafValue<Facts, Treated>, IsDemanded<Facts, Treated>>
  : Place<never, false>;

/** A field with child rules. Where conditions may leave it none, it may also come out whole. */
type Parent<Own, Children, Treated> =
  | Nest<[Own] extends [never] ? Branch<'unruled'> : Own, Children, Treated>
  | (Whole<Children> extends Whole<{ readonly isSure: false }> ? Leaf<Own, Treated> : never);

/** A child that is certain makes its parent certain, and a container. */
type Nest<Own, Children, Treated> = Own extends AnyBranch
  ? ShowsContents<Own['facts'], Treated> extends false
    ? Leaf<Own, Treated>
    : 'composed' extends Own['facts']
      ? ComposedPlace<Own['inner'], Own['facts'], Children, Treated>
      : ParentPlace<Own['facts'], Children, Treated>
  : never;

type ParentPlace<Facts, Children, Treated> = [CertainNames<Extract<Children, AnyNamed>, Treated>] extends [never]
  ? PlaceOf<
      ContainerOf<Children, KeptKeys<Facts>, Kinds<Facts>, Treated> | NoContainer<Facts, Treated>,
      IsDemanded<Facts, Treated>
    >
  : PlaceOf<
      ContainerOf<Children, KeptKeys<Facts>, Kinds<Facts>, Treated> | KeptNull<Facts, Children, Treated>,
      'excludable' extends Facts ? false : CertainBy<Children, Treated>
    >;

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

/**
 * The compiler works out an interface's members only when they are read, so nesting does not add to its depth. Without
 * `in out`, TypeScript 5 explores them for minutes to decide whether a `Validator<Set>` is a `Validator`.
 */
interface ComposedPlace<in out Inner, in out Facts, in out Children, in out Treated> {
  readonly value: InnerValue<Inner, Children, Treated> | Around<Facts, Children, Treated>['value'];
  readonly isCertain: Around<Facts, Children, Treated>['isCertain'];
}

/** What a composed field may be besides its container. Unlike its own children, a dotted one can make it certain. */
type Around<Facts, Children, Treated> = [CertainNames<Extract<Children, AnyNamed>, Treated>] extends [never]
  ? Place<SkippedValue<Facts, Treated>, IsDemanded<Facts, Treated>>
  : Place<KeptNull<Facts, Children, Treated>, 'excludable' extends Facts ? false : CertainBy<Children, Treated>>;

type InnerValue<Inner, Children, Treated> =
  Inner extends HasFields<unknown>
    ? Opened<MapOf<Inner['hasFields'], never, Children, Treated>, Inner['unknown']>
    : Inner extends HasItems<unknown>
      ? ListOf<Inner['hasItems'], Children, Treated>
      : Inner extends HasVariants<string, unknown>
        ? VariantOf<Inner['tag'], Inner['hasVariants'], keyof Inner['hasVariants'], never, Children, Treated>
        : Inner extends HasEntries<infer Keys, infer Values>
          ? RecordOf<
              ValueAt<Branches<Keys>, never> & string,
              ItemOf<Children | Steps<'*', Branches<Values>, true>, Treated>
            >
          : Inner extends Changed<infer Sent, unknown>
            ? 'cast' extends Treated
              ? never
              : InnerValue<Sent, Children, Treated>
            : Inner extends AnyOf<infer Set>
              ? Shape<Set, Treated, Children>
              : TagValue<Inner, Treated>;

type Opened<Fields, Unknown> = Unknown extends 'keep' ? Flat<Fields & { [key: string]: unknown }> : Fields;

type Flat<Parts> = { [Name in keyof Parts]: Parts[Name] } & {};

/** Keys such as those of `in:de,en` are known, and each may be absent. */
type RecordOf<Key extends string, Value> = string extends Key ? { [key: string]: Value } : { [Name in Key]?: Value };

type ListOf<Item, Children, Treated> =
  Whole<Children> extends Whole<never>
    ? ArrayOf<ValueAt<Item, Treated>>
    : ArrayOf<ItemOf<Children | Steps<'*', Item, true>, Treated>>;

type ArrayOf<Item> = Whole<Item> extends unknown ? Item[] : never;

/** The map that holds a set of rules and some further children. The set may be composed: a union's tag joins `Tags`. */
type MapOf<Set, Tags extends AnyNamed, Children, Treated> = Set extends unknown
  ? IsLiteral<(keyof Set & string) | ''> extends true
    ? Cached<MapOfSteps<Tagged<StepsOf<Set> | Children, Tags>, Treated>>
    : Set extends RuleBuilder<infer Inner extends HasVariants<string, unknown>>
      ? VariantOf<Inner['tag'], Inner['hasVariants'], keyof Inner['hasVariants'], Tags, Children, Treated>
      : Set extends RuleBuilder<infer Inner extends HasFields<unknown>>
        ? Opened<MapOf<Inner['hasFields'], Tags, Children, Treated>, Inner['unknown']>
        : Set extends RuleBuilder<infer Inner>
          ? [Inner, Extract<Treated, 'cast'>] extends [Changed<infer Sent, unknown>, never]
            ? MapOf<Sent, Tags, Children, Treated>
            : Shape<Set, Treated>
          : { [key: string]: unknown }
  : never;

type MapOfSteps<Children, Treated> =
  Whole<Children> extends Whole<infer All extends AnyNamed>
    ? ObjectOf<All, Treated>
    : { [key: string]: ItemOf<Children, Treated> };

/** One map for each value of a tag. */
type VariantOf<
  Tag extends string,
  Variants,
  Value extends keyof Variants,
  Tags extends AnyNamed,
  Children,
  Treated,
> = Value extends string | number ? MapOf<Variants[Value], Tags | TagStep<Tag, Value>, Children, Treated> : never;

/** Child rules refuse a single value, but not `null`. */
type NoContainer<Facts, Treated> = 'unruled' extends Facts ? never : SkippedValue<Facts | NullPasses<Facts>, Treated>;

type IsDemanded<Facts, Treated> = 'defaulted' extends Facts
  ? [Extract<Facts, 'excludable'> | Extract<Treated, 'unprepared'>] extends [never]
    ? 'by default'
    : false
  : 'present' extends Facts
    ? [Extract<Facts, 'sometimes' | 'excludable'>] extends [never]
      ? true
      : false
    : false;

/** What stands under each name. Steps that share a name fall into one union. */
type Groups<Children extends AnyNamed> = { [Child in Children as Child['name']]: Child['next'] };

/** Any name may be looked up in it, which spares the compiler a `keyof` for each. */
type AnyGroups = { readonly [name: PropertyKey]: unknown };

/** A cast makes no field less certain, so `validated()` and `typed()` share the answer. */
type CertainNames<Children extends AnyNamed, Treated> = Certain<
  Groups<Children>,
  Children['name'],
  Exclude<Treated, 'cast'>
>;

type Certain<Group extends AnyGroups, Name extends string, Treated> = Name extends unknown
  ? false extends Judge<Group[Name], Treated>['isCertain']
    ? never
    : Name
  : never;

/** The container that holds some children. Wildcards and indexes match the items of a list as well as those of a map. */
type ContainerOf<Children, Kept extends string | number, Kind, Treated> = 'list' extends Kind
  ? Whole<Children> extends Whole<infer All extends AnyNamed>
    ? NamedContainer<All | KeptSteps<Exclude<`${Kept}`, All['name']>>, Treated>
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

type ObjectOf<Children extends AnyNamed, Treated> = FieldsOf<
  'unprepared' extends Treated ? Children | Confirmation<Children['name'], Children> : Children,
  Treated
>;

type FieldsOf<Children extends AnyNamed, Treated> = Fill<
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
