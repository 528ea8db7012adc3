import type { RuleBuilder, StandardRule } from '../rules/rule-set.js';
import type { ParsesTo, Unreadable } from './facts.js';
import type { SplitParameters, SplitRules } from './pipe-string.js';
import type { RuleFacts } from './rule-facts.js';

/** The facts of one way in which a field's rules may turn out. The box keeps it apart from the others in a union. */
export interface Branch<Facts> {
  readonly facts: Facts;
}

/**
 * A field's rules as a union of branches, one for each outcome of its conditions:
 * `['string', 'required' | 'nullable']` gives one branch that is required and one that is nullable.
 */
export type Branches<Field> = Field extends string
  ? Branch<TextFacts<SplitRules<Field>>>
  : Field extends readonly unknown[]
    ? ListBranches<Field, never>
    : Field extends undefined
      ? Branch<'unruled'>
      : ObjectBranches<Field>;

type ListBranches<Items, Facts> = Items extends readonly [infer Item, ...infer Rest]
  ? ItemBranches<Item> extends infer Each
    ? Each extends Branch<infer More>
      ? ListBranches<Rest, Facts | More>
      : never
    : never
  : Branch<Items extends readonly [] ? Facts : Facts | Unreadable>;

type ItemBranches<Item> = Item extends string
  ? Branch<TextFacts<Item>>
  : Item extends readonly [infer Name extends string, ...infer Parameters]
    ? Name extends unknown
      ? Branch<RuleFacts<Name, Parameters[number]>>
      : never
    : ObjectBranches<Item>;

type ObjectBranches<Item> =
  Item extends RuleBuilder<infer Implied>
    ? unknown extends Implied
      ? Branch<Unreadable>
      : Branches<Implied>
    : Item extends StandardRule
      ? Branch<ParsesTo<OutputOf<Item['~standard']>>>
      : Item extends RegExp
        ? Branch<RuleFacts<'regex', never>>
        : Branch<Item extends readonly unknown[] ? Unreadable : never>;

type TextFacts<Rule extends string> = Rule extends `${infer Name}:${infer Parameters}`
  ? RuleFacts<Name, SplitParameters<Parameters>>
  : RuleFacts<Rule, never>;

/** A schema's own output type, with `unknown` in place of `any`. */
type OutputOf<Standard> = Standard extends { readonly types?: { readonly output: infer Output } | undefined }
  ? unknown extends Output
    ? unknown
    : Output
  : unknown;
