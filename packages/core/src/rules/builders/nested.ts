import type { FieldRules } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';

/** Makes any rules one item of an array, where a pipe string would otherwise be read as a single rule. */
export class NestedRules extends FluentBuilder {
  readonly #rules: FieldRules;

  constructor(rules: FieldRules) {
    super();
    this.#rules = rules;
  }

  toRules(): FieldRules {
    return Array.isArray(this.#rules)
      ? this.#rules.map((rule) => (Array.isArray(rule) ? rule.slice() : rule))
      : this.#rules;
  }
}
