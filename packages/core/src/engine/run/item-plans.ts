import type { ForEachRule } from '../../rules/builders/for-each.js';
import { isRuleSet } from '../../rules/rule-set.js';
import type { Key } from '../../values/containers.js';
import { nameOf, readPath } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import type { Plan } from '../cache/cached-plan.js';
import type { RunState } from '../context/run-state.js';
import { SELF } from '../parse/snapshot.js';
import { snapshotField, takeSnapshot } from '../parse/take-snapshot.js';
import type { Field } from '../plan/field.js';
import type { Step } from '../plan/step.js';

/** Asks a `Rule.forEach` for an item's rules, and gives their plan. `keys` is kept. */
export function askForItemPlan(state: RunState, field: Field, step: Step, keys: readonly Key[], value: unknown): Plan {
  const { data } = state;
  const { key } = field;
  const row = readPath(data, key.parentPattern, keys);
  const isSkipped = value === undefined && field.parametersOf('partial');
  const rules = isSkipped
    ? ''
    : ((step.raw as ForEachRule).rulesFor(value, nameOf(key.pattern, keys), data, row) ?? '');
  const snapshot = isRuleSet(rules) ? takeSnapshot(rules, data) : snapshotField(key.name, rules, data, SELF);
  const plan = state.options.engine.plans.planFor(snapshot, data, key);
  state.itemPlans ??= [];
  state.itemPlans.push({ step, keys, plan });
  return plan;
}

/** Finds the plans that a run's items have been given so far. */
export function knownItemPlans(state: RunState): (step: Step, keys: readonly Key[]) => Plan | undefined {
  const byStep = new Map<Step, PathMap<Plan>>();
  for (const { step, keys, plan } of state.itemPlans ?? []) {
    if (!byStep.has(step)) byStep.set(step, new PathMap());
    byStep.get(step)?.set(keys, plan);
  }
  return (step, keys) => byStep.get(step)?.get(keys);
}

/** Whether a step is a `Rule.forEach`. */
export function isForEach(step: Step): boolean {
  return !step.isNamed && step.isForEach;
}
