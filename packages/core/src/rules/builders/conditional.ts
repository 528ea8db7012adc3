import type { DataMap } from '../../values/containers.js';
import { isThenable } from '../../values/thenable.js';
import { type FieldRules, RuleBuilder } from '../rule-set.js';
import { NestedRules } from './nested.js';

/** A boolean, or a function that decides from the input. */
export type RuleCondition = boolean | { holds(input: DataMap): unknown }['holds'];

/** Rules, or a function that gives them from the input. A closure rule goes inside an array. */
export type Branch = Exclude<FieldRules, (...parameters: never[]) => unknown> | ((input: DataMap) => FieldRules);

/** The rules that a branch stands for. The second `infer` keeps a call's surroundings from widening an omitted branch. */
export type RulesOfBranch<Given> = Given extends (input: DataMap) => infer Rules
  ? Rules
  : Given extends infer Rules
    ? Rules
    : never;

/** One set of rules or another, by a condition. */
export class ConditionalRule<Implied> extends RuleBuilder<Implied> {
  readonly #condition: RuleCondition;
  readonly #whenTrue: Branch;
  readonly #whenFalse: Branch;

  constructor(condition: RuleCondition, whenTrue: Branch, whenFalse: Branch) {
    super();
    this.#condition = condition;
    this.#whenTrue = whenTrue;
    this.#whenFalse = whenFalse;
  }

  toRules(data: DataMap | undefined): FieldRules {
    const condition = this.#condition;
    if (typeof condition !== 'function') return resolve(condition ? this.#whenTrue : this.#whenFalse, data);
    if (!data) return [this.#whenTrue, this.#whenFalse].map((branch) => new NestedRules(resolve(branch, data)));
    const holds = condition(data);
    if (isThenable(holds)) {
      throw new TypeError(
        'The condition of a rule returned a promise. Await the answer in rules(), and pass the boolean.',
      );
    }
    return resolve(holds ? this.#whenTrue : this.#whenFalse, data);
  }
}

function resolve(branch: Branch, data: DataMap | undefined): FieldRules {
  if (typeof branch !== 'function') return branch;
  return data ? branch(data) : [];
}
