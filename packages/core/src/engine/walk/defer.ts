import { isBlankText } from '../../values/text.js';
import type { Node } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import { type Candidate, type Cell, LAST, LEFT_OUT, Task } from './findings.js';
import { EXCLUDED, FAILED, rankAt, UNDECIDED } from './location.js';
import { isChosen, isRefinementChosen } from './only.js';
import type { Place } from './place.js';
import type { Problem } from './run.js';

/** How many failures each node has had, once there are more than can be reported. */
const failureCounts = (): Map<Node, number> => new Map();

/** Whether a step's check passes the value at a place. */
export function passes({ check }: Step, place: Place): boolean {
  return !check || check(place.value, place);
}

/** Whether a place holds blank text under `nullable`, which counts as `null` if a rule refuses it. */
export function isOptionalBlank({ node, value }: Place): boolean {
  return node.nullable && isBlankText(value);
}

/** Takes a place out of the output, and gives what stands for it there. */
export function exclude(place: Place): Cell<Place> {
  place.status |= EXCLUDED | UNDECIDED;
  if (place.value !== undefined) place.findings.noteChange(place);
  return LEFT_OUT;
}

/** Takes over what an alternative that has passed made of the value. */
export function choose(place: Place, cell: Cell<Place>, candidate: Candidate<Place>): void {
  if (candidate.step.part?.kind === 'key' || cell.results?.includes(candidate)) return;
  place.value = candidate.place.value;
  cell.addResult(candidate);
  const { changes } = candidate.place.findings;
  if (changes) for (const change of changes) place.findings.noteChange(change);
}

/** Notes that a place has an error, on it and on those above it. */
export function markFailed(place: Place): void {
  for (let each: Place | undefined = place; each && !(each.status & FAILED); each = each.parent) each.status |= FAILED;
}

/**
 * Leaves work for a place's turn. `isSure` says that it will fail: then a trial is over, and a node needs no more such
 * tasks than there can be messages.
 */
export function defer(
  place: Place,
  step: number,
  isSure: boolean,
  cell?: Cell<Place>,
  problem?: Problem,
  rank = rankAt(place),
): void {
  const { findings, parent } = place;
  findings.refinesAtOnce = false;
  // Below a field that may yet be excluded, a failure may never count.
  const counts = isSure && !(parent?.findings === findings && parent.status & UNDECIDED);
  if (findings.isTrial) findings.isOver ||= counts;
  else {
    const isWanted = step === LAST && !problem ? isRefinementChosen(place) : isChosen(place);
    // What was not checked must not reach a refinement.
    if (counts || !isWanted) markFailed(place);
    if (!isWanted || (counts && isOneTooMany(place))) return;
  }
  if (findings.isOver) return;

  const changesBefore = findings.run.changes?.length ?? 0;
  const task = new Task(place, step, rank, changesBefore);
  task.hasFailed = isSure;
  task.problem = problem;
  task.cell = cell;
  if (findings.tasks) findings.tasks.push(task);
  else findings.tasks = [task];
}

/** Leaves the task that follows all those of a place and its children, which begin at `firstTask`. */
export function deferLast(place: Place, cell: Cell<Place>, misfit: Problem | undefined, firstTask: number): void {
  const { tasks } = place.findings;
  const count = tasks?.length ?? 0;
  let rank = Math.max(rankAt(place), (misfit && place.node.children?.unguarded?.lastRank) ?? 0);
  for (let index = firstTask; index < count; index++) rank = Math.max(rank, tasks?.[index]?.rank as number);
  defer(place, LAST, misfit !== undefined && count === firstTask && !isOptionalBlank(place), cell, misfit, rank);
}

function isOneTooMany({ findings, node, run }: Place): boolean {
  const { messages } = run.engine.settings.limits;
  if ((findings.tasks?.length ?? 0) < messages) return false;
  const counts = run.once(failureCounts);
  const count = counts.get(node.original) ?? 0;
  if (count < messages) counts.set(node.original, count + 1);
  return count >= messages;
}
