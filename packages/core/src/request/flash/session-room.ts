import type { Exchange, Session } from '../http/exchange.js';
import { FLASH_KEY } from './flash-data.js';

/** The JSON that fits into a cookie of 4,096 bytes as Base64, with room for a name, attributes and an expiry. */
const COOKIE_BYTES = 2850;

/** nginx answers 502 where a response's headers together are longer. */
const PROXY_HEADER_BYTES = 4096;

/** What is added later: the status line, `Date` and the like, and the cookie's name, attributes and signature. */
const LATE_HEADER_BYTES = 580;

/** The room that errors get in a cookie however long the other headers are. */
const MIN_ERROR_BYTES = 500;

/** Errors have a bound of their own, because a short request can cause a great many. */
const STORE_ROOM: Room = { total: 1_000_000, errors: 32_000 };

/** How many bytes of JSON flash data may take: in all, and without its old input. */
export interface Room {
  readonly total: number;
  readonly errors: number;
}

/** The room that a session has for flash data, in a response that redirects to `location`. */
export function roomIn(exchange: Exchange, { data, inCookie }: Session, location = ''): Room {
  if (!inCookie) return STORE_ROOM;
  const used = bytesOf({ ...data, [FLASH_KEY]: 0 });
  const total = cookieLimit(exchange, location) - used;
  return { total, errors: Math.min(COOKIE_BYTES - used, Math.max(total, MIN_ERROR_BYTES)) };
}

/** A value's size as JSON in UTF-8. */
export function bytesOf(value: unknown): number {
  const json = JSON.stringify(value);
  return /[^ -~]/.test(json) ? new TextEncoder().encode(json).length : json.length;
}

function cookieLimit(exchange: Exchange, location: string): number {
  let free = PROXY_HEADER_BYTES - LATE_HEADER_BYTES - location.length;
  for (const [name, values] of Object.entries(exchange.responseHeaders ?? {})) {
    for (const value of [values].flat()) free -= `${name}: ${value}\r\n`.length;
  }
  // Headers that are too long already show that no such proxy stands in front.
  return free < 0 ? COOKIE_BYTES : Math.min(COOKIE_BYTES, Math.floor(free * 0.75));
}
