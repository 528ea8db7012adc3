import type { FieldRules, RuleItem, RuleTuple } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';

/** A builder that collects rules, one for each call. */
export class RuleChain<Implied> extends FluentBuilder<Implied> {
  #rules: RuleItem[];
  /** Whether `toRules()` has handed the list out, so that it must not change any more. */
  #isHandedOut = false;

  constructor(...rules: RuleItem[]) {
    super();
    this.#rules = rules;
  }

  toRules(): FieldRules {
    this.#isHandedOut = true;
    return this.#rules;
  }

  protected add(...rule: RuleTuple): this {
    if (this.#isHandedOut) this.#rules = this.#rules.slice();
    this.#isHandedOut = false;
    this.#rules.push(rule);
    return this;
  }
}
