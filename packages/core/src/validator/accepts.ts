import type { Work } from '../engine/run/turns.js';
import { begin, validate } from '../engine/run/validate.js';
import { createOptions, type ValidatorOptions } from '../engine/walk/options.js';
import { FixedRules } from '../rules/builders/composed.js';
import { type FieldRules, isRuleSet, type Rules } from '../rules/rule-set.js';
import { type DataMap, isContainer } from '../values/containers.js';

/** Whether a value passes some rules, with the factory and the user of another validator. */
export function* accepts(outer: ValidatorOptions, value: unknown, rules: FieldRules | Rules): Work<boolean> {
  const fields = isRuleSet(rules) ? rules : { value: rules };
  const data = (fields !== rules ? { value } : isContainer(value) ? value : {}) as DataMap;
  const options = {
    ...createOptions(outer.validator, outer.engine, data),
    user: outer.user,
    stopsOnFirstFailure: true,
  };
  let hasFailed = false;
  const report = (): void => {
    hasFailed = true;
  };
  yield* validate(begin(options, FixedRules.ofFields(fields, data)), {
    report,
    hasErrors: () => hasFailed,
    failedByHand: undefined,
  }) ?? [];
  return !hasFailed;
}
