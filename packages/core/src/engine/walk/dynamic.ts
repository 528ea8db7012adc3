import { type Addition, FixedRules } from '../../rules/builders/composed.js';
import type { ForEachRule } from '../../rules/builders/for-each.js';
import type { DataMap } from '../../values/containers.js';
import { WILDCARD } from '../../values/path.js';
import { refusePromise } from '../../values/thenable.js';
import type { ShapePart } from '../parse/shape.js';
import { withoutGaps } from './copy.js';
import type { Place } from './place.js';
import { prepare, takePlan } from './prepare.js';

/** Asks a dynamic node for its rules, and makes the place use those. They may prepare its value further. */
export function resolve(place: Place): void {
  const { run, value } = place;
  let hasAdded = false;
  let hasCondition = false;

  for (let entry = place.node.dynamic; entry; entry = place.node.dynamic) {
    const part = entry.rule as ShapePart;
    hasAdded ||= part.kind !== 'hole';
    hasCondition ||= part.kind === 'builder';
    takePlan(
      place,
      place.slots.planFor(place.node, run) ?? run.options.engine.plans.find(ask(place, part), place.node),
    );
  }
  if (place.node.original.isRead) run.notes.resolved.set(place.path, place.node);
  run.mayHaveUnknownFields ||= !place.node.isRuled;
  if (run.options.engine.plans.nodesBuilt > run.lastNode) run.exceed('fields', place);
  if (!hasAdded || !(place.node.work & run.work)) return;

  const { fieldsLeft } = run;
  // A condition's rules count as written in its place, so the field's steps start again.
  const before =
    hasCondition && place.node.preparers.length > 0 && !run.unprepared
      ? run.notes.beforeSteps.get(place.path)
      : undefined;
  if (before) place.value = before[0];
  place.value = prepare(place, before ? undefined : place.node.original);
  if (!run.exceeded) run.fieldsLeft = fieldsLeft;
  if (!Object.is(place.value, value)) place.findings.noteChange(place);
}

function ask(place: Place, part: ShapePart): FixedRules {
  const { node, run } = place;
  const value = withoutGaps(place.value, run);
  const data = withoutGaps(run.data as DataMap, run);
  const row = withoutGaps(place.parent?.value, run);

  if (part.kind === 'sometimes') {
    const { rules, otherwise, condition } = place.slots.get<Addition>(part);
    const isItsOwnItem = place.depth === 1 || node.pattern.at(-1) === WILDCARD;
    if (!refusePromise(condition(data, isItsOwnItem ? value : row), 'The condition of sometimes()')) return otherwise;
    run.additions++;
    return rules;
  }
  const isSkipped = value === undefined && node.parametersOf('partial');
  const rules = isSkipped ? '' : place.slots.get<ForEachRule>(part).rulesFor(value, place.attribute, data, row);
  return FixedRules.of(refusePromise(rules, 'The function of Rule.forEach()') ?? '', node.key.name, data);
}
