// Which of a run's work `validateOnly()` asks for.
import type { Refinement } from '../../rules/builders/composed.js';
import { type Path, parsePattern } from '../../values/path.js';
import type { Shape } from '../parse/shape.js';
import { LAZY } from '../plan/field-key.js';
import type { Place } from './place.js';

/** Whether a place is among those that it names, if it was called. */
export function isChosen(place: Place): boolean {
  const { only } = place.run;
  if (!only) return true;
  const { pattern } = place.node;
  const covered = pattern[0] === LAZY ? 'some' : place.run.once(() => only.covers(pattern), place.node);
  return covered === 'some' ? only.matches(place.path) : covered === 'all';
}

/** Whether a place's refinements can put an error on one of those, or only transform a value for some that can. */
export function isRefinementChosen(place: Place): boolean {
  if (!place.run.only || speaksForChosen(place)) return true;
  if (place.node.refinements.some(({ part }) => part?.kind === 'refine')) return false;
  let above = place.parent;
  while (above && !speaksForChosen(above)) above = above.parent;
  return above !== undefined;
}

function speaksForChosen(place: Place): boolean {
  return place.node.refinements.some(({ part }) => {
    const { field } = place.slots.get<Refinement>(part as Shape);
    if (field === undefined) return isChosen(place);
    return place.run.only?.matches([...place.path, ...parsePattern(field)] as Path);
  });
}
