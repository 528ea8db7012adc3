import { isContainer, type Key } from '../../values/containers.js';
import { isFilled } from '../../values/filled.js';
import type { Node } from '../plan/node.js';

// What has become of a place, as bits.
/** It has an error, or something below it has. */
export const FAILED = 1;
export const EXCLUDED = 2;
/** It, or a place above it, may yet be excluded. */
export const UNDECIDED = 4;

/** A value in the data, with its node and the way to it. */
export interface Location {
  readonly parent: Location | undefined;
  readonly key: Key;
  readonly depth: number;
  readonly node: Node;
  readonly value: unknown;
  readonly status: number;
}

/** The keys that lead to a value. */
export function pathOf(location: Location): Key[] {
  const path = new Array<Key>(location.depth);
  for (let each = location; each.parent; each = each.parent) path[each.depth - 1] = each.key;
  return path;
}

/** The turn of a value's errors. */
export function rankAt({ node, value, parent }: Location): number {
  if (node.rank === undefined) return parent ? rankAt(parent) : 0;
  return node.containerRank !== node.rank && isContainer(value) && isFilled(value)
    ? (node.containerRank as number)
    : node.rank;
}
