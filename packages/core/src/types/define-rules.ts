import type { Rules } from '../rules/rule-set.js';
import type { IsOpenPattern } from './pipe-string.js';
import type { RuleName } from './rule-facts.js';

/**
 * Returns its rules as they are. It spares the `as const`, completes rule names in the editor, and makes a misspelt
 * name a compile error. An app declares the names of its own rules in `FormRequestRules`.
 */
export function defineRules<const Set extends Rules & Spelt<Set>>(rules: Set): Set {
  return rules;
}

/** The rules as they should have been written. */
type Spelt<Set> = { [Field in keyof Set]: SpeltField<Set[Field]> };

type SpeltField<Field> = Field extends string
  ? SpeltText<Field>
  : Field extends readonly unknown[]
    ? { [Index in keyof Field]: SpeltItem<Field[Index]> }
    : Field;

type SpeltItem<Item> = Item extends string
  ? IsKnown<NameOf<Item>> extends true
    ? Item | Following<'', Item>
    : Suggestion<'', NameOf<Item>>
  : Item extends readonly [infer Name extends string, ...infer Parameters]
    ? readonly [IsKnown<Name> extends true ? Name : Suggestion<'', Name>, ...Parameters]
    : Item;

/** The text itself, or what it could be up to its first unknown name: `'required|str'` gives `'required|string'`. */
type SpeltText<
  Text extends string,
  Rest extends string = Text,
  Done extends string = '',
  Open extends string = '',
> = Rest extends `${infer Rule}|${infer After}`
  ? IsOpenPattern<`${Open}${Rule}`> extends true
    ? SpeltText<Text, After, `${Done}${Rule}|`, `${Open}${Rule} `>
    : IsKnown<NameOf<`${Open}${Rule}`>> extends true
      ? SpeltText<Text, After, `${Done}${Rule}|`>
      : Suggestion<Done, NameOf<Rule>>
  : IsKnown<NameOf<`${Open}${Rest}`>> extends true
    ? Text | Following<Done, Rest>
    : Suggestion<Done, NameOf<Rest>>;

type NameOf<Rule extends string> = Rule extends `${infer Name}:${string}` ? Name : Rule;

/** Text that is put together at run time cannot be checked, and empty text is no rule. */
type IsKnown<Name extends string> = Name extends RuleName | ''
  ? true
  : Record<never, never> extends Record<Name, true>
    ? true
    : false;

/** What an editor offers where no letter of a name is written yet. */
type Following<Before extends string, Written> = Written extends '' ? `${Before}${RuleName}` : never;

type Suggestion<Before extends string, Name extends string, Near = Extract<RuleName, `${Name}${string}`>> = [
  Near,
] extends [never]
  ? `Unknown rule "${Name}". Declare a rule of your own in the global interface FormRequestRules.`
  : `${Before}${Near & string}`;
