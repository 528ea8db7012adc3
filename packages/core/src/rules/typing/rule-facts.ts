import type { Allows, CastsTo, Demanded, KeepsKeys, OneOf, Plain, RepeatedIn, Unreadable } from './facts.js';

// Global, because the compiler keeps only one side where an interface is augmented through two packages that export it.
declare global {
  /**
   * An app's own rule names, each with the type of the values that pass it (`unknown` where it promises none).
   *
   * ```ts
   * declare global {
   *   interface FormRequestRules { phone: string; in_stock: unknown }
   * }
   * ```
   */
  interface FormRequestRules {}
}

type Text = Allows<string>;
type TextOrNumber = Allows<string | number>;
type Digits = TextOrNumber | 'keeps text';
type Integer = TextOrNumber | CastsTo<number>;
type Switch = Allows<boolean | 0 | 1 | '0' | '1'> | CastsTo<boolean>;
type Moment = Allows<string | number, 'date'>;
type Upload = Allows<never, 'file'>;
type Collection = Allows<never, 'list' | 'map'>;

/** Rules that say nothing about a value's type. */
type NeutralRule =
  | `${'accepted' | 'declined'}_if`
  | `${'required' | 'prohibited'}_if_${'accepted' | 'declined'}`
  | `${'required' | 'present' | 'missing' | 'prohibited'}_${'if' | 'unless'}`
  | `${'required' | 'present' | 'missing'}_${'with' | 'with_all'}`
  | `required_${'without' | 'without_all'}`
  | `${'gt' | 'lt'}${'' | 'e'}`
  | `password.${'letters' | 'mixed' | 'numbers' | 'symbols' | 'uncompromised'}`
  | 'bail'
  | 'between'
  | 'can'
  | 'current_password'
  | 'different'
  | 'distinct'
  | 'encoding'
  | 'exists'
  | 'in_array'
  | 'max'
  | 'min'
  | 'not_in'
  | 'prohibited'
  | 'prohibits'
  | 'same'
  | 'size'
  | 'unique'
  | 'verbatim';

/** The rules that prepare a value. An app that declares one of these names means a rule of its own. */
interface PreparingFacts {
  default: 'defaulted';
  from: never;
  from_json: 'reads text';
  split: 'reads text';
  to_lower: 'changes case';
  to_upper: 'changes case';
}

/** The facts of each built-in rule. A test holds the names to the definitions, and the facts to real output. */
interface BuiltInFacts
  extends PreparingFacts,
    Record<NeutralRule, never>,
    Record<`exclude_${'if' | 'unless' | 'with' | 'without'}`, 'excludable'>,
    Record<`${'after' | 'before'}${'' | '_or_equal'}` | 'date_equals', Moment>,
    Record<`${'starts' | 'ends' | 'doesnt_start' | 'doesnt_end'}_with`, TextOrNumber>,
    Record<'file' | 'image' | 'mimes' | 'mimetypes' | 'extensions' | 'dimensions', Upload>,
    Record<'contains' | 'doesnt_contain' | 'in_array_keys' | 'required_array_keys' | 'array_keys', Collection>,
    Record<'decimal' | 'digits' | 'digits_between' | 'min_digits' | 'max_digits', Digits>,
    Record<'alpha_dash' | 'alpha_num' | 'regex' | 'not_regex' | 'multiple_of' | 'date_format', TextOrNumber>,
    Record<'active_url' | 'alpha' | 'ascii' | 'base64' | 'email' | 'hex_color' | 'lowercase' | 'uppercase', Text>,
    Record<'ip' | 'ipv4' | 'ipv6' | 'mac_address' | 'timezone' | 'ulid' | 'url' | 'uuid', Text> {
  required: Demanded;
  present: 'present';
  filled: 'filled';
  nullable: 'nullable';
  sometimes: 'sometimes';
  confirmed: 'confirmed';
  exclude: 'excluded' | 'excludable';
  missing: 'absent';
  accepted: Demanded | Allows<true | 1 | '1' | 'yes' | 'on' | 'true'> | CastsTo<true>;
  declined: Demanded | Allows<false | 0 | '0' | 'no' | 'off' | 'false'> | CastsTo<false>;
  string: Text | 'keeps text';
  integer: Integer;
  int: Integer;
  numeric: Integer;
  boolean: Switch;
  bool: Switch;
  json: Allows<string | number | true>;
  date: Moment | CastsTo<Date>;
  array: Collection | 'collection';
  list: Allows<never, 'list'> | 'collection';
  in: never;
  enum: never;
}

