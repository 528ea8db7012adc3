import { childOf, isContainer, keysOf } from '../../values/containers.js';
import { readyFor } from '../../values/copy-map.js';
import { asNumber } from '../../values/equality.js';
import type { Node } from '../plan/node.js';
import { put } from './copy.js';

/**
 * A value for comparing, as its rules let it out: without the keys that they drop, and with their numbers as numbers.
 * Where that is not known before they have run, or lies below so many levels, it is the whole value.
 */
export function ruledPart(given: Node, value: unknown, levels: number, place: { filled(node: Node): Node }): unknown {
  const node = place.filled(given);
  if (!isContainer(value)) return node.is('numeric') ? asNumber(value) : value;
  const children = node.children?.of(value);
  const isOpen = node.dynamic || node.hasSchema || node.isChoice || levels === 0;
  if (!children || children.isTentative || children.union || isOpen) return value;

  const keys = keysOf(value);
  const part = readyFor(keys);
  for (const key of keys) {
    const child = children.child(key);
    if (child) put(part, key, ruledPart(child, childOf(value, key), levels - 1, place));
    else if (children.unknown === 'keep' || node.keptKeys.includes(String(key))) put(part, key, childOf(value, key));
  }
  return part;
}
