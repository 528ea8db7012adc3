import { withItem } from '../../values/containers.js';
import type { FieldRules, RuleItem, RuleTuple } from '../rule-set.js';
import { FluentBuilder } from './fluent.js';

/** A builder that collects rules, one for each call. */
export class RuleChain<Implied> extends FluentBuilder<Implied> {
  #rules: readonly RuleItem[];

  constructor(...rules: RuleItem[]) {
    super();
    this.#rules = rules;
  }

  toRules(): FieldRules {
    return this.#rules;
  }

  protected add(...rule: RuleTuple): this {
    this.#rules = withItem(this.#rules, rule);
    return this;
  }
}

/** A rule's name and its parameters. Spreading them takes twice as long. */
export function tupleOf(name: string, parameters: readonly unknown[]): RuleTuple {
  const tuple = new Array<unknown>(parameters.length + 1);
  tuple[0] = name;
  for (let index = 0; index < parameters.length; index++) tuple[index + 1] = parameters[index];
  return tuple as never;
}
