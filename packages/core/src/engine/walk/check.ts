import { type Container, childOf, isContainer, isList, isMap, type Key, keysOf } from '../../values/containers.js';
import { listReadyFor, readyFor } from '../../values/copy-map.js';
import { isBrokenFile } from '../../values/file.js';
import { isFilled } from '../../values/filled.js';
import type { Children, Node } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import { copyWhole, holdsContainers, put } from './copy.js';
import { choose, defer, deferLast, exclude, isOptionalBlank, passes } from './defer.js';
import { resolve } from './dynamic.js';
import { Cell, Findings, LEFT_OUT } from './findings.js';
import { FAILED, rankAt, UNDECIDED } from './location.js';
import { Place } from './place.js';
import { isTooLong, prepare } from './prepare.js';
import { refineAtOnce } from './refine.js';
import type { Problem } from './run.js';
import { addOtherKeys } from './unknown-fields.js';

/**
 * The second walk. It runs the checks that have no effects, at a place and below it, and leaves a task wherever one
 * fails or there is other work. It gives a copy of what the rules let out. The checks before `first` have passed.
 */
export function check(place: Place, first = 0): unknown {
  if (place.findings.isOver) return LEFT_OUT;
  const { node: foreseen } = place;
  if (foreseen.dynamic) resolve(place);
  const { node, value: given, findings } = place;
  const { run } = findings;
  const isBroken = typeof given === 'object' && !isContainer(given) && isBrokenFile(given);
  const problem = isBroken ? { key: 'uploaded' } : run.unprepared?.get(place.path);
  if (problem) {
    defer(place, 0, !node.excludes, undefined, problem);
    return LEFT_OUT;
  }

  const firstTask = findings.tasks?.length ?? 0;
  let cell = first < node.checks.length ? runChecks(place, first) : undefined;
  const { value } = place;
  const holdsMore = isContainer(value);
  if (cell === LEFT_OUT) {
    // Its children are still checked where Laravel runs their rules before its own.
    if (!node.children || node.children.firstRank >= rankAt(place)) return value === undefined ? undefined : cell;
    findings.refinesAtOnce = false;
  }
  if (findings.isOver || isTooLong(place)) return LEFT_OUT;

  let { children } = node;
  let output: unknown;
  if (children) {
    const { additions } = run;
    const code = run.codeFor(children);
    output = code ? code.checkChildren(place as never) : checkChildren(place, children);
    if (children.isTentative && run.additions === additions) children = output = undefined;
  }
  if (output === undefined && node.isRuled && !(holdsMore && (children || node.isChoice))) {
    output = copyWhole(value, run, place);
  }
  // A `null` in the place of some fields is no unknown field.
  if (output === undefined && value === null && children && typeof place.key === 'string') return LEFT_OUT;

  if (value === undefined && output === undefined) return output;
  if (cell === LEFT_OUT) return cell;

  // An alternative may get back the empty text that became `null`.
  const hasPassed = value !== undefined && (value !== null || node.isChoice) && !(place.status & FAILED);
  const misfit = hasPassed ? misfitAt(node, children, value, holdsMore) : undefined;
  const isRefined = hasPassed && node.refinements.length > 0;
  // The tree alone tells how to cast the output, unless its rules were not known beforehand.
  const isUnforeseen = output !== undefined && (node.cast !== foreseen.cast || children !== foreseen.children);
  if (!cell && !misfit && !isRefined && !isUnforeseen) return output;

  cell ??= new Cell(node);
  cell.output = output;
  cell.children = children;
  if (misfit || (isRefined && !refineAtOnce(place, cell, value))) deferLast(place, cell, misfit, firstTask);
  return cell;
}

/** The place of a value while an alternative is tried on it. */
export function onTrial({ run, slots }: Place, node: Node, key: Key, value: unknown, parent: Place | undefined): Place {
  return new Place(new Findings<Place>(run, true), slots, parent, node, key, value);
}

/** Runs a place's own checks as far as the walk can. It gives a cell where the output depends on the rest. */
function runChecks(place: Place, first: number): Cell<Place> | undefined {
  const { node, value: given } = place;
  const { checks } = node;
  const cell = node.alternatives && new Cell<Place>(node);
  // The field's other rules judge the value as its alternative has prepared it.
  for (let index = first; cell && index < checks.length; index++) {
    const step = checks[index] as Step;
    if (step.part && node.runs(step, place.value)) tryAlternatives(place, cell, step);
  }
  // But its default stands in for `null` no more than for an absent value, where that is refused.
  if (given === null && place.value !== null && checks.some(refusesNull)) place.value = null;
  const { value } = place;
  let hasFailed = false;
  let index = first;

  for (; index < checks.length; index++) {
    const step = checks[index] as Step;
    if (!node.runs(step, value)) continue;
    if (step.performs || node.waits) break;
    const candidate = step.part && cell?.candidateFor(step);
    if (candidate?.place.findings.tasks) break;
    hasFailed = step.part ? !candidate : !passes(step, place);
    if (hasFailed && step.excludes) return exclude(place);
    if (hasFailed) break;
  }
  if (index === checks.length) return cell;

  const isBlank = isOptionalBlank(place);
  const kept = cell ?? (node.hasSchema || node.excludes || isBlank ? new Cell(node) : undefined);
  defer(place, index, hasFailed && !isBlank, kept);
  if (node.excludes) place.status |= UNDECIDED;
  return kept;
}

