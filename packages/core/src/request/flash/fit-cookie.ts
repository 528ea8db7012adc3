import { type Container, type DataMap, isContainer } from '../../values/containers.js';
import { FLASH_KEY, type FlashData } from './flash-data.js';

/** The JSON that fits into a cookie of 4,096 bytes as Base64, with room for a name, attributes and an expiry. */
const COOKIE_BYTES = 2850;

/** How much of a message or a location is kept once errors must give way as well. */
const SHORT_TEXT = 300;

/**
 * Shrinks flash data until the session fits into a cookie, which a browser would otherwise drop whole.
 * Old input gives way first, largest value first; then all but the first message of each field; then the last fields.
 */
export function fitCookie(flash: FlashData, session: DataMap): FlashData {
  const room = COOKIE_BYTES - bytesOf({ ...session, [FLASH_KEY]: 0 });
  const fits = (candidate: FlashData): boolean => bytesOf(candidate) <= room;
  if (fits(flash)) return flash;
  if (!fits({ ...flash, old: {} })) return largest(bytesOf(flash.errors), (count) => firstErrors(flash, count), fits);

  const sizes: number[] = [];
  filterValues(flash.old, (value) => sizes.push(bytesOf(value)) > 0);
  const smallestFirst = [...sizes.keys()].sort((left, right) => Number(sizes[left]) - Number(sizes[right]));
  const keeping = (count: number): FlashData => {
    const kept = new Set(smallestFirst.slice(0, count));
    let position = 0;
    return { ...flash, old: (filterValues(flash.old, () => kept.has(position++)) ?? {}) as DataMap };
  };
  return largest(sizes.length, keeping, fits);
}

/** The candidate with the highest count that fits, by bisection. Each thing counted takes a byte at least. */
function largest(most: number, make: (count: number) => FlashData, fits: (flash: FlashData) => boolean): FlashData {
  let [low, high] = [0, Math.min(most, COOKIE_BYTES)];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(make(middle))) low = middle;
    else high = middle - 1;
  }
  return make(low);
}

function firstErrors(flash: FlashData, count: number): FlashData {
  const bags = Object.entries(flash.errors).map(([name, errors]) => {
    const fields = Object.entries(errors).slice(0, count);
    return [name, Object.fromEntries(fields.map(([field, [first = '']]) => [field, [first.slice(0, SHORT_TEXT)]]))];
  });
  return { ...flash, page: flash.page.slice(0, SHORT_TEXT), errors: Object.fromEntries(bags), old: {} };
}

/** Keeps some of the values, in order. A list of plain values, such as ticked boxes, stays or goes as one. */
function filterValues(value: unknown, keep: (value: unknown) => boolean): unknown {
  if (!isContainer(value) || (Array.isArray(value) && !value.some(isContainer))) return keep(value) ? value : undefined;
  const kept = Object.entries(value as Container)
    .map(([key, child]) => [key, filterValues(child, keep)] as const)
    .filter(([, child]) => child !== undefined);
  if (kept.length === 0) return undefined;
  const map = Object.fromEntries(kept);
  return Array.isArray(value) ? Object.assign([], map) : map;
}

function bytesOf(value: unknown): number {
  return new TextEncoder().encode(JSON.stringify(value)).length;
}
