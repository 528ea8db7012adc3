import { askCondition, type RuleCondition } from '../../rules/builders/conditional.js';
import type { DataMap } from '../../values/containers.js';
import { CodeSlot, codeOf } from './code-slot.js';
import { Children, Condition, type RuleSnapshot } from './snapshot.js';

/** Asks the conditions among one request's rules, each at most once. */
export class Conditions {
  readonly data: DataMap;
  readonly code: object[] | undefined;
  /** By the index of their slot. */
  private answers: boolean[] | undefined = undefined;

  constructor(data: DataMap, code?: object[]) {
    this.data = data;
    this.code = code;
  }

  ask(test: Condition['test']): boolean {
    if (!(test instanceof CodeSlot)) return askCondition(test, this.data);
    this.answers ??= new Array(this.code?.length);
    this.answers[test.index] ??= askCondition(codeOf<RuleCondition>(test, this), this.data);
    return this.answers[test.index] as boolean;
  }
}

/** A snapshot's conditions, in the order in which they are asked, less those inside another's branch. */
export function conditionsIn({ rules }: RuleSnapshot): Condition[] {
  return rules.flat().flatMap((rule) => {
    if (rule instanceof Children) return rule.sets.flatMap(conditionsIn);
    return rule instanceof Condition ? rule : [];
  });
}
