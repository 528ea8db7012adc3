import { PASSWORD_BYTES_RULE, PASSWORD_MAX_RULE, PASSWORD_MIN_RULE } from '../internal-names.js';
import type { FieldRules, RuleItem } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';
import { NestedRules } from './nested.js';

const CHARACTER_RULES = ['password.mixed', 'password.letters', 'password.symbols', 'password.numbers'] as const;

let appDefault: Password | (() => Password) | undefined;

/** Builds the rules for a new password: `Password.min(12).mixedCase().uncompromised()`. */
export class Password<Implied = 'string'> extends FluentBuilder<Implied> {
  #presence: 'required' | 'sometimes' | undefined;
  #min: number;
  #max: number | undefined;
  #maxBytes: number | undefined;
  #threshold: number | undefined;
  /** One bit for each of `CHARACTER_RULES`. */
  #characters = 0;
  #extra: readonly RuleItem[] | undefined;

  constructor(min: number) {
    super();
    this.#min = Math.max(min, 1);
  }

  /** A password of at least so many characters. */
  static min(length: number): Password {
    return new Password(length);
  }

  /** With an argument, sets the rule that `default()` gives in the whole process. Without, it is `default()`. */
  static defaults(): Password;
  static defaults(rule: Password | (() => Password)): void;
  static defaults(rule?: Password | (() => Password)): Password | undefined {
    if (rule === undefined) return Password.default();
    if (Object(rule) !== rule)
      throw new TypeError('Password.defaults takes a Password or a function. As a rule, call it: Password.defaults().');
    appDefault = rule;
    return undefined;
  }

  /** A copy of the app's default rule, which is `Password.min(8)` until `defaults()` sets another. */
  static default(): Password {
    return Password.#copyDefault(undefined);
  }

  /** The default rule, on a field that is required. */
  static required(): Password<'required|string'> {
    return Password.#copyDefault('required');
  }

  /** The default rule, on a field that is checked only where it is present. */
  static sometimes(): Password<'sometimes|string'> {
    return Password.#copyDefault('sometimes');
  }

  static #copyDefault<Implied>(presence: 'required' | 'sometimes' | undefined): Password<Implied> {
    const original: unknown = typeof appDefault === 'function' ? appDefault() : (appDefault ?? new Password(8));
    if (!(original instanceof Password)) {
      throw new TypeError('Password.defaults() needs a rule such as Password.min(12), or a function that returns one.');
    }
    const copy = new Password<Implied>(original.#min);
    copy.#presence = presence;
    copy.#max = original.#max;
    copy.#maxBytes = original.#maxBytes;
    copy.#threshold = original.#threshold;
    copy.#characters = original.#characters;
    copy.#extra = original.#extra;
    return copy;
  }

  /** Needs at least so many characters. */
  min(length: number): this {
    this.#min = Math.max(length, 1);
    return this;
  }

  /** Allows at most so many characters. */
  max(length: number): this {
    this.#max = length;
    return this;
  }

  /** Allows at most so many bytes in UTF-8. bcrypt ignores all but the first 72. */
  maxBytes(bytes: number): this {
    this.#maxBytes = bytes;
    return this;
  }

  /** Needs a letter. */
  letters(): this {
    return this.#need('password.letters');
  }

  /** Needs a capital and a small letter. */
  mixedCase(): this {
    return this.#need('password.mixed');
  }

  /** Needs a digit. */
  numbers(): this {
    return this.#need('password.numbers');
  }

  /** Needs a symbol, a punctuation mark or a space. */
  symbols(): this {
    return this.#need('password.symbols');
  }

  /** Refuses a password that known leaks hold more than `threshold` times, which makes the rule asynchronous. */
  uncompromised(threshold = 0): this {
    this.#threshold = threshold;
    return this;
  }

  /** Adds other rules, which run after those on length. */
  rules(rules: FieldRules): this {
    this.#extra = [...(this.#extra ?? []), new NestedRules(rules)];
    return this;
  }

  toRules(): FieldRules {
    const rules: RuleItem[] = [];
    if (this.#presence) rules.push(this.#presence);
    rules.push('string', [PASSWORD_MIN_RULE, this.#min]);
    if (this.#max !== undefined) rules.push([PASSWORD_MAX_RULE, this.#max]);
    if (this.#maxBytes !== undefined) rules.push([PASSWORD_BYTES_RULE, this.#maxBytes]);
    if (this.#extra) rules.push(...this.#extra);
    for (let bit = 0; bit < CHARACTER_RULES.length; bit++) {
      if (this.#characters & (1 << bit)) rules.push(CHARACTER_RULES[bit] as string);
    }
    if (this.#threshold !== undefined) rules.push(['password.uncompromised', this.#threshold]);
    return rules;
  }

  /** Allows Laravel's spelling `[...Password.required(), 'confirmed']`. */
  *[Symbol.iterator](): Generator<this> {
    yield this;
  }

  #need(rule: (typeof CHARACTER_RULES)[number]): this {
    this.#characters |= 1 << CHARACTER_RULES.indexOf(rule);
    return this;
  }
}
