// How form requests and schemas drive a validator, beyond what its own methods offer.
import { LAZY } from '../engine/plan/field-key.js';
import { EXCLUDED, pathOf } from '../engine/walk/location.js';
import { fixFields } from '../rules/builders/fix.js';
import { isRuleSet, type Rules } from '../rules/rule-set.js';
import type { DataMap } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import { nameOf, WILDCARD } from '../values/path.js';
import { FIXED } from './execution.js';
import { EXECUTION, type Validator } from './validator.js';

/** A validator's data as its preparing rules leave it, before or after its run. Excluded values stay in it. */
export function preparedData(validator: Validator): DataMap {
  const { data, changes } = validator[EXECUTION].begin().run;
  if (!changes) return data as DataMap;
  const draft = new Draft(data as DataMap);
  for (const change of changes) if (!(change.status & EXCLUDED)) draft.replace(pathOf(change), change.value);
  return draft.data;
}

/** The fields that hold a password or its confirmation, as far as a validator's rules have been read. */
export function secretFields(validator: Validator): string[] {
  const { top, plan, addedPlans = [], exceeded } = validator[EXECUTION];
  if (!top) return [];
  // A run that stopped at a limit has not asked every condition.
  const unasked = exceeded ? plan.nodes.filter(({ dynamic }) => dynamic) : [];
  const patterns = [
    ...[plan, ...addedPlans].flatMap(({ secrets }) => secrets),
    ...unasked.map(({ pattern }) => pattern),
  ];
  const names = patterns.flatMap((pattern) =>
    pattern[0] === LAZY
      ? Array.from({ length: 16 }, (_, depth) => nameOf([...Array(depth).fill(WILDCARD), ...pattern.slice(1)]))
      : nameOf(pattern),
  );
  return names.flatMap((name) => [name, `${name}_confirmation`]);
}

/** The same rules, which later changes to the given objects do not reach. The engine finds them again by identity. */
export function keepRules(rules: Rules, data?: DataMap): Rules {
  if (!isRuleSet(rules) || FIXED in rules) return rules;
  return Object.defineProperty({ ...rules }, FIXED, { value: fixFields(rules, data) });
}
