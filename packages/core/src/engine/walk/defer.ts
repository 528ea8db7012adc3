import { isBlankText } from '../../values/text.js';
import { LAZY } from '../plan/field-key.js';
import type { Step } from '../plan/step.js';
import { type Candidate, Cell, LAST, LEFT_OUT, type Task } from './findings.js';
import type { Place } from './place.js';
import { EXCLUDED, FAILED, type Problem, rankAt, UNDECIDED } from './run.js';

/** Whether a step's check passes the value at a place. */
export function passes({ check }: Step, place: Place): boolean {
  return !check || check(place.value, place);
}

/** Whether a place holds blank text under `nullable`, which counts as `null` if a rule refuses it. */
export function isOptionalBlank({ node, value }: Place): boolean {
  return node.nullable && isBlankText(value);
}

/** Takes a place out of the output. Its children are still checked where Laravel runs their rules before its own. */
export function exclude(place: Place): Cell<Place> {
  const { node, value } = place;
  place.status |= EXCLUDED | UNDECIDED;
  if (value !== undefined) place.findings.noteChange(place);
  return node.children && node.children.firstRank < rankAt(place) ? new Cell(place) : LEFT_OUT;
}

/** Takes over what an alternative that has passed made of the value. */
export function choose(place: Place, cell: Cell<Place>, { part }: Step, candidate: Candidate<Place>): void {
  if (part?.kind === 'key') return;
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
  // Below a field that may yet be excluded, a failure may never count.
  const counts = isSure && !(parent?.findings === findings && parent.status & UNDECIDED);
  if (findings.isTrial) findings.isOver ||= counts;
  else {
    const isWanted = (step === LAST && !problem) || isChosen(place);
    if (counts || (isSure && !isWanted)) markFailed(place);
    if (!isWanted || (counts && isOneTooMany(place))) return;
  }
  if (findings.isOver) return;

  const changesBefore = findings.run.changes?.length ?? 0;
  const task: Task<Place> = { place, rank, step, hasFailed: isSure, problem, cell, changesBefore };
  if (findings.tasks) findings.tasks.push(task);
  else findings.tasks = [task];
}

/** Leaves the task that follows all those of a place and its children, which begin at `firstTask`. */
export function deferLast(
  place: Place,
  given: Cell<Place> | undefined,
  misfit: Problem | undefined,
  firstTask: number,
): Cell<Place> {
  const cell = given ?? new Cell(place);
  const { tasks } = place.findings;
  const count = tasks?.length ?? 0;
  let rank = Math.max(rankAt(place), (misfit && place.node.children?.unguarded?.lastRank) ?? 0);
  for (let index = firstTask; index < count; index++) rank = Math.max(rank, tasks?.[index]?.rank as number);
  defer(place, LAST, misfit !== undefined && count === firstTask && !isOptionalBlank(place), cell, misfit, rank);
  return cell;
}

/** Whether a place is among those that `validateOnly()` names, if that was called. */
export function isChosen(place: Place): boolean {
  const { only } = place.run.options;
  if (!only) return true;
  const { pattern } = place.node;
  const covered =
    pattern[0] === LAZY ? 'some' : place.above(place.depth).remember(place.node, () => only.covers(pattern));
  return covered === 'some' ? only.matches(place.path) : covered === 'all';
}

function isOneTooMany({ findings, node, run }: Place): boolean {
  const { messages } = run.settings.limits;
  if ((findings.tasks?.length ?? 0) < messages) return false;
  run.failures ??= new Map();
  const count = run.failures.get(node.original) ?? 0;
  if (count < messages) run.failures.set(node.original, count + 1);
  return count >= messages;
}
