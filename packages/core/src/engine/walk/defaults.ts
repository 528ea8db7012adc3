import { type Container, isContainer, valuesOf } from '../../values/containers.js';
import { PathMap } from '../../values/path-map.js';
import { LAZY } from '../plan/field-key.js';
import type { Place } from './place.js';

/** The places inside `Rule.lazy()` whose list or map a default made, with their rules. */
const madeByDefault = (): PathMap<unknown> => new PathMap();

/** Holds a list or a map that a default made to the limits. It throws for a default that applies again inside its own value. */
export function limitDefault(place: Place, made: Container): void {
  const { node, run } = place;
  const size = sizeOf(made);
  if (place.depth > run.engine.settings.limits.depth) run.exceed('depth', place);
  run.count(size, place);
  if (node.pattern[0] !== LAZY || !(node.children || node.isChoice) || (size === 0 && Array.isArray(made))) return;

  // Each level may have a node of its own, but all have the same rules.
  const rules = node.original.declarations[0]?.rules;
  if (typeof rules !== 'object') return;
  const places = run.once(madeByDefault);
  for (let above = place.parent; above; above = above.parent) {
    if (places.get(above.path) !== rules) continue;
    throw new Error(
      `The default of "${above.attribute}" makes a value that needs the same default again. ` +
        'Remove it, or give one that ends the nesting, such as an empty list.',
    );
  }
  places.set(place.path, rules);
}

/** How many values lie below a value. */
function sizeOf(value: unknown): number {
  return isContainer(value) ? valuesOf(value).reduce((sum: number, child) => sum + 1 + sizeOf(child), 0) : 0;
}
