import type { MessageBag } from '../messages/message-bag.js';
import { type DataMap, isMap } from '../values/containers.js';

/** Fields and their rules. Keys are dotted paths, in which `*` stands for every item. */
export type Rules = { readonly [field: string]: FieldRules | undefined };

// The compiler tries the members of these unions in order, so arrays and builders come early.

/** One field's rules: a pipe string, an array of rules, or a single rule. */
export type FieldRules = readonly RuleItem[] | Exclude<RuleItem, readonly unknown[]>;

/** One entry in a field's array of rules. */
export type RuleItem =
  | string
  | RegExp
  | RuleBuilder
  | RuleTuple
  | WidenedTuple
  | RuleClosure
  | RuleObject
  | StandardRule;

/** A rule's name and its parameters as values: `['in', 'a,b', 'c']`. */
export type RuleTuple = readonly [name: string, ...parameters: unknown[]];

/** What TypeScript makes of a tuple that is written without `as const`. */
type WidenedTuple = readonly (string | number | boolean | null)[];

/** Reports a failure: `fail(message)`, or `fail(field, message)` for another field. */
export type Fail = (messageOrField: string, message?: string) => void;

/** A rule written as a function, which calls `fail` or returns `false`. It may be asynchronous. */
export type RuleClosure = RuleObject['validate'];

/** A rule written as an object. */
export interface RuleObject {
  /** Its name in `issues()` and in the keys of messages. The default is its class's name, which a minifier changes. */
  readonly ruleName?: string;
  /** Also run on absent values. */
  readonly implicit?: boolean;
  /** The messages that the rule may give, for `availableErrors()`. */
  readonly messages?: readonly string[];
  /** Calls `fail` for each thing that is wrong with the value, or returns `false`. It may be asynchronous. */
  validate(attribute: string, value: unknown, fail: Fail, validator: RunningValidator): unknown;
}

/** A schema of another library (zod, Valibot, ArkType…) that speaks Standard Schema. */
export interface StandardRule {
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardRuleResult | Promise<StandardRuleResult>;
  };
}

/** What a Standard Schema answers. */
export interface StandardRuleResult {
  readonly value?: unknown;
  readonly issues?:
    | readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[]
    | undefined;
}

/** The validator as a custom rule sees it. */
export interface RunningValidator {
  /** All the input. */
  getData(): DataMap;
  /** The input at a dotted path; `undefined` where it is absent. */
  getValue(path: string): unknown;
  /** The errors so far. */
  errors(): MessageBag;
  /** The catalogue's message under a key, in this validator's language, with its placeholders filled. */
  translate(key: string, placeholders?: Readonly<Record<string, string | number>>): string;
  /** Whether any value passes some rules, such as a part of this one: `accepts(address, 'required|email')`. */
  accepts(value: unknown, rules: FieldRules | Rules): boolean;
  /** `accepts()` for rules that are asynchronous. */
  acceptsAsync(value: unknown, rules: FieldRules | Rules): Promise<boolean>;
  /** @internal Adds a check that runs after the rules. A browser has none, and no rule that needs one. */
  after?(hook: () => void): unknown;
}

/**
 * Makes a field's rules from code. `Implied` tells type inference which rules they amount to,
 * such as `'string'` or `readonly [readonly ['in', 'a', 'b']]`; a union means one or the other.
 */
export abstract class RuleBuilder<Implied = unknown> {
  declare readonly implied?: Implied;

  /** The rules to run on this input. Without input, as when rules are described, it gives all that could apply. */
  abstract toRules(data: DataMap | undefined): FieldRules;
}

/** Whether some rules are keyed by field, rather than being one field's rules. */
export function isRuleSet(rules: FieldRules | Rules): rules is Rules {
  if (typeof rules !== 'object' || !isMap(rules) || rules instanceof RuleBuilder) return false;
  return typeof rules.validate !== 'function' && (rules as Rules)['~standard'] === undefined;
}
