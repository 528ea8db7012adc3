import {
  type Container,
  childOf,
  countOf,
  isContainer,
  isList,
  isMap,
  type Key,
  keysOf,
} from '../../values/containers.js';
import { shallowCopy } from '../../values/copy-map.js';
import { PathMap } from '../../values/path-map.js';
import { type Children, type Node, READ_FORMS, RESTORE_TEXT } from '../plan/node.js';
import type { BoundPlan } from '../plan/plan-cache.js';
import type { Step } from '../plan/step.js';
import { limitDefault } from './defaults.js';
import { readFormValue } from './form-values.js';
import type { Place } from './place.js';

/** The values of dynamic nodes before their steps ran. The rules that they get may change what the steps do. */
export const valuesBeforeSteps = (): PathMap<[value: unknown]> => new PathMap();

/**
 * The first walk. It gives the value at a place as the rules will see it: with text put back as it was sent, after steps
 * such as `default`, and as a form means it. It never changes the input, and copies only the containers that differ.
 *
 * With `addedBy`, the value has been prepared already, but for the rules that this dynamic node has just been given.
 */
export function prepare(place: Place, addedBy?: Node): unknown {
  const { run, value: given } = place;
  while (place.node.isHole) takePlan(place, place.slots.planFor(place.node, run) as BoundPlan);
  const { node } = place;
  if (!(node.work & run.work) || run.exceeded) return given;

  const sent = restored(place, given);
  let value = sent;
  if (node.preparers.length > 0) value = runSteps(place, value, addedBy);
  if (run.work & READ_FORMS && value !== undefined) value = readFormValue(place, value);
  place.value = value;
  if (node.dynamic && (node.preparers.length > 0 || value !== sent) && !node.preparers.some(fillsAnew)) {
    run.once(valuesBeforeSteps).set(place.path, [sent]);
  }

  const { children } = node;
  if (!children || !(children.work & run.work) || isTooLong(place)) return value;
  if (addedBy?.children && value === given) {
    return children === addedBy.children ? value : prepareChildren(place, children, addedBy);
  }
  const code = run.codeFor(children);
  return code ? code.prepareChildren(place as never) : prepareChildren(place, children);
}

/** Makes a place use the plan that its dynamic node has been given. */
export function takePlan(place: Place, bound: BoundPlan): void {
  const { plan } = bound;
  place.node = plan.root;
  place.slots = place.slots.with(bound);
  if (plan.secrets.length > 0 || plan.expected.length > 0) {
    place.run.addedPlans ??= new Set();
    place.run.addedPlans.add(plan);
  }
}

/** Whether a list has more items than its rules allow under `bail`, so that nothing is done for them. */
export function isTooLong({ node, value }: Place): boolean {
  return node.maxItems !== Infinity && Array.isArray(value) && countOf(value) > node.maxItems;
}

function fillsAnew({ rule }: Step): boolean {
  return rule.fills === 'anew';
}

function restored(place: Place, value: unknown): unknown {
  const { node, run } = place;
  if (!(run.work & RESTORE_TEXT) || value === undefined) return value;
  const isAsSent = node.verbatim || node.isSecret || (isContainer(value) && node.keepsWhole);
  return isAsSent ? place.untrimmed(place.path, value) : value;
}

function runSteps(place: Place, given: unknown, addedBy: Node | undefined): unknown {
  const { node, run } = place;
  let value = given;
  for (const step of node.preparers) {
    if (addedBy && step.entry.site.addedBy !== addedBy && value === given) continue;
    const prepared = step.prepare?.(value, place);
    const problem = run.unprepared?.get(place.path);
    if (problem) {
      problem.step ??= step;
      break;
    }
    if (step.rule.fills && prepared !== value && isContainer(prepared)) limitDefault(place, prepared);
    value = run.imports && prepared !== value ? restored(place, prepared) : prepared;
  }
  if (node.preparers[0]?.rule.source && !addedBy) run.origin?.assign(place.path, value);
  return value;
}

/** The value at a place, with all below it prepared. */
export function prepareChildren(place: Place, all: Children, addedBy?: Node): unknown {
  const { value, node, run } = place;
  const children = isMap(value) ? all : all.unguarded;
  if (!children || place.depth >= run.engine.settings.limits.depth || (value === null && node.nullable)) return value;
  if (isMap(value) || (Array.isArray(value) && (children.wildcard || children.namesItems))) {
    return prepareEach(place, children, value, addedBy);
  }

  // A default makes its parents where they are missing, but cannot take the place of another value.
  const empty = {};
  const made = prepareEach(place, children, empty, addedBy);
  if (made === empty) return value;
  // To a set of fields, a list as the whole input holds none.
  const holdsNone = Array.isArray(value) && (countOf(value) === 0 || (!place.parent && !node.holds));
  if (value === undefined || value === null || holdsNone) {
    return children.namesItems && isList(made) ? Object.values(made) : made;
  }
  place.fail('object');
  return value;
}

function prepareEach(place: Place, shared: Children, container: Container, addedBy: Node | undefined): Container {
  const { run } = place;
  let copy = container;
  const put = (key: Key, sent: unknown, value: unknown): void => {
    if (Object.is(value, sent) || key === '__proto__') return;
    if (copy === container) copy = shallowCopy(container);
    (copy as Record<Key, unknown>)[key] = value;
  };
  const visit = (node: Node, key: Key): void => {
    const sent = childOf(container, key);
    if (node.work & run.work)
      put(key, sent, prepare(place.child(sent === undefined ? node.whenAbsent : node, key, sent), addedBy));
  };

  // A union's tag is prepared first, since it chooses the other fields.
  const tags: string[] = [];
  let children = shared;
  for (let next: Children | undefined = shared; next; next = next.variantFor(copy)) {
    children = next;
    if (!next.union) break;
    visit(next.named.get(next.union.tag) as Node, next.union.tag);
    tags.push(next.union.tag);
  }
  const { named, wildcard, unknown } = children;
  for (const [key, node] of named) if (!tags.includes(key)) visit(node, key);

  const restoresRest = unknown === 'keep' && run.work & RESTORE_TEXT;
  if (!(wildcard ? wildcard.work & run.work : restoresRest)) return copy;
  if (wildcard && !run.count(countOf(container) * wildcard.weight, place)) return copy;
  for (const key of keysOf(container)) {
    if (named.size > 0 && named.has(String(key))) continue;
    if (wildcard) visit(wildcard, key);
    else put(key, childOf(container, key), place.asSent([...place.path, key], childOf(container, key)));
  }
  return copy;
}
