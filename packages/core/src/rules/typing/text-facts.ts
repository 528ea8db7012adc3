import type { Cached } from './cached.js';
import type { IsOpenPattern, SplitParameters } from './pipe-string.js';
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
