import { type Addition, type ComposedRule, NONE } from '../../rules/builders/composed.js';
import { fixRules } from '../../rules/builders/fix.js';
import type { RulesForItem } from '../../rules/builders/for-each.js';
import type { Rules } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import { WILDCARD } from '../../values/path.js';
import { refusePromise } from '../../values/thenable.js';
import type { Shape } from '../parse/shape.js';
import type { BoundPlan } from '../plan/plan-cache.js';
import { withoutGaps } from './copy.js';
import { type Place, resolvedNodes } from './place.js';
import { prepare, takePlan, valuesBeforeSteps } from './prepare.js';

/** A node takes about as much memory as the findings of so many fields. */
const FIELDS_PER_NODE = 20;

/** What any run may build, so that a first use gets the answer of a later one. */
const SPARE_NODES = 2000;

/** Asks a dynamic node for its rules, and makes the place use those. They may prepare its value further. */
export function resolve(place: Place): void {
  const { run, value } = place;
  const { plans, settings } = run.engine;
  let hasAdded = false;
  let hasCondition = false;

  for (let part = place.node.dynamic?.part; part; part = place.node.dynamic?.part) {
    hasAdded ||= part.kind !== 'hole';
    hasCondition ||= part.kind === 'builder';
    takePlan(place, place.slots.planFor(place.node, run) ?? plans.find(ask(place, part), place.node));
  }
  const { node } = place;
  if (node.original.isRead) run.once(resolvedNodes).set(place.path, node);
  run.mayHaveUnknownFields ||= !node.isRuled;
  const built = plans.nodesBuilt - run.nodesBefore;
  if ((built - SPARE_NODES) * FIELDS_PER_NODE > settings.limits.fields) run.exceed('fields', place);
  if (!hasAdded || !(node.work & run.work)) return;

  const { fieldsLeft } = run;
  // A condition's rules count as written in its place, so the field's steps start again.
  const startsAgain = hasCondition && node.preparers.length > 0 && !run.unprepared;
  const before = startsAgain ? run.once(valuesBeforeSteps).get(place.path) : undefined;
  if (before) place.value = before[0];
  place.value = prepare(place, before ? undefined : node.original);
  if (!run.exceeded) run.fieldsLeft = fieldsLeft;
  if (!Object.is(place.value, value)) place.findings.noteChange(place);
}

function ask(place: Place, part: Shape): ComposedRule {
  const { node, run } = place;
  const value = withoutGaps(place.value, run);
  const data = withoutGaps(run.data as DataMap, run);
  const row = withoutGaps(place.parent?.value, run);

  if (part.kind === 'sometimes') {
    const { rules, otherwise, condition } = place.slots.get<Addition>(part);
    const isItsOwnItem = place.depth === 1 || node.pattern[node.pattern.length - 1] === WILDCARD;
    if (!refusePromise(condition(data, isItsOwnItem ? value : row), 'The condition of sometimes()')) return otherwise;
    run.additions++;
    return rules;
  }
  const isSkipped = value === undefined && node.parametersOf('partial');
  const rules = isSkipped ? '' : place.slots.get<RulesForItem>(part)(value, place.attribute, data, row);
  const given = refusePromise(rules, 'The function of Rule.forEach()') ?? '';

  // Items get the same few sets of fields again and again, which are then not copied and looked up each time.
  const recent = run.once(recentSets);
  for (const known of typeof given === 'object' && !Array.isArray(given) ? recent : NONE)
    if ((known.knownPlan as BoundPlan).table === node.plans && isSameSet(known, given)) return known;
  const fixed = fixRules(given, node.key.name, data);
  run.engine.plans.find(fixed, node);
  if (fixed.kind === 'fields' && recent.unshift(fixed) > MAX_RECENT) recent.pop();
  return fixed;
}

const MAX_RECENT = 8;

const recentSets = (): ComposedRule[] => [];

function isSameSet({ names, items }: ComposedRule, given: unknown): boolean {
  let index = 0;
  for (const name in given as Rules)
    if (name !== names[index] || (given as Rules)[name] !== items[index++]) return false;
  return index === names.length && index > 0;
}
