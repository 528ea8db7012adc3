import type { FieldRules, RuleItem, RuleTuple } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';

/** A builder that collects rules, one for each call. */
export class RuleChain<Implied> extends FluentBuilder<Implied> {
  readonly #rules: RuleItem[];

  constructor(...rules: RuleItem[]) {
    super();
    this.#rules = rules;
  }

  toRules(): FieldRules {
    return [...this.#rules];
  }

  protected add(...rule: RuleTuple): this {
    this.#rules.push(rule);
    return this;
  }
}
