import { LAZY } from '../plan/field-key.js';
import { type Cell, LAST, type Task } from './findings.js';
import type { Place } from './place.js';
import { FAILED, type Problem, rankAt, UNDECIDED } from './run.js';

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

/** Whether a place is among those that `validateOnly()` names, if that was called. */
export function isChosen(place: Place): boolean {
  const { only } = place.run.options;
  if (!only) return true;
  const { pattern } = place.node;
  const covered = pattern[0] === LAZY ? 'some' : only.covers(pattern);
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
