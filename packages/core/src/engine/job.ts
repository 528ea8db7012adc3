import type { Attributes, Messages } from '../messages/inline.js';
import type { Translator } from '../messages/translator.js';
import type { InputOrigin } from '../rules/input-origin.js';
import type { FieldRules, Rules, RunningValidator } from '../rules/rule-set.js';
import type { Settings } from '../rules/settings.js';
import type { DataMap } from '../values/containers.js';
import type { Planner } from './planner.js';

/** One failure, for clients that want codes rather than sentences. */
export interface Issue {
  /** The dotted name of the place that failed. */
  readonly field: string;
  /** The rule's name, or `custom` for a closure or an error that was added by hand. */
  readonly rule: string;
  readonly parameters: readonly string[];
  readonly message: string;
}

/** Fills a rule's own placeholders in a message. */
export type Replacer = {
  // Declared as a method, so that a function may name a subclass of `Validator` as its last parameter.
  replace(message: string, attribute: string, rule: string, parameters: string[], validator: RunningValidator): string;
}['replace'];

/** Decides whether `sometimes()` applies, from all the input and the item that holds the field. */
export type SometimesCondition = { holds(input: DataMap, item: unknown): unknown }['holds'];

/** Rules added with `sometimes()`. */
export interface Addition {
  readonly name: string;
  readonly rules: FieldRules;
  readonly condition: SometimesCondition;
}

/** What a factory gives to the runs of one validator class. */
export interface Toolkit {
  readonly settings: Settings;
  readonly planner: Planner;
  readonly translator: Translator;
  /** By normalised rule name. */
  readonly replacers: ReadonlyMap<string, Replacer>;
}

/** All that a validator asks of one run. */
export interface Job {
  readonly validator: RunningValidator;
  toolkit: Toolkit;
  readonly data: DataMap;
  readonly rules: Rules;
  readonly messages: Messages | undefined;
  readonly attributes: Attributes | undefined;
  locale: string | undefined;
  user: unknown;
  stopsOnFirstFailure: boolean;
  failsOnUnknownFields: boolean;
  readsFormValues: boolean;
  /** The only fields to validate, as dotted names that may hold `*`. */
  only: readonly string[] | undefined;
  additions: readonly Addition[] | undefined;
  origin: InputOrigin | undefined;
}

/** A job with no option set. */
export function createJob(
  validator: RunningValidator,
  toolkit: Toolkit,
  data: DataMap,
  rules: Rules,
  messages?: Messages,
  attributes?: Attributes,
): Job {
  return {
    validator,
    toolkit,
    data,
    rules,
    messages,
    attributes,
    locale: undefined,
    user: undefined,
    stopsOnFirstFailure: false,
    failsOnUnknownFields: false,
    readsFormValues: false,
    only: undefined,
    additions: undefined,
    origin: undefined,
  };
}
