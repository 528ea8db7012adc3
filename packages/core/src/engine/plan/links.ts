import leven from 'leven';
import { matchesPath, nameOf, type Pattern, WILDCARD } from '../../values/path.js';
import { mayOverlap, quoted, sharedDepth } from './field-key.js';
import { type Node, type Plan, RUN_STEPS } from './node.js';
import type { Step } from './step.js';

/** What follows from the ways in which a plan's fields name each other. */
export type Links = Pick<Plan, 'expected' | 'secrets' | 'unsettled'>;

/** Notes on each node what its rules read of others. It throws for a name that is a misspelling of a field's. */
export function linkFields(nodes: readonly Node[], base: Plan | undefined): Links {
  const expected: Pattern[] = [];
  const secrets: Pattern[] = [];
  const own = nodes.filter(isUnsettled).map(({ pattern }) => pattern);
  const unsettled = own.length === 0 && base ? base.unsettled : [...(base?.unsettled ?? []), ...own];

  for (const node of nodes) {
    for (const step of node.steps) {
      const { expects, readsRows } = step.rule;
      for (const other of step.parameters.fieldsNamed) {
        refuseNearMiss(other, step, nodes, base);
        for (const each of own.length > 0 ? nodes : [])
          each.isRead ||= each.dynamic !== undefined && matchesPath(each.pattern, other);
        node.waits ||= unsettled.some(
          (parent) => mayOverlap(parent, other) && (readsRows || !areBothIn(parent, node.pattern, other)),
        );
      }
      node.waits ||=
        readsRows === true && unsettled.some((parent) => parent.includes(WILDCARD) && mayOverlap(parent, node.pattern));
      if (!expects) continue;

      expected.push(expects);
      const twins = nodes.filter(({ pattern }) => matchesPath(pattern, expects));
      if (!node.isSecret && !twins.some(({ isSecret }) => isSecret)) continue;
      for (const each of [node, ...twins]) each.isSecret = true;
      secrets.push(expects);
    }
  }
  for (const { pattern, preparers } of nodes.filter(({ isSecret }) => isSecret)) {
    const sentAs = preparers[0]?.rule.source?.name;
    secrets.push(pattern, ...(sentAs === undefined ? [] : [[sentAs]]));
  }
  return { expected, secrets, unsettled };
}

function isUnsettled({ dynamic, excludes, children, alternatives }: Node): boolean {
  const mayPrepare = alternatives?.some((some) => some?.some(({ work }) => work & RUN_STEPS)) === true;
  return dynamic !== undefined || mayPrepare || (excludes && children !== undefined);
}

/** A field that reads inside its own parent sees that as it is: if the parent were excluded, the field would not run. */
function areBothIn(parent: Pattern, own: Pattern, other: Pattern): boolean {
  return sharedDepth(own, other) >= parent.length;
}

function refuseNearMiss(other: Pattern, step: Step, nodes: readonly Node[], base: Plan | undefined): void {
  const known = base ? [...nodes, ...nodesOf(base)] : nodes;
  if (known.some(({ pattern }) => pattern.length >= other.length && mayOverlap(pattern, other))) return;

  for (const { pattern } of known) {
    const depth = sharedDepth(pattern, other);
    const isAlike = pattern.length > depth && depth < other.length && isMisspelling(other[depth], pattern[depth]);
    if (!isAlike || matchesPath(pattern, step.key.pattern)) continue;
    throw new Error(
      `The rule "${step.name}" on ${quoted(step.key)} names "${nameOf(other)}", which has no rules. Did you mean ` +
        `"${nameOf(other.with(depth, pattern[depth] as string))}"? If not, give it rules, which may be [].`,
    );
  }
}

/** The nodes of a plan and of its bases. */
export function nodesOf({ nodes, base }: Plan): readonly Node[] {
  return base ? [...nodes, ...nodesOf(base)] : nodes;
}

/** One letter off, two swapped, or another case. Short names and numbered ones, as `line1` and `line2`, are alike by chance. */
function isMisspelling(written: unknown, known: unknown): boolean {
  if (typeof written !== 'string' || typeof known !== 'string' || known.length < 4) return false;
  const [left = '', right = ''] = [written, known].map((name) => name.toLowerCase().replace(/[_-]/g, ''));
  if (left !== right && left.replace(/\d/g, '') === right.replace(/\d/g, '')) return false;
  const edits = leven(left, right);
  return edits <= 1 || (edits === 2 && [...left].sort().join() === [...right].sort().join());
}
