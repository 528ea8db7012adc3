import { type DataMap, isContainer, type Key, keysOf } from '../../values/containers.js';
import type { Exchange } from '../http/exchange.js';
import { FLASH_KEY, type FlashData } from './flash-data.js';

/** The JSON that fits into a cookie of 4,096 bytes as Base64, with room for a name, attributes and an expiry. */
const COOKIE_BYTES = 2850;

/** nginx answers 502 where a response's headers together are longer. */
const PROXY_HEADER_BYTES = 4096;

/** What is added later: the status line, `Date` and the like, and the cookie's name, attributes and signature. */
const LATE_HEADER_BYTES = 580;

/** The room that errors get however long the other headers are. */
const ERROR_BYTES = 500;

/** How much of a message or a location is kept once errors must give way as well. */
const SHORT_TEXT = 300;

const encoder = new TextEncoder();

/** A place in the old input. */
interface Position {
  readonly parent: Position | undefined;
  readonly key: Key;
}

/** A value of the old input that stays or goes whole. */
interface OldValue extends Position {
  readonly value: unknown;
  readonly bytes: number;
}

/** How many bytes of JSON a session's cookie may hold beside the response's other headers. */
export function cookieLimit(exchange: Exchange, location = ''): number {
  let free = PROXY_HEADER_BYTES - LATE_HEADER_BYTES - location.length;
  for (const [name, values] of Object.entries(exchange.responseHeaders ?? {})) {
    for (const value of [values].flat()) free -= `${name}: ${value}\r\n`.length;
  }
  // Headers that are too long already show that no such proxy stands in front.
  return free < 0 ? COOKIE_BYTES : Math.min(COOKIE_BYTES, Math.floor(free * 0.75));
}

/** How many more bytes a session in a cookie can take. */
export function roomInCookie(exchange: Exchange, session: DataMap): number {
  return cookieLimit(exchange) - bytesOf(session);
}

/**
 * Shrinks flash data until the session fits into a cookie, which a browser would otherwise drop whole.
 * Old input gives way first, largest value first; then all but the first message of each field; then the last fields.
 */
export function fitCookie(flash: FlashData, session: DataMap, limit = COOKIE_BYTES): FlashData {
  const used = bytesOf({ ...session, [FLASH_KEY]: 0 });
  const room = limit - used;
  if (bytesOf(flash) <= room) return flash;
  const errorsOnly = { ...flash, old: {} };
  const errorBytes = bytesOf(errorsOnly);
  if (errorBytes <= room) return fitOldInput(flash, room);
  const errorRoom = Math.min(COOKIE_BYTES - used, Math.max(room, ERROR_BYTES));
  return errorBytes <= errorRoom ? errorsOnly : fitErrors(errorsOnly, errorRoom);
}

function fitOldInput(flash: FlashData, room: number): FlashData {
  const values = listValues(flash.old, undefined, room, []);
  const smallestFirst = values.toSorted((left, right) => left.bytes - right.bytes).slice(0, room);
  const candidates = new Set(smallestFirst);
  const inOrder = values.filter((value) => candidates.has(value));
  return largestThatFits(smallestFirst.length, room, (count) => {
    const kept = new Set(smallestFirst.slice(0, count));
    return { ...flash, old: assemble(inOrder.filter((value) => kept.has(value))) };
  });
}

function fitErrors(flash: FlashData, room: number): FlashData {
  const bags = Object.entries(flash.errors).map(([name, errors]) => {
    const fields = Object.keys(errors).slice(0, room);
    return { name, firsts: fields.map((field) => [field, [errors[field]?.[0]?.slice(0, SHORT_TEXT) ?? '']]) };
  });
  return largestThatFits(room, room, (count) => ({
    ...flash,
    page: flash.page.slice(0, SHORT_TEXT),
    errors: Object.fromEntries(bags.map(({ name, firsts }) => [name, Object.fromEntries(firsts.slice(0, count))])),
  }));
}

/** The candidate with the highest count that fits, by bisection. */
function largestThatFits(most: number, room: number, make: (count: number) => FlashData): FlashData {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (bytesOf(make(middle)) <= room) low = middle;
    else high = middle - 1;
  }
  return make(low);
}

/** Lists the values that could fit. A list of plain values, such as ticked boxes, is one value. */
function listValues(container: DataMap, parent: Position | undefined, room: number, found: OldValue[]): OldValue[] {
  for (const key of keysOf(container)) {
    // Each earlier item of a list takes two bytes at least, even one that is left out.
    if (typeof key === 'number' && key * 2 > room) break;
    const value = container[key];
    if (Array.isArray(value) ? value.some(isContainer) : isContainer(value)) {
      listValues(value as DataMap, { parent, key }, typeof key === 'number' ? room - key * 2 : room, found);
    } else {
      found.push({ parent, key, value, bytes: bytesOf(value) });
    }
  }
  return found;
}

/** Puts values back in their places. A number as a key stands for an index of a list. */
function assemble(values: readonly OldValue[]): DataMap {
  const root = {};
  const containers = new Map<Position, object>();
  const place = ({ parent, key }: Position, value: unknown): void => {
    if (parent && !containers.has(parent)) {
      containers.set(parent, typeof key === 'number' ? [] : {});
      place(parent, containers.get(parent));
    }
    const property = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(parent ? containers.get(parent) : root, key, property);
  };
  for (const position of values) place(position, position.value);
  return root;
}

/** The size as JSON. Text that is too long for any cookie is not measured exactly. */
function bytesOf(value: unknown): number {
  const json = JSON.stringify(value);
  return json.length > COOKIE_BYTES || !/[^ -~]/.test(json) ? json.length : encoder.encode(json).length;
}
