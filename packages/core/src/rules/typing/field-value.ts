import type { UploadedFile } from '../../files/uploaded-file.js';
import type { Allows, CastsTo, KeepsKeys, ObjectKind, OneOf, ParsesTo, Plain, TypedAs } from './facts.js';

/*
 * `Treated` says which value is meant. It is `never` for `validated()`, `'cast'` for `typed()`, and `'unprepared'` for the
 * input before defaults and the other preparing rules. With `'form'` as well, it is what a form holds before it is sent.
 */

/** What Laravel calls an array: a list or a map. */
export type ListOrMap<Item> = Item[] | { [key: string]: Item };

/** The facts that give a value its type outright. */
export type Decisive<Treated> = ParsesTo<unknown> | Transforming<Treated>;

type Transforming<Treated> = 'cast' extends Treated ? TypedAs<unknown> : never;

/** The value of a field that has no child rules, for the facts of one branch. */
export type LeafValue<Facts, Treated> = [Extract<Facts, Decisive<Treated>>] extends [never]
  ? [Extract<Facts, Limiting>] extends [never]
    ? unknown
    : CheckedValue<Facts, Treated> | SkippedValue<Facts, Treated>
  : DecidedValue<Facts, Treated> | SkippedValue<Facts | NullPasses<Facts>, Treated>;

type Limiting = Allows<never, never> | OneOf<never>;

/** Without a rule for its type, a field takes `null`. */
export type NullPasses<Facts> = [Extract<Facts, Limiting | ParsesTo<unknown> | 'composed'>] extends [never]
  ? 'nullable'
  : never;

/** The type that the decisive facts give, if there are any. */
export type DecidedValue<Facts, Treated> = [Extract<Facts, Transforming<Treated>>] extends [never]
  ? Extract<Facts, ParsesTo<unknown>>['unprepared' extends Treated ? 'input' : 'parsesTo']
  : Extract<Facts, TypedAs<unknown>>['typedAs'];

/** What passes although the rules never see it: `null`, and input that is prepared into something else. */
export type SkippedValue<Facts, Treated> = 'unprepared' extends Treated
  ? UnpreparedValue<Facts> | NullValue<Facts>
  : NullValue<Facts>;

type NullValue<Facts> = 'filled' extends Facts ? never : 'nullable' extends Facts ? null : never;

type UnpreparedValue<Facts> = Facts extends 'reads text' | 'changes case'
  ? string
  : Facts extends 'defaulted'
    ? null | ''
    : Facts extends 'nullable'
      ? ''
      : never;

/** What a typed value may have been sent as: `{ id: number }` gives `{ id: number | string }`. */
export type Uncast<Value> = Value extends number
  ? Value | (number extends Value ? string : `${Value}`)
  : Value extends boolean
    ? Value | (Value extends true ? 1 | '1' | 'yes' | 'on' | 'true' : 0 | '0' | 'no' | 'off' | 'false')
    : Value extends Date
      ? Date | string | number
      : Value extends readonly (infer Item)[]
        ? Uncast<Item>[]
        : Value extends UploadedFile | CallableFunction
          ? Value
          : { [Key in keyof Value]: Uncast<Value[Key]> };

/** The sorts of object that all of a field's rules let through. */
export type Kinds<Facts> = [Extract<Facts, OneOf<never>>] extends [never]
  ? Allowed<Facts>['kind']
  : 'collection' extends Facts
    ? Allowed<Facts>['kind']
    : never;

/** The keys that a field keeps although they have no rules. */
export type KeptKeys<Facts> = Facts extends KeepsKeys<infer Key extends string | number> ? Key : never;

type KeepsText<Facts> = 'keeps text' extends Facts ? true : 'may keep text' extends Facts ? boolean : false;

type CheckedValue<Facts, Treated> = 'cast' extends Treated
  ? TypedValue<Facts, KeepsText<Facts>>
  : 'form' extends Treated
    ? ControlValue<SentValue<Facts>>
    : SentValue<Facts>;

/** A control may be empty, and a checkbox either way, whatever the rules want. */
type ControlValue<Value> = Value extends UploadedFile
  ? File | null
  : Value extends Plain
    ? (Value extends boolean ? boolean : Value) | ''
    : Value;

type TypedValue<Facts, IsText> = IsText extends true
  ? AsText<SentValue<Facts>>
  : [Extract<Facts, CastsTo<unknown>>] extends [never]
    ? SentValue<Facts>
    : 'collection' extends Facts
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
