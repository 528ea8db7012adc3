import type { FieldRules, RuleItem } from '../rule-set.js';
import { NONE } from './composed.js';
import { FluentBuilder } from './fluent.js';
import { NestedRules } from './nested.js';

/**
 * A builder that takes further rules, and of which an app may set a default. That is copied with `Object.assign()`, so a
 * subclass has no `#private` fields, and replaces its arrays instead of changing them.
 */
export abstract class CustomizableBuilder<Implied> extends FluentBuilder<Implied> {
  protected furtherRules: readonly RuleItem[] = NONE;

  /** Adds other rules, which run after these. On a password, they run after those on length. */
  rules(rules: FieldRules): this {
    this.furtherRules = [...this.furtherRules, new NestedRules(rules)];
    return this;
  }
}

/** Holds the rule that an app has made the default of one kind of builder, for the whole process. */
export class AppDefault<Builder extends object> {
  readonly #kind: new () => Builder;
  readonly #usage: string;
  #given: Builder | (() => Builder) | undefined;

  /** `name` and `example` are for error messages. */
  constructor(kind: new () => Builder, name: string, example: string) {
    this.#kind = kind;
    this.#usage = `${name}.defaults() takes a rule such as ${example}, or a function that returns one.`;
  }

  set(given: Builder | (() => Builder)): undefined {
    if (typeof given !== 'function' && !(given instanceof this.#kind)) throw new TypeError(this.#usage);
    this.#given = given;
  }

  /** A copy of the rule, whose changes stay its own. */
  copy(): Builder {
    const rule: unknown = typeof this.#given === 'function' ? this.#given() : (this.#given ?? new this.#kind());
    if (rule instanceof this.#kind) return Object.assign(new this.#kind(), rule);
    throw new TypeError(this.#usage);
  }
}
