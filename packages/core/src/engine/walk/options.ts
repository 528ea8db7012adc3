import type { Attributes, Messages } from '../../messages/inline.js';
import type { Translator } from '../../messages/translator.js';
import type { InputOrigin } from '../../rules/input-origin.js';
import type { RunningValidator } from '../../rules/rule-set.js';
import type { Limits, Settings } from '../../rules/settings.js';
import type { NameMatcher } from '../../values/name-matcher.js';
import type { Children, GeneratedCode } from '../plan/node.js';
import type { PlanCache } from '../plan/plan-cache.js';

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
export class RunOptions {
  readonly validator: RunningValidator;
  engine: Engine;
  /** The input as it was given. */
  readonly given: unknown;
  messages: Messages | undefined = undefined;
  attributes: Attributes | undefined = undefined;
  locale: string | undefined = undefined;
  user: unknown = undefined;
  stopsOnFirstFailure = false;
  failsOnUnknownFields = false;
  readsFormValues = false;
  origin: InputOrigin | undefined = undefined;
  /** Tells the only fields to validate. */
  only: NameMatcher | undefined = undefined;

  constructor(validator: RunningValidator, engine: Engine, given: unknown) {
    this.validator = validator;
    this.engine = engine;
    this.given = given;
  }
}
