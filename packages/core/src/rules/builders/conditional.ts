import type { DataMap } from '../../values/containers.js';
import { refusePromise } from '../../values/thenable.js';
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
  readonly condition: RuleCondition;
  readonly whenTrue: Branch;
  readonly whenFalse: Branch;

  constructor(condition: RuleCondition, whenTrue: Branch, whenFalse: Branch) {
    super();
    this.condition = refusePromise(condition, 'The condition of a rule');
    this.whenTrue = whenTrue;
    this.whenFalse = whenFalse;
  }

  /** Whether the input decides its rules. */
  get callsFunction(): boolean {
    return (
      typeof this.condition === 'function' || typeof (this.condition ? this.whenTrue : this.whenFalse) === 'function'
    );
  }

  /** The branches that could be taken, whatever the input. It calls no function. */
  possibleBranches(): Branch[] {
    if (typeof this.condition === 'function') return [this.whenTrue, this.whenFalse];
    return [this.condition ? this.whenTrue : this.whenFalse];
  }

  toRules(data: DataMap | undefined): FieldRules {
    if (!data)
      return this.possibleBranches().map((branch) => new NestedRules(typeof branch === 'function' ? [] : branch));
    const { condition } = this;
    const holds = typeof condition === 'function' ? condition(data) : condition;
    const branch = refusePromise(holds, 'The condition of a rule') ? this.whenTrue : this.whenFalse;
    return typeof branch === 'function' ? refusePromise(branch(data), 'A branch of Rule.when()') : branch;
  }
}
