import { type Container, childOf, isContainer, isList, isMap, type Key, keysOf } from '../../values/containers.js';
import { readyFor } from '../../values/copy-map.js';
import { isBrokenFile } from '../../values/file.js';
import { isFilled } from '../../values/filled.js';
import { isBlankText } from '../../values/text.js';
import { isThenable, refusePromise } from '../../values/thenable.js';
import type { Children, Node } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import { copyWhole, holdsContainers, put } from './copy.js';
import { defer } from './defer.js';
import { resolve } from './dynamic.js';
import { type Candidate, Cell, Findings, LAST, LEFT_OUT } from './findings.js';
import { Place } from './place.js';
import { countFields, isTooLong, prepare } from './prepare.js';
import { EXCLUDED, FAILED, type Problem, rankAt, UNDECIDED } from './run.js';
import { refuseUnknownKeys } from './unknown-fields.js';

const UPLOADED: Problem = { key: 'uploaded' };

/**
 * The second walk. It runs the checks that have no effects, at a place and below it, and leaves a task wherever one
 * fails or there is other work. It gives a copy of what the rules let out.
 */
export function check(place: Place): unknown {
  if (!place.node.dynamic) return checkValue(place);
  resolve(place);
  const output = checkValue(place);
  const isPlain = typeof output === 'object' ? output === null || output instanceof Cell : !place.node.cast;
  return isPlain || output === undefined ? output : cellFor(place, output, place.node.children);
}

function checkValue(place: Place): unknown {
  const { node, value, findings } = place;
  const { run } = findings;
  const problem = typeof value === 'object' && isBrokenFile(value) ? UPLOADED : run.unprepared?.get(place.path);
  if (problem) {
    defer(place, 0, !node.excludes, undefined, problem);
    return LEFT_OUT;
  }

  const firstTask = findings.tasks?.length ?? 0;
  let cell = runChecks(place);
  if (cell === LEFT_OUT) return value === undefined ? undefined : cell;
  if (findings.isOver || isTooLong(place)) return LEFT_OUT;

  let { children } = node;
  const { additions } = run;
  const code = children && run.codeFor(children);
  let output = code ? code.checkChildren(place as never) : children && checkChildren(place, children);
  if (children?.isTentative && run.additions === additions) {
    children = output = undefined;
    if (node.isRuled && isContainer(value)) cell ??= new Cell(place, undefined);
  }
  if (output === undefined && node.isRuled) {
    output = !isContainer(value)
      ? copyWhole(value, run)
      : children || node.alternatives
        ? undefined
        : copyWhole(value, run, place);
  }

  // The last task waits for those of the children, and is needless once there is an error.
  const isOpen = value !== undefined && value !== null && !(place.status & (FAILED | EXCLUDED));
  const misfit = isOpen ? misfitAt(node, children, value) : undefined;
  if (misfit || (isOpen && node.refinements.length > 0)) {
    cell ??= new Cell(place, undefined);
    const isSure = misfit !== undefined && (findings.tasks?.length ?? 0) === firstTask && !isOptionalBlank(place);
    defer(place, LAST, isSure, cell, misfit, lastRank(place, firstTask));
  }
  if (!cell || (value === undefined && output === undefined)) return output;
  cell.output = output;
  cell.children = children;
  return cell;
}

/** Runs a place's own checks as far as the walk can. It gives a cell where the output depends on the rest. */
function runChecks(place: Place): Cell<Place> | undefined {
  const { node, value } = place;
  const { checks } = node;
  let cell: Cell<Place> | undefined;
  let hasFailed = false;
  let index = 0;

  for (; index < checks.length; index++) {
    const step = checks[index] as Step;
    if (!node.runs(step, value)) continue;
    if (step.performs || node.waits) break;
    if (step.part) {
      cell ??= new Cell(place, undefined);
      const [first] = tryAlternatives(place, cell, index);
      if (first?.place.findings.tasks) break;
      if (first) choose(place, cell, index, first);
      hasFailed = !first;
    } else hasFailed = !passes(step, place);

    if (hasFailed && step.excludes) return exclude(place);
    if (hasFailed) break;
  }
  if (index === checks.length) return cell;

  if (node.hasSchema || node.excludes || isOptionalBlank(place)) cell ??= new Cell(place, undefined);
  for (let later = index; node.alternatives && later < checks.length; later++) {
    const isUntried = node.alternatives[later] && !cell?.candidates?.[later] && node.runs(checks[later] as Step, value);
    if (isUntried) tryAlternatives(place, (cell ??= new Cell(place, undefined)), later);
  }
  defer(place, index, hasFailed && !isOptionalBlank(place), cell);
  if (node.excludes) place.status |= UNDECIDED;
  return cell;
}

/** Whether a step's check passes the value at a place. */
export function passes({ check: test, name }: Step, place: Place): boolean {
  const result: unknown = test ? test(place.value, place) : true;
  if (typeof result === 'boolean') return result;
  if (isThenable(result)) refusePromise(result, `The check() of the rule "${name}" must be named perform(), as it`);
  return Boolean(result);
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
  return node.children && node.children.firstRank < rankAt(place) ? new Cell(place, undefined) : LEFT_OUT;
}

