// How form requests and schemas drive a validator, beyond what its own methods offer.
import { secretsOf } from '../engine/run/validate.js';
import { FixedRules } from '../rules/builders/composed.js';
import type { InputOrigin } from '../rules/input-origin.js';
import { isRuleSet, type Rules } from '../rules/rule-set.js';
import type { DataMap } from '../values/containers.js';
import { FIXED } from './execution.js';
import { EXECUTION, type Validator } from './validator.js';

/** `run()` that returns a promise only where there is something to wait for. */
export function runEagerly(validator: Validator): Promise<void> | undefined {
  return validator[EXECUTION].finishEagerly();
}

/** Runs a validator as far as it can without waiting, and tells whether it has its verdict. */
export function trySettle(validator: Pick<Validator, typeof EXECUTION>): boolean {
  return validator[EXECUTION].trySettle();
}

/** Whether preparing has changed the data that a validator was given. */
export function mayHaveChangedData(validator: Validator): boolean {
  const { top, options } = validator[EXECUTION];
  return top !== undefined && (top.run.data !== options.data || top.run.changes !== undefined);
}

/** A validator's data as its preparing rules leave it, before or after its run. Excluded values stay in it. */
export function preparedData(validator: Validator): DataMap {
  return validator[EXECUTION].begin().run.preparedData() as DataMap;
}

/** The fields that hold a password or its confirmation, as far as a validator's rules have been read. */
export function secretFields(validator: Validator): string[] {
  const { top } = validator[EXECUTION];
  return top ? secretsOf(top) : [];
}

/** Tells a validator where its input came from. */
export function setOrigin(validator: Validator, origin: InputOrigin): void {
  validator[EXECUTION].options.origin = origin;
}

/** The same rules, which later changes to the given objects do not reach. The engine finds them again by identity. */
export function fixRules(rules: Rules, data?: DataMap): Rules {
  if (!isRuleSet(rules) || FIXED in rules) return rules;
  return Object.defineProperty({ ...rules }, FIXED, { value: FixedRules.ofFields(rules, data) });
}
