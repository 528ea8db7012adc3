import type { Cached } from './cached.js';
import type { NameFacts, ParameterFacts, RuleName, RuleWithFactsInParameters } from './rule-facts.js';

/**
 * The facts of a pipe string: `'nullable|sometimes'` gives `'nullable' | 'sometimes'`. Parameters at its end are dropped
 * where they hold no facts, so that `'string|max:5'` and `'string|max:9'` share their work.
 */
export type PipeFacts<Text extends string> = Text extends `${infer Names}:${infer Rest}`
  ? Rest extends `${string}|${string}`
    ? SplitFacts<Text>
    : Cached<SplitFacts<NeedsParameters<Names> extends true ? Text : Names>>
  : SplitFacts<Text>;

type NeedsParameters<Names> = Names extends `${'' | `${string}|`}${RuleWithFactsInParameters}` ? true : false;

type SplitFacts<Text extends string> = Text extends `${infer Rule}|${infer Rest}`
  ? IsOpenPattern<Rule> extends true
    ? SplitFacts<`${Rule} ${Rest}`>
    : TextFacts<Rule> | PipeFacts<Rest>
  : TextFacts<Text>;

/** The facts of one rule that is written as text: `'array:a,b'` includes `KeepsKeys<'a' | 'b'>`. */
export type TextFacts<Rule extends string> = Rule extends `${infer Name}:${infer Parameters}`
  ? Name extends RuleWithFactsInParameters
    ? NameFacts<Name> | ParameterFacts<Name, SplitParameters<Parameters>>
    : NameFacts<Name> | Unlisted<Name>
  : NameFacts<Rule> | Unlisted<Rule>;

/** Marks a name for the spelling check. */
type Unlisted<Name> = Name extends RuleName ? never : 'unlisted name';

/** Whether a rule stops inside its pattern, as `regex:/a` does: the pipe after it is then a part of the pattern. */
export type IsOpenPattern<Rule> = Rule extends `${'not_' | ''}regex:${infer Opening}${infer Body}`
  ? string extends Opening
    ? false
    : Lacks<Body, Opening extends keyof Brackets ? Brackets[Opening] : Opening>
  : false;

type Brackets = { '(': ')'; '[': ']'; '{': '}'; '<': '>' };

/** Whether a text lacks a character, other than after a backslash. */
type Lacks<Text, Character extends string> = Text extends `${infer Before}\\${string}${infer After}`
  ? Before extends `${string}${Character}${string}`
    ? false
    : Lacks<After, Character>
  : Text extends `${string}${Character}${string}`
    ? false
    : true;

/** The parameters of a rule, as a union: `'a,b'` gives `'a' | 'b'`. Quoted ones could be any text. */
type SplitParameters<Text extends string> = Text extends `${string}"${string}` ? string : SplitCommas<Text>;

type SplitCommas<Text, Found = never> = Text extends `${infer Parameter},${infer Rest}`
  ? SplitCommas<Rest, Found | Parameter>
  : Found | Text;
