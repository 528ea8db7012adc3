// The values with which `distinct` compares a place.
import type { Key } from '../../values/containers.js';
import { type Pattern, readAll, readPath, WILDCARD } from '../../values/path.js';
import { LAZY } from '../plan/field-key.js';
import type { Location } from './location.js';

/** What this needs of a place. */
interface Peer extends Location {
  readonly findings: { readonly isTrial: boolean };
  readonly data: unknown;
  readonly path: Pattern;
  above(levels: number): Peer;
  fromTop(pattern: Pattern): Pattern;
  prepare(value: unknown): unknown;
}

/** The place within which it compares. */
export function rowsOf<Place extends Peer>(place: Place): Place {
  const { pattern, rowsDepth } = place.node.key;
  if (rowsDepth > 0 || pattern[0] !== LAZY) return place.above(pattern.length - rowsDepth) as Place;
  return rowsOf(place.above(pattern.length - 1) as Place);
}

/** Whether all the rows have the rules of a place. Those of `Rule.forEach()` are made for one item. */
export function sharesRules(place: Peer): boolean {
  const { plan } = place.node;
  return !plan.isForItem || rowsOf(place).node.plan === plan;
}

/** The values that the field of a place has in all the rows. */
export function valuesIn(rows: Peer, place: Peer): readonly unknown[] {
  const { node, findings } = place;
  const start = node.waits && !findings.isTrial ? readPath(place.data, rows.path) : rows.value;
  let values = peersOf(place, start, place.fromTop(node.pattern).slice(rows.depth));
  // On trial, this value has been prepared and the others have not.
  if (rows.findings !== findings) values = values.map((value) => place.prepare(value));
  return values.includes(undefined) ? values.filter((value) => value !== undefined) : values;
}

/** The values under a pattern that ends at a place, but for those that their union's variant drops. */
function peersOf(place: Peer, start: unknown, pattern: Pattern): readonly unknown[] {
  for (let depth = pattern.length - 1; depth > 0; depth--) {
    const holder = place.above(pattern.length - depth);
    const { children } = holder.node;
    if (!children?.union) continue;
    const maps = peersOf(holder, start, pattern.slice(0, depth)).filter((map) => {
      const variant = children.of(map);
      return variant?.unknown === 'keep' || variant?.child(pattern[depth] as Key);
    });
    return readAll(maps, [WILDCARD, ...pattern.slice(depth)]);
  }
  return readAll(start, pattern);
}
