import type { UploadedFile } from '../files/uploaded-file.js';
import type { Allows, CastsTo, KeepsKeys, ObjectKind, OneOf, ParsesTo, Plain } from '../rules/typing/facts.js';

/*
 * `Treated` is a union of what happens to values besides validation: `'cast'` by `typed()`, and `'cleaned'` of blank
 * text by a form request. `'unprepared'` stands for the input, before defaults and the other preparing rules.
 */

/** Text that is empty or only white space. Most rules skip it, so it can come out of an optional field of any type. */
export type BlankText = '' | `${' ' | '\t' | '\n' | '\r' | '\v' | '\0'}${string}`;

/** What Laravel calls an array: a list or a map. */
export type ListOrMap<Item> = Item[] | { [key: string]: Item };

/** The value of a field that has no child rules, for the facts of one branch. */
export type LeafValue<Facts, Treated> = [Extract<Facts, ParsesTo<unknown>>] extends [never]
  ? [Extract<Facts, Allows<never, never> | OneOf<never>>] extends [never]
    ? unknown
    : CheckedValue<Facts, Treated> | SkippedValue<Facts, Treated>
  : Extract<Facts, ParsesTo<unknown>>['parsesTo'] | SkippedValue<Facts, Treated>;

/** What passes although the rules never see it: `null`, blank text, and input that is prepared into something else. */
export type SkippedValue<Facts, Treated> = 'unprepared' extends Treated
  ? UnpreparedValue<Facts> | EmptyValue<Facts, Treated>
  : EmptyValue<Facts, Treated>;

type EmptyValue<Facts, Treated> = 'filled' extends Facts
  ? never
  : ('nullable' extends Facts ? null : never) | (DropsBlanks<Facts, Treated> extends true ? never : BlankText);

type UnpreparedValue<Facts> = Facts extends 'reads text' | 'changes case'
  ? string
  : Facts extends 'defaulted'
    ? null | BlankText
    : never;

/** The values other than containers that a field's rules let through. */
export type SingleValue<Facts> = Kinds<Facts> extends infer Kind ? PlainValue<Facts> | ObjectOf<Kind> : never;

/** The sorts of object that all of a field's rules let through. */
export type Kinds<Facts> = [Extract<Facts, OneOf<never>>] extends [never]
  ? Allowed<Facts>['kind']
  : 'collection' extends Facts
    ? Allowed<Facts>['kind']
    : never;

/** The keys that a field keeps although they have no rules. */
export type KeptKeys<Facts> = Facts extends KeepsKeys<infer Key extends string | number> ? Key : never;

/** Whether blank text never reaches the output: `typed()` leaves it out where the field cannot be text, and a default replaces it. */
export type DropsBlanks<Facts, Treated> = 'cleaned' extends Treated
  ? true
  : 'refuses blank' extends Facts
    ? true
    : KeepsText<Facts> extends false
      ? [Extract<Facts, 'defaulted' | ('cast' extends Treated ? CastsTo<unknown> | 'collection' : never)>] extends [
          never,
        ]
        ? false
        : true
      : false;

type KeepsText<Facts> = 'keeps text' extends Facts ? true : 'may keep text' extends Facts ? boolean : false;

type CheckedValue<Facts, Treated> = 'cast' extends Treated ? TypedValue<Facts, KeepsText<Facts>> : SentValue<Facts>;

type TypedValue<Facts, IsText> = IsText extends true
  ? AsText<SentValue<Facts>>
  : [Extract<Facts, CastsTo<unknown>>] extends [never]
    ? SentValue<Facts>
    : CastValue<Facts>;

type AsText<Value> = Value extends number ? (number extends Value ? string : `${Value}`) : Value;

type SentValue<Facts> =
  Kinds<Facts> extends infer Kind
    ? PlainValue<Facts> | ObjectOf<Kind> | CollectionOf<Kind, KeptKeys<Facts>, Listed<Facts>>
    : never;

/** Where a number or a boolean could be sent, the cast gives one of those: `integer|in:1,2` gives `1 | 2`. */
type CastValue<Facts, Target = Extract<Facts, CastsTo<unknown>>['castsTo']> = Target extends Plain
  ? [Target & PlainValue<Facts>] extends [never]
    ? Target
    : Target & PlainValue<Facts>
  : Target;

type PlainValue<Facts> = Allowed<Facts>['value'] & Listed<Facts> & ('filled' extends Facts ? Plain : unknown);

type Allowed<Facts> = [Extract<Facts, Allows<never, never>> | Allows<Plain | null, ObjectKind>] extends [
  { allows: (value: infer Value, kind: infer Kind) => void },
]
  ? { value: Value; kind: Kind }
  : never;

type Listed<Facts> = [Extract<Facts, OneOf<never>> | OneOf<unknown>] extends [{ oneOf: (value: infer Value) => void }]
  ? Value
  : never;

type ObjectOf<Kind> = Kind extends 'date' ? Date : Kind extends 'file' ? UploadedFile : never;

/** A container of like items, as an array where it must be a list. With known keys it is a list only if `0` is one. */
export type CollectionOf<Kind, Key extends string | number, Item> = 'map' extends Kind
  ? [Key] extends [never]
    ? ListOrMap<Item>
    : { [Name in Key]?: Item } | ('0' extends `${Key}` ? Item[] : never)
  : 'list' extends Kind
    ? Item[]
    : never;
