import type { Addition, ComposedRule } from '../../rules/builders/composed.js';
import { fixRules } from '../../rules/builders/fix.js';
import type { RulesForItem } from '../../rules/builders/for-each.js';
import type { FieldRules, Rules } from '../../rules/rule-set.js';
import type { DataMap } from '../../values/containers.js';
import { WILDCARD } from '../../values/path.js';
import { refusePromise } from '../../values/thenable.js';
import type { Shape } from '../parse/shape.js';
import { withoutGaps } from './copy.js';
import { type Place, resolvedNodes } from './place.js';
import { prepare, takePlan, valuesBeforeSteps } from './prepare.js';

/** A node takes about as much memory as the findings of so many fields. */
const FIELDS_PER_NODE = 20;

/** What any run may build, so that a first use gets the answer of a later one. */
const SPARE_NODES = 2000;

/** How many of the rule strings and sets of fields that `Rule.forEach()` gave a run keeps at hand. */
const MAX_RECENT = 8;

type Recent = { readonly text: string | undefined; readonly fixed: ComposedRule };

const recentSets = (): Recent[] => [];

/** Asks a dynamic node for its rules, and makes the place use those. They may prepare its value further. */
export function resolve(place: Place): void {
  const { run, value } = place;
  const { plans, settings } = run.engine;
  let hasAdded = false;
  let hasCondition = false;

  for (let part = place.node.dynamic?.part; part; part = place.node.dynamic?.part) {
    hasAdded ||= part.kind !== 'hole';
    hasCondition ||= part.kind === 'builder';
    takePlan(place, place.slots.planFor(place.node, run) ?? run.planFor(ask(place, part), place.node));
  }
  const { node } = place;
  if (node.original.isRead) run.once(resolvedNodes).set(place.path, node);
  run.mayHaveUnknownFields ||= !node.isRuled;
  run.count(node.addedWeight, place);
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

  return fixRecent(given, node.key.name, data, run.once(recentSets, node.dynamic));
}

/** Items get the same few rules again and again, which are then neither copied nor looked up each time. */
function fixRecent(given: FieldRules | Rules, name: string, data: DataMap, recent: Recent[]): ComposedRule {
  const mayBeSet = typeof given === 'object' && !Array.isArray(given);
  for (const { text, fixed } of recent) if (mayBeSet ? isSameSet(fixed, given as Rules) : given === text) return fixed;
  const fixed = fixRules(given, name, data);
  const text = typeof given === 'string' ? given : undefined;
  if ((text !== undefined || fixed.kind === 'fields') && recent.unshift({ text, fixed }) > MAX_RECENT) recent.pop();
  return fixed;
}

function isSameSet({ names, items }: ComposedRule, given: Rules): boolean {
  let index = 0;
  for (const name in given) if (name !== names[index] || given[name] !== items[index++]) return false;
  return index === names.length && index > 0;
}
