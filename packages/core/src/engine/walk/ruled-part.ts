import { type Container, childOf, isContainer, keysOf } from '../../values/containers.js';
import { readyFor } from '../../values/copy-map.js';
import { asNumber } from '../../values/equality.js';
import type { Node } from '../plan/node.js';
import { put } from './copy.js';
import type { Run } from './run.js';

/** What this needs of a place. */
interface Holder {
  readonly node: Node;
  readonly run: Run;
  filled(node: Node): Node;
}

const newParts = (): Map<unknown, Container> => new Map();

/**
 * A value for comparing, as the rules of a place let it out: without the keys that they drop, and with their numbers as
 * numbers. Where that is not known before they have run, or lies below the depth limit, it is the whole value.
 */
export function ruledPart(place: Holder, whole: unknown): unknown {
  const { run } = place;
  // In a tree, the same rules come to each inner value again.
  const known = run.once(newParts, place.node.children);

  const partOf = (given: Node, value: unknown, depth: number): unknown => {
    const node = place.filled(given);
    if (!isContainer(value)) return node.is('numeric') ? asNumber(value) : value;
    const children = node.children?.of(value);
    const isOpen = node.dynamic || node.hasSchema || node.isChoice || depth === run.engine.settings.limits.depth;
    if (!children || children.isTentative || children.union || isOpen) return value;
    if (known.has(value)) return known.get(value);

    const keys = keysOf(value);
    const part = readyFor(keys);
    for (const key of keys) {
      const child = children.child(key);
      if (child) put(part, key, partOf(child, childOf(value, key), depth + 1));
      else if (children.unknown === 'keep' || node.keptKeys.includes(String(key))) put(part, key, childOf(value, key));
    }
    if (depth > 0 && children.isLazy) known.set(value, part);
    return part;
  };
  return partOf(place.node, whole, 0);
}
