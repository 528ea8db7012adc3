import type { Refinement } from '../../rules/builders/composed.js';
import { childOf } from '../../values/containers.js';
import { tagText } from '../../values/text.js';
import { abandon, isThenable } from '../../values/thenable.js';
import type { Shape } from '../parse/shape.js';
import type { Step } from '../plan/step.js';
import { Casting, cast, castBy } from './cast.js';
import { type Cell, UNCAST } from './findings.js';
import type { Place } from './place.js';

/** Runs a cell's refinements during the walk, unless something may yet stop them, and tells whether they are done. */
export function refineAtOnce(near: Place, cell: Cell<Place>, value: unknown): boolean {
  const { refinesAtOnce, run } = near.findings;
  return refinesAtOnce && !run.exceeded && refine(near, cell, value);
}

/**
 * Runs the `.refine()` and `.transform()` of a value that has passed, from some index on, and tells whether they are
 * done. They stop at a promise or a failure, which the cell keeps, and do not start on a number that cannot be cast.
 * `near` is any place with the same slots.
 */
export function refine(near: Place, cell: Cell<Place>, value: unknown, first = 0): boolean {
  const { node } = cell;
  if (cell.typed === UNCAST) {
    const casting = new Casting(near.run, true);
    const typed = cell.results ? cast(node, cell, casting) : castBy(node, cell.children, cell.output, casting);
    if (casting.inexact) return false;
    cell.typed = typed;
  }
  const end = cell.exclusion?.refinementsBefore ?? node.refinements.length;
  for (let index = first; index < end && cell.typed !== undefined && cell.typed !== null; index++) {
    const { part, entry } = node.refinements[index] as Step;
    // A refinement on one variant of a union is for that variant alone.
    if (entry.site.tags && !hasTags(value, entry.site.tags)) continue;
    let result = near.slots.get<Refinement>(part as Shape).call(cell.typed as never);
    if (isThenable(result)) {
      // Its turn may never come.
      result = Promise.resolve(result);
      abandon(result as Promise<unknown>);
    } else if (part?.kind === 'transform') {
      cell.typed = result;
      continue;
    } else if (result === true) continue;
    cell.stop = { index, result };
    return false;
  }
  return true;
}

function hasTags(value: unknown, tags: readonly (readonly [string, string])[]): boolean {
  return tags.every(([tag, wanted]) => tagText(childOf(value, tag)) === wanted);
}
