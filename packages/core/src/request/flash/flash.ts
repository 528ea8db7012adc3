import { parsePattern, readPath } from '../../values/path.js';
import { warnOnce } from '../../values/warn-once.js';
import { isBackground, isPrefetch, wantsPage } from '../http/client.js';
import { type Exchange, headerOf, type Session } from '../http/exchange.js';
import { ErrorBags } from './error-bags.js';
import { fitCookie } from './fit-cookie.js';
import { FLASH_KEY, type FlashData, parseFlashData } from './flash-data.js';
import { leadsHere, pageOnSite } from './redirect-target.js';

/** What `flash()` gives every view. */
export interface FlashLocals {
  /** The errors of the form that failed just before. */
  errors: ErrorBags;
  /** That form's input at a dotted path, or the fallback where there is none. */
  old(key: string, fallback?: unknown): unknown;
}

/** The cure for a missing session, as the end of a message. */
export const MOUNT_A_SESSION = 'Mount a session middleware (express-session, cookie-session or koa-session) first.';

/** The flash data that a request took out of its session, by `req` or `ctx`. */
const taken = new WeakMap<object, FlashData>();

/**
 * Gives the views `errors` and `old()`. Only a page that someone will see uses the flash data up.
 * It tells whether this request did, and then `passFlashOn()` is due before the response leaves.
 */
export function shareFlash(exchange: Exchange): boolean {
  const { session, locals } = exchange;
  if (!session) warnOnce(`flash() found no session, so errors and old input stay empty. ${MOUNT_A_SESSION}`);
  else if (session.data[FLASH_KEY] !== undefined) take(exchange, session);

  const flash = taken.get(exchange.owner);
  locals.errors = new ErrorBags(flash?.errors ?? {});
  locals.old = (key: string, fallback?: unknown): unknown => {
    const value = readPath(flash?.old, parsePattern(key));
    return value === undefined ? fallback : value;
  };
  return flash !== undefined;
}

/**
 * A page that only redirects has shown nothing, so its flash data goes on to the next one on this site.
 * That also ends the loop in which such a page leads back to a GET that fails.
 */
export function passFlashOn(exchange: Exchange, status: number, location: unknown): Promise<void> | undefined {
  const { session, method } = exchange;
  const flash = taken.get(exchange.owner);
  const isRedirect = method === 'GET' && status >= 300 && status < 400 && typeof location === 'string';
  const page = isRedirect ? pageOnSite(exchange, location) : undefined;
  if (!flash || !page || !session || session.data[FLASH_KEY] !== undefined) return undefined;
  return storeFlash(session, { ...flash, page });
}

/** Puts flash data into the session, and resolves once the next request will find it there. */
export async function storeFlash(session: Session, flash: FlashData): Promise<void> {
  session.data[FLASH_KEY] = session.inCookie ? fitCookie(flash, session.data) : flash;
  await session.save?.();
}

/** Whether this request is the one that a failed form was redirected to. */
export function followsFailure(exchange: Exchange, session: Session): boolean {
  const flash = taken.get(exchange.owner) ?? parseFlashData(session.data[FLASH_KEY]);
  return flash !== undefined && leadsHere(exchange, flash.page);
}

function take(exchange: Exchange, session: Session): void {
  if (!isSeen(exchange, session)) return;
  const flash = parseFlashData(session.data[FLASH_KEY]);
  if (flash) taken.set(exchange.owner, flash);
  delete session.data[FLASH_KEY];
}

function isSeen(exchange: Exchange, session: Session): boolean {
  if (exchange.method === 'HEAD' || isPrefetch(exchange)) return false;
  // A script that submits a form follows the redirect itself, and must get the errors.
  if (wantsPage(exchange)) return !isBackground(exchange) || followsFailure(exchange, session);
  // So must a test client. Whatever a browser loads, it sends `Accept`.
  return headerOf(exchange, 'accept') === undefined && followsFailure(exchange, session);
}
