import type { ForEachRule } from '../../rules/builders/for-each.js';
import { type FieldRules, isRuleSet } from '../../rules/rule-set.js';
import { isMap, type Key } from '../../values/containers.js';
import { nameOf, readPath } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import type { Plan } from '../cache/cached-plan.js';
import { startsAlike } from '../context/read-log.js';
import type { ItemPlan, RunState } from '../context/run-state.js';
import { codeOf } from '../parse/code-slot.js';
import { Conditions } from '../parse/conditions.js';
import { isPerRequest, PIPE_STRING } from '../parse/raw-rules.js';
import { type RuleSnapshot, SELF } from '../parse/snapshot.js';
import { snapshotField, takeSnapshot } from '../parse/take-snapshot.js';
import type { Field } from '../plan/field.js';
import type { FieldKey } from '../plan/field-key.js';
import type { CustomStep, Step } from '../plan/step.js';
import type { TreeNode } from '../plan/tree.js';

/** Asks a `Rule.forEach` for an item's rules, and gives their plan. `keys` is kept. */
export function askForItemPlan(state: RunState, field: Field, step: Step, keys: readonly Key[], value: unknown): Plan {
  const { data } = state;
  const { key } = field;
  const row = readPath(data, key.parentPattern, keys);
  const isSkipped = value === undefined && field.parametersOf('partial');
  const rules = isSkipped
    ? ''
    : ((codeOf((step as CustomStep).raw, state.options) as ForEachRule).rulesFor(
        value,
        nameOf(key.pattern, keys),
        data,
        row,
      ) ?? '');
  const snapshot = isRuleSet(rules)
    ? takeSnapshot(rules, { data })
    : snapshotField(
        key.name,
        field.steps.length > 1 && lendsRules(field) ? withFieldRules(field, rules) : rules,
        { data },
        SELF,
      );
  const plan = planOfAdded(state, snapshot, key);
  state.itemPlans ??= [];
  state.itemPlans.push({ step, keys, plan });
  return plan;
}

/** The plan for rules that are added to a run, whose conditions see its data. */
export function planOfAdded({ options, data }: RunState, snapshot: RuleSnapshot, base?: FieldKey): Plan {
  const { plans } = options.engine;
  return snapshot.hasConditions ? plans.planWhere(snapshot, new Conditions(data), base) : plans.planFor(snapshot, base);
}

/** Whether an item's plan holds its field's own rules too, and so takes that field's place. */
export function replacesField({ cached }: Plan, field: Field): boolean {
  return cached.shape.root.fields.length > 0 && lendsRules(field);
}

/** Code and objects stay out of the items' plans, which would split their look-ups; preparing steps have run already. */
function lendsRules({ steps, prepares }: Field): boolean {
  let others = 0;
  for (const { isNamed, raw } of steps) if (!isNamed || isPerRequest(raw)) others++;
  return others === 1 && !prepares;
}

function withFieldRules({ steps }: Field, rules: FieldRules): unknown[] {
  const all: unknown[] = [];
  for (const step of steps) if (step.isNamed) all.push(step.raw);
  if (Array.isArray(rules)) all.push(...rules);
  else all.push(typeof rules === 'string' ? [PIPE_STRING, rules] : rules);
  return all;
}

/** Finds the plans that a run's items have been given so far. */
export function knownItemPlans(state: RunState): (step: Step, keys: readonly Key[]) => Plan | undefined {
  const known = [...(state.itemPlans ?? [])];
  let next = 0;
  let byStep: Map<Step, PathMap<Plan>> | undefined;
  return (step, keys) => {
    // Items are mostly asked for in the order in which they were given their plans.
    const expected = known[next];
    if (expected?.step === step && startsAlike(expected.keys, keys, keys.length)) return known[next++]?.plan;
    byStep ??= indexByStep(known);
    return byStep.get(step)?.get(keys);
  };
}

function indexByStep(itemPlans: readonly ItemPlan[]): Map<Step, PathMap<Plan>> {
  const byStep = new Map<Step, PathMap<Plan>>();
  for (const { step, keys, plan } of itemPlans) {
    if (!byStep.has(step)) byStep.set(step, new PathMap());
    byStep.get(step)?.set(keys, plan);
  }
  return byStep;
}

/** Whether a step is a `Rule.forEach`. */
export function isForEach(step: Step): boolean {
  return !step.isNamed && step.isForEach;
}

/**
 * Whether the rules that `Rule.forEach` gave to an item's children have no bearing on those of the plan, on the item and
 * below it. The two can then be checked one after the other.
 */
export function areIndependent(field: Field, node: TreeNode, item: TreeNode, value: unknown): boolean {
  if (item.fields.length > 0) return false;
  if (field.steps.length === 1 && node.isLeaf) return true;
  if (field.excludes || field.keepsKeys.length > 0 || !(isMap(value) || value === undefined)) return false;
  for (const step of field.steps)
    if (step.isNamed ? step.rule.keepsList : step.isForEach && step !== field.steps.find(isForEach)) return false;
  if (node.isLeaf) return true;
  for (const key of item.named.keys()) if (node.named.has(key)) return false;
  return !node.wildcard && !node.union && !item.wildcard;
}

/** An item's output, from what the plan's own fields below it gave and what the item's plan did. */
export function joinOutputs(node: TreeNode, planned: unknown, item: TreeNode, added: unknown): unknown {
  if (node.isLeaf) return added;
  return item.isLeaf || !isMap(planned) ? planned : Object.assign(planned, added);
}
