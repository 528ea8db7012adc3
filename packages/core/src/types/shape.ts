import type { ParsesTo } from './facts.js';
import type { Branch, Branches } from './field-facts.js';
import type { Head, Tail, Unescape } from './field-path.js';
import type {
  CollectionOf,
  DropsBlanks,
  KeptKeys,
  Kinds,
  LeafValue,
  SingleValue,
  SkippedValue,
} from './field-value.js';

/** The output for one set of rules: `{ 'user.name': 'required|string' }` gives `{ user: { name: string } }`. */
export type Shape<Set, Treated> = string extends keyof Set
  ? ObjectOf<FieldsOf<Set, Treated>>
  : ContainerOf<FieldsOf<Set, Treated>, never, 'list' | 'map'>;

/** What is known of one key of the output. */
interface Field<Value, IsCertain> {
  value: Value;
  isCertain: IsCertain;
}

/** The fields at the top level of some rules. Keys that share their first segment fall into one union. */
type FieldsOf<Set, Treated, Groups = { -readonly [Key in keyof Set as Head<Key>]-?: Key }> = {
  [Name in keyof Groups]: string extends Name
    ? Field<unknown, false>
    : [Tail<Groups[Name]>] extends [never]
      ? Leaf<Branches<Set[Groups[Name] & keyof Set]>, Treated>
      : Parent<OwnBranches<Set, Groups[Name]>, ChildRules<Set, Groups[Name] & keyof Set>, Treated>;
};

type OwnBranches<Set, Keys, Own = OwnKey<Keys>> = Branches<[Own] extends [never] ? undefined : Set[Own & keyof Set]>;

type OwnKey<Key> = Key extends unknown ? ([Tail<Key>] extends [never] ? Key : never) : never;

type ChildRules<Set, Keys extends keyof Set> = { [Key in Keys as Tail<Key> & string]: Set[Key] };

/** A field without child rules. */
type Leaf<Own, Treated> =
  Own extends Branch<infer Facts>
    ? [Extract<Facts, 'absent' | 'unruled'>] extends [never]
      ? Field<LeafValue<Facts, Treated>, IsDemanded<Facts, Treated>>
      : Field<never, false>
    : never;

/** A field with child rules. Where conditions may leave it none, it may also come out whole. */
type Parent<Own, Children, Treated> = [Children[keyof Children]] extends [undefined]
  ? Leaf<Own, Treated>
  :
      | Nest<Own, FieldsOf<Children, Treated>, Treated>
      | ({ [Key in keyof Children]: undefined } extends Children ? Leaf<Own, Treated> : never);

/** A child that is certain makes its parent certain, and a container. */
type Nest<Own, Fields, Treated> =
  Own extends Branch<infer Facts>
    ? [Extract<Facts, 'absent' | ParsesTo<unknown>>] extends [never]
      ? [CertainNames<Fields>] extends [never]
        ? Field<
            | ContainerOf<Fields, KeptKeys<Facts>, Kinds<Facts>>
            | ('unruled' extends Facts ? never : SingleValue<Facts> | SkippedValue<Facts, Treated>),
            IsDemanded<Facts, Treated>
          >
        : Field<ContainerOf<Fields, KeptKeys<Facts>, Kinds<Facts>>, 'excludable' extends Facts ? false : true>
      : Leaf<Own, Treated>
    : never;

type IsDemanded<Facts, Treated> = 'present' extends Facts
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

type CertainNames<Fields> = {
  [Name in Exclude<keyof Fields, '*'>]: Fields[Name] extends Field<unknown, true> ? Name : never;
}[Exclude<keyof Fields, '*'>];

type ValueOf<Each> = Each extends Field<infer Value, unknown> ? Value : never;

/** The container that holds some fields. Wildcards and indexes match the items of a list as well as those of a map. */
type ContainerOf<Fields, Kept extends string | number, Kind> = 'list' extends Kind
  ? '*' extends keyof Fields
    ? CollectionOf<Kind, Kept, ValueOf<Fields[keyof Fields]>>
    : NamedContainer<WithKeys<Fields, Kept>>
  : never;

type NamedContainer<Fields> = keyof Fields extends `${bigint}`
  ? ObjectOf<Fields> | ([keyof Fields] extends [never] ? never : ValueOf<Fields[keyof Fields]>[])
  : ObjectOf<Fields>;

type WithKeys<Fields, Kept extends string | number> = [Kept] extends [never]
  ? Fields
  : Fields & Record<Exclude<`${Kept}`, keyof Fields>, Field<unknown, false>>;

type ObjectOf<Fields> = Flatten<
  {
    [Name in keyof Fields as Fields[Name] extends Field<unknown, true> ? Unescape<Name> : never]: ValueOf<Fields[Name]>;
  } & {
    [Name in keyof Fields as Fields[Name] extends Field<unknown, true> ? never : Unescape<Name>]?: ValueOf<
      Fields[Name]
    >;
  }
>;

/** One plain object type, which is also how an editor shows it. */
type Flatten<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};