/** The name of a built-in rule. */
export type BuiltInRuleName = keyof BuiltInFacts;

/** The name of a built-in rule, or of one that the app has declared in {@link FormRequestRules}. */
export type RuleName = BuiltInRuleName | (keyof FormRequestRules & string);

type UnclaimedName = Exclude<BuiltInRuleName, keyof PreparingFacts & keyof FormRequestRules>;

/** The facts of a rule, whatever its parameters. */
export type NameFacts<Name extends string> = Name extends UnclaimedName
  ? BuiltInFacts[Name]
  : Name extends keyof FormRequestRules
    ? CustomFacts<FormRequestRules[Name]>
    : IsLiteral<Name> extends false
      ? Unreadable
      : Squash<Name> extends keyof Spellings
        ? BuiltInFacts[Spellings[Squash<Name>]]
        : never;

/** Whether a text is known letter by letter. As a key, any other makes an index signature, which `{}` satisfies. */
export type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, true> ? false : true;

/** What some rules' parameters add, given their union. */
interface FactsInParameters<Parameter> {
  in: Choices<Spelling<Parameter>>;
  enum: Choices<Exclude<Spelling<Parameter>, boolean | null>> | CastsTo<Parameter>;
  array: KeepsKeys<Parameter>;
  confirmed: RepeatedIn<Parameter>;
  date: IfOnly<Parameter, 'iso', Allows<string, 'date'>>;
  date_format: IfOnly<Parameter, SeparatedFormat, Text>;
  integer: IfOnly<Parameter, 'strict', Allows<number>>;
  int: IfOnly<Parameter, 'strict', Allows<number>>;
  numeric: IfOnly<Parameter, 'strict', Allows<number>>;
  boolean: IfOnly<Parameter, 'strict', Allows<boolean>>;
  bool: IfOnly<Parameter, 'strict', Allows<boolean>>;
}

type IfOnly<Parameter, Wanted, Facts> = [Parameter] extends [Wanted] ? Facts : never;

/** The rules whose parameters are worth reading. */
export type RuleWithFactsInParameters = keyof FactsInParameters<never>;

/** What a rule's parameters add: `ParameterFacts<'in', 'a' | 'b'>`. */
export type ParameterFacts<Name, Parameter> = Name extends RuleWithFactsInParameters
  ? [Parameter] extends [never]
    ? never
    : FactsInParameters<Parameter>[Name]
  : never;

/** A date format that no number matches: `Y-m-d` or `H:i`, unlike `Ymd` or `U`. */
type SeparatedFormat = `${string}${'/' | ':' | `${'Y' | 'm' | 'd'}-`}${string}`;

type Choices<Value> = [Value] extends [unknown] ? OneOf<Value> : never;

type CustomFacts<Value> = [Value] extends [Plain] ? Allows<Value> : never;

/** Every value that reads as the same text: `'1'` is also `1` and `true`. */
type Spelling<Value> = Value extends string
  ? string extends Value
    ? Plain | null
    : Value | (Value extends `${infer Digits extends number}` ? Digits : never) | AsBoolean<Value>
  : Value extends number
    ? Value | `${Value}` | AsBoolean<`${Value}`>
    : Plain | null;

type AsBoolean<Value> = ('1' extends Value ? true : never) | ('' extends Value ? false | null : never);

/** Rule names ignore case, spaces and word breaks, so `' RequiredIf'` is `required_if`. */
type Spellings = { [Name in BuiltInRuleName as Squash<Name>]: Name };

type Squash<Name extends string> = Name extends `${infer Before}${' ' | '_' | '-'}${infer After}`
  ? Squash<`${Before}${After}`>
  : Lowercase<Name>;
