import { type DataMap, isContainer, type Key, keysOf } from '../../values/containers.js';
import { nameOf, type Path } from '../../values/path.js';
import type { FlashData } from './flash-data.js';
import { type LossNotice, withGeneralNotice, withNotices } from './loss-notices.js';
import { bytesOf, type Room } from './session-room.js';

/** How much of a message, a field's name or a location is kept once errors must give way as well. */
const SHORT_TEXT = 300;

/** Where more values are dropped, one notice speaks for them all. */
const MAX_NOTICES = 20;

/** A value of the old input that stays or goes whole. */
interface OldValue {
  readonly path: Path;
  readonly value: unknown;
  /** `Infinity` where it cannot fit even alone. */
  readonly bytes: number;
}

/** Whether flash data can be stored as it is. */
export function fitsWhole(flash: FlashData, room: Room): boolean {
  return bytesOf({ ...flash, old: {} }) <= room.errors && bytesOf(flash) <= room.total;
}

/**
 * Shrinks flash data to its room. Old input gives way largest value first, and the errors tell of what is dropped, as
 * they do of the fields that were `leftOut` before. Errors give way only where they are too many by themselves.
 */
export function fitFlash(
  flash: FlashData,
  room: Room,
  notice?: LossNotice,
  leftOut: readonly string[] = [],
): FlashData {
  const values = listValues(flash.old, [], room.total, []);
  const smallestFirst = values.toSorted((left, right) => left.bytes - right.bytes || 0);

  const keeping = (count: number, base: FlashData): FlashData => {
    const kept = new Set(smallestFirst.slice(0, count));
    const shrunk = { ...base, old: assemble(values.filter((value) => kept.has(value))) };
    const dropped = values.filter((value) => !kept.has(value));
    const lost = [...leftOut, ...dropped.slice(0, MAX_NOTICES + 1).map(({ path }) => nameOf(path))];
    return notice && lost.length > 0 ? tellOf(lost, shrunk, notice, room) : shrunk;
  };

  const errorsFit = (base: FlashData): boolean => bytesOf(keeping(0, base)) <= room.errors;
  const keepsErrors = fitsWhole({ ...flash, old: {} }, room) && errorsFit(flash);
  const base = keepsErrors ? flash : fitErrors(flash, errorsFit, room.errors);
  const fits = (count: number): boolean => bytesOf(keeping(count, base)) <= room.total;
  const most = values.filter(({ bytes }) => bytes <= room.total).length;
  // With nothing dropped there is no notice to make room for, so the bisection could miss that case.
  return keeping(fits(most) ? most : highestCount(most, fits), base);
}

/** Gives each lost field a notice. Where those do not fit, a general one goes with the form's first error. */
function tellOf(lost: readonly string[], flash: FlashData, notice: LossNotice, room: Room): FlashData {
  if (lost.length <= MAX_NOTICES) {
    const notices = lost.map((field) => [field, notice(field)] as const);
    const named = withNotices(flash, notices);
    if (fitsWhole(named, room)) return named;
  }
  return withGeneralNotice(flash, notice(), lost[0]?.slice(0, SHORT_TEXT));
}

/** Keeps the first message of as many fields as fit. */
function fitErrors(flash: FlashData, fits: (flash: FlashData) => boolean, room: number): FlashData {
  const shorten = (text = ''): string => text.slice(0, SHORT_TEXT);
  const bags = Object.entries(flash.errors).map(([name, errors]) => {
    // A field with its message takes ten bytes at least.
    const fields = Object.keys(errors).slice(0, Math.max(0, room / 10));
    return { name, firsts: fields.map((field) => [shorten(field), [shorten(errors[field]?.[0])]]) };
  });
  const keeping = (count: number): FlashData => ({
    ...flash,
    page: shorten(flash.page),
    errors: Object.fromEntries(bags.map(({ name, firsts }) => [name, Object.fromEntries(firsts.slice(0, count))])),
  });
  const fieldCount = Math.max(0, ...bags.map(({ firsts }) => firsts.length));
  return keeping(highestCount(fieldCount, (count) => fits(keeping(count))));
}

/** The highest count that fits, by bisection. */
function highestCount(most: number, fits: (count: number) => boolean): number {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Lists the values in their order. A list of plain values, such as ticked boxes, is one value. */
function listValues(container: DataMap, parent: Path, room: number, found: OldValue[]): OldValue[] {
  for (const key of keysOf(container)) {
    // Each earlier item of a list takes two bytes at least, even one that is left out.
    const left = room - (typeof key === 'number' ? key * 2 : key.length);
    const value = container[key];
    if (Array.isArray(value) ? value.some(isContainer) : isContainer(value)) {
      listValues(value as DataMap, [...parent, key], left, found);
    } else {
      const bytes = bytesOf(value);
      found.push({ path: [...parent, key], value, bytes: bytes <= left ? bytes : Infinity });
    }
  }
  return found;
}

/** Puts values back in their places. A number as a key stands for an index of a list. */
function assemble(values: readonly OldValue[]): DataMap {
  const root: Record<Key, unknown> = {};
  for (const { path, value } of values) {
    let parent = root;
    for (const [depth, key] of path.entries()) {
      const next = path[depth + 1];
      if (!Object.hasOwn(parent, key)) parent[key] = next === undefined ? value : typeof next === 'number' ? [] : {};
      parent = parent[key] as typeof root;
    }
  }
  return root;
}
