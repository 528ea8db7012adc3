// How form requests and schemas drive a validator, beyond what its own methods offer.
import { LAZY } from '../engine/plan/field-key.js';
import type { Node } from '../engine/plan/node.js';
import { EXCLUDED, pathOf } from '../engine/walk/location.js';
import { outcomesOf } from '../engine/walk/outcomes.js';
import { fixFields } from '../rules/builders/fix.js';
import { isRuleSet, type Rules } from '../rules/rule-set.js';
import type { DataMap } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import { matchesPath, nameOf, type Pattern, WILDCARD } from '../values/path.js';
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
  const { top, plan, engine, addedPlans = [], exceeded } = validator[EXECUTION];
  if (!top) return [];
  // A run does not ask every condition: not past a limit, nor in a variant or an alternative that it has left.
  const mayHoldSecret = (node: Node): boolean =>
    outcomesOf(node, top.slots, engine.plans).some((outcome) => outcome.node.plan.secrets.length > 0);
  const unasked = plan.nodes.filter((node) => node.dynamic && (exceeded || mayHoldSecret(node)));
  const own = [...[plan, ...addedPlans].flatMap(({ secrets }) => secrets), ...unasked.map(({ pattern }) => pattern)];
  // Another field may repeat one of them, or be the JSON text in which a `Rule.lazy()` finds one.
  const holdsOne = (node: Node): boolean =>
    node.steps.some(({ rule: { expects, holds } }) =>
      own.some((secret) => (expects && matchesPath(secret, expects)) || (holds === 'any' && secret[0] === LAZY)),
    );
  const patterns = [...own, ...plan.nodes.filter(holdsOne).map(({ pattern }) => pattern)];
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

/** Whether a validator's rules take each of their fields from elsewhere than the body, and name no other field. */
export function ignoresBody(validator: Validator): boolean {
  const { root, nodes } = validator[EXECUTION].findPlan();
  const { named, wildcard } = root.children ?? {};
  const isOwn = ([field]: Pattern): boolean => field === LAZY || named?.has(field as string) === true;
  const staysAway = ({ dynamic, steps }: Node): boolean =>
    !dynamic &&
    steps.every(({ rule, parameters }) => rule.source?.part !== 'body' && parameters.fieldsNamed.every(isOwn));
  const hasSources = [...(named?.values() ?? [])].every(({ preparers }) => preparers[0]?.rule.source);
  return Boolean(named?.size) && !wildcard && root.steps.length === 0 && hasSources && nodes.every(staysAway);
}