function refusesNull({ implicit, readsContext, check: test }: Step): boolean {
  return implicit && !readsContext && test?.(null, undefined as never) === false;
}

/** Chooses the first alternative of a step that passes. Where that is not sure yet, the cell keeps it and the next ones. */
function tryAlternatives(place: Place, cell: Cell<Place>, step: Step): void {
  const { node, run, key } = place;
  const value = step.part?.kind === 'key' ? String(key) : place.value;
  const { unprepared } = run;

  for (const alternative of node.alternatives?.get(step) ?? []) {
    if (alternative.requiredKey && isMap(value) && value[alternative.requiredKey] === undefined) continue;
    // Alternatives that nest can multiply the work, so each counts towards the limit.
    if (place.findings.isTrial && alternative.children && !run.count(alternative.weight, place)) break;
    const trial = onTrial(place, alternative, key, value, place.parent);
    const { findings } = trial;
    run.unprepared = undefined;
    if (alternative.work & run.work) trial.value = prepare(trial);
    if (!Object.is(trial.value, value)) findings.noteChange(trial);
    const output = check(trial);
    run.unprepared = unprepared;
    if (findings.isOver) continue;

    const candidate = { step, place: trial, output };
    const isFirst = !cell.candidateFor(step);
    cell.candidates = cell.candidates ? [...cell.candidates, candidate] : [candidate];
    if (isFirst && step.part?.kind !== 'key') place.value = trial.value;
    if (isFirst && !findings.tasks) choose(place, cell, candidate);
    if (!findings.tasks) break;
  }
}

/** The error for a value that no rule refused, but whose shape the rules do not describe, so that it went unchecked. */
function misfitAt(node: Node, children: Children | undefined, value: unknown, holdsMore: boolean): Problem | undefined {
  if (!children) return holdsMore && !node.takesMaps && holdsContainers(value) ? { key: 'single_value' } : undefined;
  if (holdsMore || node.isChoice) return undefined;
  return children.wildcard ? { key: 'array' } : node.isRuled ? { key: 'object' } : undefined;
}

/** The output for all below a place. Where the value is no container, there is one only if a child got a value. */
export function checkChildren(place: Place, all: Children): unknown {
  const { value, findings } = place;
  const { run } = findings;
  const children = all.of(value);
  run.mayHaveUnknownFields ||= value !== undefined;
  if (!children || findings.isOver || run.exceeded) return undefined;
  const { named, wildcard } = children;
  const container = isContainer(value) ? value : undefined;
  if (container && place.depth >= run.engine.settings.limits.depth && isFilled(value))
    return run.exceed('depth', place);

  const isRows = Array.isArray(value) && wildcard !== undefined;
  const keys = container && wildcard ? keysOf(container) : [];
  if (wildcard && !run.count(keys.length * wildcard.weight, place)) return undefined;
  if (container && children.isLazy && typeof place.key === 'string' && !run.count(children.weight, place))
    return undefined;
  const output: Container = isRows ? listReadyFor(keys) : readyFor(keys);
  const visit = (node: Node, key: Key, child: unknown): void => {
    const result = check(place.child(node, key, child));
    // A row with nothing to show stays as an empty one, so that the rows after it keep their index.
    const isBlank = result === undefined && isRows && child !== undefined && !node.isRuled && node.children;
    put(output, key, isBlank ? (isBlank.wildcard ? [] : {}) : result);
  };

  for (const key of keys)
    if (!findings.isOver && !run.exceeded) visit(children.child(key) as Node, key, childOf(value, key));
  for (const [key, node] of named) {
    const child = childOf(value, key);
    if (child === undefined) visit(node.whenAbsent, key, child);
    else if (!wildcard) visit(node, key, child);
  }
  if (children.union) return container && LEFT_OUT;
  if (!container && !isFilled(output)) return undefined;
  // A default that a condition gave cannot take the place of another value either.
  if (!container && value !== undefined && value !== null) defer(place, 0, true, undefined, { key: 'object' });
  if (!container) return output;
  if (!wildcard) addOtherKeys(place, children, output);

  const namesItems = !isMap(value) && !wildcard && children.namesItems && place.parent;
  if (namesItems && isList(output)) return Object.values(output);
  // The tag in the output may no longer tell the variant.
  return isRows || all.of(output) === children ? output : new Cell(place.node, output, children);
}
