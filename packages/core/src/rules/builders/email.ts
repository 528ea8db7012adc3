import type { FieldRules, RuleItem, RuleTuple } from '../rule-set.js';
import { AppDefault } from './app-default.js';
import { NONE } from './composed.js';
import { FluentBuilder } from './fluent.js';
import { NestedRules } from './nested.js';

/** Builds the `email` rule: `Rule.email().strict().validateMxRecord()`. */
export class EmailRule extends FluentBuilder<'email'> {
  #rule: RuleTuple = ['email'];
  #extra: readonly RuleItem[] = NONE;

  static readonly #appDefault = new AppDefault(EmailRule, 'EmailRule', 'Rule.email().strict()');

  /** With an argument, sets the rule that `default()` gives in the whole process. Without, it is `default()`. */
  static defaults(): EmailRule;
  static defaults(rule: EmailRule | (() => EmailRule)): void;
  static defaults(rule?: EmailRule | (() => EmailRule)): EmailRule | undefined {
    if (rule === undefined) return EmailRule.default();
    EmailRule.#appDefault.set(rule);
    return undefined;
  }

  /** A copy of the app's default rule, which is `Rule.email()` until `defaults()` sets another. */
  static default(): EmailRule {
    const original = EmailRule.#appDefault.get();
    const copy = new EmailRule();
    copy.#rule = original.#rule;
    copy.#extra = original.#extra;
    return copy;
  }

  /** Follows the RFCs, which need no dot in the domain. With `strict`, it is `strict()`. */
  rfcCompliant(strict = false): this {
    return this.#add(strict ? 'strict' : 'rfc');
  }

  /** Also refuses what is legal but unusual: quotes, comments, IP addresses and overlong parts. */
  strict(): this {
    return this.rfcCompliant(true);
  }

  /** Asks DNS whether the domain takes mail, which makes the rule asynchronous. */
  validateMxRecord(): this {
    return this.#add('dns');
  }

  /** Refuses look-alikes that mix scripts, such as a Cyrillic letter among Latin ones. */
  preventSpoofing(): this {
    return this.#add('spoof');
  }

  /** Follows PHP's `filter_var`. With `allowUnicode`, any script may stand before the `@`. */
  withNativeValidation(allowUnicode = false): this {
    return this.#add(allowUnicode ? 'filter_unicode' : 'filter');
  }

  /** Adds other rules, which run after this one. */
  rules(rules: FieldRules): this {
    this.#extra = [...this.#extra, new NestedRules(rules)];
    return this;
  }

  toRules(): FieldRules {
    return this.#extra === NONE ? [this.#rule] : [this.#rule, ...this.#extra];
  }

  #add(style: string): this {
    if (!this.#rule.includes(style)) this.#rule = [...this.#rule, style];
    return this;
  }
}
