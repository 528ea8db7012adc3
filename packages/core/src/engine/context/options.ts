import type { Attributes, Messages } from '../../messages/inline.js';
import type { Translator } from '../../messages/translator.js';
import type { InputOrigin } from '../../rules/input-origin.js';
import type { FieldRules, RunningValidator } from '../../rules/rule-set.js';
import type { Settings } from '../../rules/settings.js';
import type { DataMap } from '../../values/containers.js';
import type { PlanCache } from '../cache/plan-cache.js';
import { NO_CODE, type SnapshotContext } from '../parse/code-slot.js';
import type { RuleSnapshot } from '../parse/snapshot.js';

/** One failure, for clients that want codes rather than sentences. */
export interface Issue {
  /** The dotted name of the place that failed. */
  readonly field: string;
  /** The rule's name, or `custom` for a closure or an error that was added by hand. */
  readonly rule: string;
  readonly parameters: readonly string[];
  readonly message: string;
}

/** Where a run's failures go. */
export interface Reporter {
  /** `isByHand` is for an error that one field's rule puts on another field. */
  report(issue: Issue, isByHand: boolean): void;
  /** Whether there is any error, also one that was added by hand. */
  hasErrors(): boolean;
  /** The fields that have an error which was added by hand, if any has. */
  readonly failedByHand: ReadonlySet<string> | undefined;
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
  readonly snapshot: RuleSnapshot;
  readonly condition: SometimesCondition;
}

/** What a factory gives to all the runs of one validator class. */
export interface EngineContext {
  readonly settings: Settings;
  readonly plans: PlanCache;
  readonly translator: Translator;
  /** By normalised rule name. */
  readonly replacers: ReadonlyMap<string, Replacer>;
}

/** What a validator sets for its run, beside the rules. */
export interface RunOptions extends SnapshotContext {
  readonly validator: RunningValidator;
  engine: EngineContext;
  readonly data: DataMap;
  messages: Messages | undefined;
  attributes: Attributes | undefined;
  locale: string | undefined;
  user: unknown;
  stopsOnFirstFailure: boolean;
  failsOnUnknownFields: boolean;
  readsFormValues: boolean;
  origin: InputOrigin | undefined;
  /** The only fields to validate, as dotted names that may hold `*`. */
  only: readonly string[] | undefined;
  additions: readonly Addition[] | undefined;
  code: object[];
}

/** The default options. */
export function createOptions(
  validator: RunningValidator,
  engine: EngineContext,
  data: DataMap,
  messages?: Messages,
  attributes?: Attributes,
): RunOptions {
  return {
    validator,
    engine,
    data,
    messages,
    attributes,
    locale: undefined,
    user: undefined,
    stopsOnFirstFailure: false,
    failsOnUnknownFields: false,
    readsFormValues: false,
    origin: undefined,
    only: undefined,
    additions: undefined,
    code: NO_CODE,
  };
}
