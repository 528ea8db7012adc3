import type { Rules } from '../rule-set.js';
import type { Hint } from './hints.js';
import type { IsOpenPattern } from './pipe-string.js';
import type { IsLiteral, RuleName } from './rule-facts.js';
import type { Whole } from './whole.js';

/** `Spelt<Set>`, hidden until `Set` is known: the compiler would otherwise explore it again for each field. */
export type Checked<Set> = [unknown, Spelt<Set>][[Set] extends [Union] ? 0 : 1];

/** What an argument should have been, which an error then shows. A type as wide as `Widest` has no text to check. */
type Parameter<Given, Widest, Right> = Whole<Widest> extends Whole<Given> ? Given : NoInfer<Right>;

/** The parameter for one field's rules. */
export type CheckedField<Field> = Parameter<Field, Rules, Finished<Field, SpeltField<Field>>>;

/** The parameter for a set of rules. */
export type CheckedFields<Set> = Parameter<Set, Rules, SpeltSet<Set>>;

/** The parameter for the variants of a union. */
export type CheckedVariants<Variants> = Parameter<
  Variants,
  Record<string, Rules>,
  { [Value in keyof Variants]: SpeltSet<Variants[Value]> }
>;

/** `Rule.union()` has checked its own rules. */
type SpeltSet<Set> = Set extends Union ? Set : Spelt<Set>;

type Union = { readonly variants: object; readonly toRules: unknown };

/** The rules as they should have been written. */
type Spelt<Set> = { [Field in keyof Set]: Finished<Set[Field], SpeltField<Set[Field]>> };

/** A text that stops where a name should begin is unfinished, and an editor offers every name. One branch of a condition may be empty. */
type Finished<Given, Otherwise> =
  Whole<Given> extends Whole<'' | `${string}|`> ? `${Given & string}${RuleName}` : Otherwise;

/** An array is known by its keys: to test it with `extends`, the compiler would copy it and its methods twice. */
type SpeltField<Field> = Field extends string
  ? Respell<Field, PipeFault<Field>>
  : typeof Symbol.iterator extends keyof Field
    ? { [Index in keyof Field]: Finished<Field[Index], SpeltItem<Field[Index]>> }
    : Field extends { readonly toRules: unknown }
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
