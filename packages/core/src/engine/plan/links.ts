import leven from 'leven';
import { matchesPath, nameOf, type Pattern, WILDCARD } from '../../values/path.js';
import { isAsked } from './declarations.js';
import { LAZY, mayOverlap, quoted, sharedDepth } from './field-key.js';
import { IMPURE, MAKE_LISTS, type Node, type Plan, READ_FORMS, RESTORE_TEXT, RUN_STEPS } from './node.js';
import type { Step } from './step.js';

/** Notes what follows from the ways in which a plan's fields hold and name each other. It throws for a misspelt name. */
export function linkFields(plan: Plan): void {
  const { nodes } = plan;
  findSecrets(plan);
  sumUpWork(plan);
  for (const node of nodes) if (node.pattern[0] === LAZY) node.allAlternatives.forEach(putSingleValuesFirst);
  const own = nodes.filter(isUnsettled).map(({ pattern }) => pattern);
  if (own.length > 0) plan.unsettled = [...plan.unsettled, ...own];
  const { unsettled } = plan;

  for (const node of nodes) {
    for (const step of node.steps) {
      const { readsRows } = step.rule;
      for (const other of step.parameters.fieldsNamed) {
        refuseNearMiss(other, step, plan.allNodes);
        for (const each of own.length > 0 ? nodes : [])
          each.isRead ||= each.dynamic !== undefined && matchesPath(each.pattern, other);
        node.waits ||= unsettled.some(
          (parent) => mayOverlap(parent, other) && (readsRows || !areBothIn(parent, node.pattern, other)),
        );
      }
      node.waits ||=
        readsRows === true && unsettled.some((parent) => parent.includes(WILDCARD) && mayOverlap(parent, node.pattern));
    }
  }
}

/** The confirmation of a password is a secret too, and so is the name under which one is sent. */
function findSecrets({ nodes, expected, secrets }: Plan): void {
  for (const node of nodes) {
    for (const { expects } of node.steps.map(({ rule }) => rule)) {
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
}

/** Else each alternative of a tree would walk all below it before it fails on a tag, which takes exponential time. */
function putSingleValuesFirst({ children }: Node): void {
  for (const [key, node] of [...(children?.named ?? [])]) {
    if ((node.children || node.isChoice) && children?.named.delete(key)) children.named.set(key, node);
  }
}

/** Works out what preparing has to do. A `Rule.lazy()` makes a circle, so that may take several rounds. */
function sumUpWork({ nodes, groups }: Plan): void {
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const node of nodes) node.work = ownWorkOf(node) | (node.children?.work ?? 0);
    for (const group of groups) {
      const others = [...group.nodes, ...group.groups];
      const work = others.reduce((sum, other) => sum | other.work, group.unknown === 'keep' ? RESTORE_TEXT : 0);
      hasChanged ||= work !== group.work;
      group.work = work;
    }
  }
}

function ownWorkOf(node: Node): number {
  const mayBeList = node.holds !== 'map' && (node.holds !== undefined || node.children?.wildcard !== undefined);
  const isImpure = node.dynamic || node.isCustom || node.refinements.length > 0 || node.checks.some(isImpureStep);
  return (
    (isImpure ? IMPURE : 0) |
    (node.preparers.length > 0 || node.isHole ? RUN_STEPS : 0) |
    (node.readsForms ? READ_FORMS : 0) |
    (mayBeList ? MAKE_LISTS : 0) |
    (node.verbatim || node.isSecret || node.keepsWhole || node.children?.isTentative ? RESTORE_TEXT : 0)
  );
}

function isImpureStep({ performs, rule }: Step): boolean {
  return performs || rule.readsRows === true;
}

/** The rules of a hole are known from the start, but may be an exclusion. */
function isUnsettled({ entries, isHole, excludes, children, allAlternatives }: Node): boolean {
  const changes = (each: Node): unknown => each.work & RUN_STEPS || each.readsForms || each.isSecret || each.verbatim;
  return entries.some(isAsked) || allAlternatives.some(changes) || ((excludes || isHole) && children !== undefined);
}

/** A field that reads inside its own parent sees that as it is: if the parent were excluded, the field would not run. */
function areBothIn(parent: Pattern, own: Pattern, other: Pattern): boolean {
  return sharedDepth(own, other) >= parent.length;
}

function refuseNearMiss(other: Pattern, step: Step, known: readonly Node[]): void {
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

/** One letter off, two swapped, or another case. Short names and numbered ones, as `line1` and `line2`, are alike by chance. */
function isMisspelling(written: unknown, known: unknown): boolean {
  if (typeof written !== 'string' || typeof known !== 'string' || known.length < 4) return false;
  const [left = '', right = ''] = [written, known].map((name) => name.toLowerCase().replace(/[_-]/g, ''));
  if (left !== right && left.replace(/\d/g, '') === right.replace(/\d/g, '')) return false;
  const edits = leven(left, right);
  return edits <= 1 || (edits === 2 && [...left].sort().join() === [...right].sort().join());
}
