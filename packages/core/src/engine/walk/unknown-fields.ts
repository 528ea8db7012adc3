import {
  type Container,
  childOf,
  type DataMap,
  isContainer,
  isIndex,
  isPlainData,
  type Key,
  keysOf,
} from '../../values/containers.js';
import { readyFor } from '../../values/copy-map.js';
import { isFilled } from '../../values/filled.js';
import { matchesPath, type Path, type Pattern } from '../../values/path.js';
import { UNKNOWN_BAND } from '../plan/declarations.js';
import { keyAt, LAZY } from '../plan/field-key.js';
import { type Children, Node } from '../plan/node.js';
import { copyWhole, Entries, put } from './copy.js';
import { defer } from './defer.js';
import { Cell, LEFT_OUT } from './findings.js';
import type { Place } from './place.js';
import type { Problem, Run } from './run.js';

/** Fields that a form sends for the framework's sake: CSRF tokens and the method override. */
const FRAMEWORK_FIELDS: readonly Key[] = ['_token', '_csrf', '_method'];

const PROHIBITED: Problem = { key: 'prohibited' };

/** The place of a value that no rule names, to give an error there. */
export function placeAt(parent: Place, path: Pattern): Place {
  let place = parent;
  for (const given of path as Path) {
    const key = Array.isArray(place.value) && isIndex(String(given)) ? Number(given) : given;
    const node = new Node(place.node.plan, keyAt([...place.path, key]));
    place = place.child(node, key, childOf(place.value, key));
  }
  return place;
}

/** Deals with the keys of a container that have no rules, as its `Rule.object()` says. */
export function addOtherKeys(place: Place, { named, unknown }: Children, output: Container): void {
  const { findings, run, value } = place;
  run.mayHaveUnknownFields = true;
  const keys = unknown === 'keep' || unknown === 'refuse' ? keysOf(value as Container) : [];
  readyFor(keys, output as Record<Key, unknown>);

  for (const key of keys) {
    if (named.has(key as string)) continue;
    if (unknown === 'keep') put(output, key, copyWhole((value as DataMap)[key], run, place, place.depth + 1));
    else if (!isExpected(run, [...place.path, key])) {
      // An error without a node of its own costs as much as several fields.
      if (findings.isOver || !run.count(10, place)) return;
      put(output, key, LEFT_OUT);
      defer(placeAt(place, [key]), 0, true, undefined, PROHIBITED, UNKNOWN_BAND);
    }
  }
}

/** Calls `found` for each value of some input that the rules do not know, until that answers `false`. */
export function findUnknownFields(run: Run, input: unknown, found: (path: Path) => boolean): void {
  const path: Key[] = [];
  const isAnother = input !== run.currentData();

  // `outputs` are what the value's own rules and its alternatives made of it.
  const search = (value: unknown, given: readonly unknown[]): boolean => {
    const holdsMore = isContainer(value) && path.length < run.engine.settings.limits.depth && isFilled(value);
    const outputs = given.flatMap(outputsIn);
    if (outputs.some((output) => !holdsMore || !isContainer(output) || !isPlainData(output))) return true;
    if (path.length === 0 && !holdsMore) return true;
    if (path.length > 0 && ((isAnother && value === run.given) || (!outputs.length && isExpected(run, path))))
      return true;
    if (!holdsMore) return found(path);

    return keysOf(value).every((key) => {
      const child = childOf(value, key);
      if (key === '__proto__' && path.length > 0) return true;
      if (outputs.length === 1 && typeof child !== 'object' && childOf(outputs[0], key) !== undefined) return true;
      path.push(key);
      const goesOn = search(
        child,
        outputs.map((output) => childOf(output, key)),
      );
      path.pop();
      return goesOn;
    });
  };
  search(input, [run.output]);
}

/** The outputs that stand for one value. `true` is one that covers all below it. */
function outputsIn(output: unknown): unknown[] {
  if (!(output instanceof Cell)) return output === undefined ? [] : [Entries.asMap(output)];
  const { node, results, children } = output as Cell<Place>;
  if (output === LEFT_OUT || (node.isChoice && !results)) return [true];
  const others = (results ?? []).map((result) => ('parsed' in result ? true : result.output));
  return [children || others.length === 0 ? output.output : undefined, ...others].flatMap(outputsIn);
}

/** Whether a field without rules belongs to the framework, to another field's rule or to the query. */
function isExpected(run: Run, path: Path): boolean {
  const [first] = path as [Key];
  if (path.length === 1 && (FRAMEWORK_FIELDS.includes(first) || run.origin?.isSpared(String(first)))) return true;
  const matches = (pattern: Pattern): boolean =>
    pattern[0] === LAZY ? matchesPath(pattern.slice(1), path.slice(1 - pattern.length)) : matchesPath(pattern, path);
  return [run.plan, ...(run.addedPlans ?? [])].some(({ expected }) => expected.some(matches));
}
