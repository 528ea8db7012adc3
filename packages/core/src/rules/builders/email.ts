import type { FieldRules, RuleTuple } from '../rule-set.js';
import { AppDefault, CustomizableBuilder } from './customizable.js';

/** Builds the `email` rule: `Rule.email().strict().validateMxRecord()`. */
export class EmailRule extends CustomizableBuilder<'email'> {
  private rule: RuleTuple = ['email'];

  static readonly #appDefault = new AppDefault(EmailRule, 'EmailRule', 'Rule.email().strict()');

  /** With an argument, sets the rule that `default()` gives in the whole process. Without, it is `default()`. */
  static defaults(): EmailRule;
  static defaults(rule: EmailRule | (() => EmailRule)): void;
  static defaults(rule?: EmailRule | (() => EmailRule)): EmailRule | undefined {
    return rule === undefined ? EmailRule.default() : EmailRule.#appDefault.set(rule);
  }

  /** A copy of the app's default rule, which is `Rule.email()` until `defaults()` sets another. */
  static default(): EmailRule {
    return EmailRule.#appDefault.copy();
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

  toRules(): FieldRules {
    return this.furtherRules.length === 0 ? [this.rule] : [this.rule, ...this.furtherRules];
  }

  #add(style: string): this {
    if (!this.rule.includes(style)) this.rule = [...this.rule, style];
    return this;
  }
}
