import type { FieldRules, Rules } from '../rule-set.js';
import type { Hint } from './hints.js';
import type { IsLiteral, RuleName } from './rule-facts.js';
import type { HasSuspect, IsSuspect } from './suspects.js';
import type { IsOpenPattern } from './text-facts.js';
import type { Whole } from './whole.js';

/** What else a set of rules must be: nothing where it is sound, or as it should have been written. */
export type Checked<Set> = Versions<Set>[true extends HasSuspect<Set> ? 'fields' : 'anything'];

/** The parameter for one field's rules. */
export type CheckedField<Field> = true extends IsSuspect<Field> ? Corrected<Field, FieldRules | Rules, 'field'> : Field;

/** The parameter for a set of rules. */
export type CheckedFields<Set> = true extends HasSuspect<Set> ? Corrected<Set, Rules, 'fields'> : Set;

/** The parameter for the variants of a union. */
export type CheckedVariants<Variants> =
  true extends HasSuspect<Variants[keyof Variants]> ? Corrected<Variants, Record<string, Rules>, 'variants'> : Variants;

/** The parameter for several fields' rules. */
export type CheckedParts<Parts> = { [Index in keyof Parts]: CheckedField<Parts[Index]> };

/** The parameter for the alternatives of `Rule.anyOf()`. */
export type CheckedAlternatives<Parts> = { [Index in keyof Parts]: CheckedAlternative<Parts[Index]> };

type CheckedAlternative<Given> = true extends (Given extends FieldRules ? IsSuspect<Given> : HasSuspect<Given>)
  ? Corrected<Given, FieldRules | Rules, 'alternative'>
  : Given;

/** What an argument should have been, which an error then shows. */
type Corrected<Given, Widest, Name extends keyof Versions<Given>> = NoInfer<
  Versions<Given>[NameUnlessWide<Given, Widest, Name>]
>;

/** As members, these are hidden until `Given` is known: the compiler would otherwise explore them for each field. */
interface Versions<Given> {
  readonly anything: unknown;
  readonly given: Given;
  readonly field: Respelt<Given>;
  readonly fields: SpeltSet<Given>;
  readonly alternative: Given extends FieldRules ? Respelt<Given> : Spelt<Given>;
  readonly variants: { [Value in keyof Given]: SpeltSet<Given[Value]> };
}

/** A type as wide as `Rules` has no text to check. Nor has a type parameter, for which the compiler puts its constraint here. */
type NameUnlessWide<Given, Widest, Name> = Given extends unknown
  ? Extract<Widest, Given> extends never
    ? Name
    : 'given'
  : never;

/** A composed rule has checked itself. */
type SpeltSet<Set> = Set extends Builder ? Set : Spelt<Set>;

type Builder = { readonly toRules: unknown };

/** The rules as they should have been written. */
type Spelt<Set> = { [Field in keyof Set]: true extends IsSuspect<Set[Field]> ? Respelt<Set[Field]> : Set[Field] };

type Respelt<Field> = Finished<Field, SpeltField<Field>>;

/** A text that stops where a name should begin is unfinished, and an editor offers every name. One branch of a condition may be empty. */
type Finished<Given, Otherwise> =
  Whole<Given> extends Whole<'' | `${string}|`> ? `${Given & string}${RuleName}` : Otherwise;

type SpeltField<Field> = Field extends string
  ? Respell<Field, PipeFault<Field>>
  : Field extends readonly unknown[]
    ? { [Index in keyof Field]: Finished<Field[Index], SpeltItem<Field[Index]>> }
    : Field extends Builder
      ? Field
      : Field extends NestedFields
        ? 'Put the fields of an object in Rule.object({ … }).'
        : Field;

type NestedFields = { readonly [field: string]: string | readonly unknown[] };

type SpeltItem<Item> = Item extends string
  ? Respell<Item, RuleFault<Item>>
  : Item extends readonly unknown[]
    ? SpeltTuple<Item>
    : Item;

type SpeltTuple<Tuple> = Tuple extends readonly [infer Name extends string, ...infer Parameters]
  ? readonly [Respell<Name, NameFault<Name>>, ...Parameters]
  : Tuple;

/** An unknown name, and the text before it. */
type Fault = readonly [before: string, name: string];

type PipeFault<Text extends string> = Text extends `${infer Rule}|${infer Rest}`
  ? IsOpenPattern<Rule> extends true
    ? PipeFault<`${Rule} ${Rest}`>
    : [RuleFault<Rule>] extends [never]
      ? After<Rule, PipeFault<Rest>>
      : RuleFault<Rule>
  : RuleFault<Text>;

type After<Rule extends string, Found> = Found extends Fault ? [`${Rule}|${Found[0]}`, Found[1]] : never;

type RuleFault<Rule extends string> = Rule extends `${infer Name}:${string}` ? NameFault<Name> : NameFault<Rule>;

/** Text that is put together at run time cannot be checked, and empty text is no rule. */
type NameFault<Name extends string> = Name extends RuleName | ''
  ? never
  : IsLiteral<Name> extends true
    ? ['', Name]
    : never;

/** A sound text itself; else what it could be, which an editor offers: `'required|str'` gives `'required|string'`. */
type Respell<Text, Found extends Fault> = [Found] extends [never]
  ? Text
  : [Completions<Found[1]>] extends [never]
    ? `Unknown rule "${Found[1]}". ${Hint<Found[1]>}`
    : `${Found[0]}${Completions<Found[1]>}`;

type Completions<Start extends string> = Extract<RuleName, `${Start}${string}`>;
