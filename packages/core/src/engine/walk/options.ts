import type { Attributes, Messages } from '../../messages/inline.js';
import type { Translator } from '../../messages/translator.js';
import type { InputOrigin } from '../../rules/input-origin.js';
import type { RunningValidator } from '../../rules/rule-set.js';
import type { Limits, Settings } from '../../rules/settings.js';
import type { Path, Pattern } from '../../values/path.js';
import type { Children, GeneratedCode } from '../plan/node.js';
import type { PlanCache } from '../plan/plan-cache.js';

/** One failure, for clients that want codes rather than sentences. */
export interface Issue {
  /** The dotted name of the place that failed. */
  readonly field: string;
  /** The rule's name, or `custom` for a closure or an error that was added by hand. */
  readonly rule: string;
  readonly parameters: readonly string[];
  readonly message: string;
  /**
   * The keys behind `field`, where they are known.
   * @internal
   */
  readonly path?: Path | undefined;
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

/** All that the engine is given, for the runs of one factory and one validator class. */
export interface Engine {
  readonly settings: Settings;
  readonly plans: PlanCache;
  readonly translator: Translator;
  /** By normalised rule name. */
  readonly replacers: ReadonlyMap<string, Replacer>;
  /** Generates code. Without it, or where it gives `null`, the walker does everything. */
  readonly compile?: (children: Children, limits: Limits) => GeneratedCode | null;
  /** Lists to which each run adds the place of its whole input, for tests. */
  readonly watchers?: readonly object[][];
  /** What a file comes out as. */
  readonly wrapFile?: (file: unknown) => unknown;
}

/** What a validator sets for its run, beside the rules. */
export interface ValidatorOptions {
  readonly validator: RunningValidator;
  engine: Engine;
  readonly data: unknown;
  messages: Messages | undefined;
  attributes: Attributes | undefined;
  locale: string | undefined;
  user: unknown;
  stopsOnFirstFailure: boolean;
  failsOnUnknownFields: boolean;
  readsFormValues: boolean;
  origin: InputOrigin | undefined;
  /** Tells the only fields to validate. */
  only: { matches(path: Path): boolean; covers(pattern: Pattern): 'all' | 'none' | 'some' } | undefined;
}

/** The default options. */
export function createOptions(
  validator: RunningValidator,
  engine: Engine,
  data: unknown,
  messages?: Messages,
  attributes?: Attributes,
): ValidatorOptions {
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
  };
}