/** The alternatives of a step that may pass, up to the first that surely does. */
function tryAlternatives(place: Place, cell: Cell<Place>, index: number): Candidate<Place>[] {
  const { node, run, key } = place;
  const value = node.checks[index]?.part?.kind === 'key' ? String(key) : place.value;
  const candidates: Candidate<Place>[] = [];
  (cell.candidates ??= [])[index] = candidates;

  for (const alternative of node.alternatives?.[index] as readonly Node[]) {
    // Alternatives that nest can multiply the work, so each counts towards the limit.
    if (alternative.children && (run.fieldsLeft -= alternative.weight) < 0) run.exceed('fields', place);
    if (run.exceeded) break;

    const findings = new Findings<Place>(run, true);
    const trial = new Place(findings, place.slots, place.parent, alternative, key, value);
    const { unprepared } = run;
    run.unprepared = undefined;
    if (alternative.work & run.work) trial.value = prepare(trial);
    if (!Object.is(trial.value, value)) findings.noteChange(trial);
    const output = check(trial);
    run.unprepared = unprepared;

    if (!findings.isOver) candidates.push({ place: trial, output });
    if (!findings.isOver && !findings.tasks) break;
  }
  return candidates;
}

/** Takes over what an alternative that has passed made of the value. */
export function choose(place: Place, cell: Cell<Place>, index: number, candidate: Candidate<Place>): void {
  if (place.node.checks[index]?.part?.kind === 'key') return;
  if (cell.results) cell.results.push(candidate);
  else cell.results = [candidate];
  for (const change of candidate.place.findings.changes ?? []) place.findings.noteChange(change);
}

/** The error for a value that no rule refused, but whose shape the rules do not describe, so that it went unchecked. */
function misfitAt(node: Node, children: Children | undefined, value: unknown): Problem | undefined {
  if (!children)
    return typeof value === 'object' && !node.takesMaps && holdsContainers(value) ? { key: 'single_value' } : undefined;
  if (isContainer(value) || node.alternatives) return undefined;
  return children.wildcard ? { key: 'array' } : node.isRuled ? { key: 'object' } : undefined;
}

function lastRank(place: Place, firstTask: number): number {
  const { tasks = [] } = place.findings;
  let rank = rankAt(place);
  for (let index = firstTask; index < tasks.length; index++) rank = Math.max(rank, tasks[index]?.rank as number);
  return rank;
}

/** The output for all below a place. Where the value is no container, there is one only if a child got a value. */
export function checkChildren(place: Place, all: Children): unknown {
  const { value, findings } = place;
  const { run } = findings;
  const children = all.of(value);
  if (!children || findings.isOver || run.exceeded) return undefined;
  const { named, wildcard } = children;
  const container = isContainer(value) ? value : undefined;
  if (container && place.depth >= run.settings.limits.depth && isFilled(value)) return run.exceed('depth', place);

  const isRows = Array.isArray(value) && wildcard !== undefined;
  const keys = container && (wildcard || children.unknown === 'keep') ? keysOf(container) : [];
  const output: Container = isRows ? [] : readyFor(keys);
  const visit = (node: Node, key: Key, child: unknown): void => {
    // A row with nothing to show stays as an empty one, so that the rows after it keep their index.
    const blank =
      isRows && child !== undefined && !node.isRuled && node.children ? (node.children.wildcard ? [] : {}) : undefined;
    const result = check(place.child(node, key, child));
    put(output, key, result === undefined ? blank : result);
  };

  if (container && wildcard) {
    if (!countFields(place, keys.length, wildcard)) return undefined;
    for (const key of keys) {
      if (!findings.isOver && !run.exceeded) visit(children.child(key) as Node, key, childOf(container, key));
    }
  }
  for (const [key, node] of named) {
    const child = childOf(value, key);
    if (child === undefined) visit(node.whenAbsent, key, child);
    else if (!wildcard) visit(node, key, child);
  }
  if (children.union) return container && LEFT_OUT;
  if (isMap(value) && !wildcard) addUnknownKeys(place, children, output);

  if (!container) return isFilled(output) ? output : undefined;
  if (Array.isArray(value) && !wildcard && children.namesItems && place.parent && isList(output))
    return Object.values(output);
  return all.of(output) === children || isRows ? output : cellFor(place, output, children);
}

/** Deals with the keys of a map that have no rules, as its `Rule.object()` says. */
export function addUnknownKeys(place: Place, { named, unknown }: Children, output: Container): void {
  if (unknown === 'refuse') refuseUnknownKeys(place, named);
  for (const key of unknown === 'keep' ? keysOf(place.value as Container) : []) {
    if (!named.has(key as string))
      put(output, key, copyWhole(childOf(place.value, key), place.run, place, place.depth + 1));
  }
}

function cellFor(place: Place, output: unknown, children: Children | undefined): Cell<Place> {
  const cell = new Cell(place, output);
  cell.children = children;
  return cell;
}
