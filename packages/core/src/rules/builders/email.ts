import type { FieldRules, RuleItem } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';
import { NestedRules } from './nested.js';

/** Builds the `email` rule: `Rule.email().strict().validateMxRecord()`. */
export class EmailRule extends FluentBuilder<'email'> {
  readonly #styles = new Set<string>();
  readonly #extra: RuleItem[] = [];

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
    this.#extra.push(new NestedRules(rules));
    return this;
  }

  toRules(): FieldRules {
    return [['email', ...this.#styles], ...this.#extra];
  }

  #add(style: string): this {
    this.#styles.add(style);
    return this;
  }
}
