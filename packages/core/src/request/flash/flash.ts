import { defaultFactory } from '../../validator/factory.js';
import { isBackground, isInertia, isPrefetch, wantsPage } from '../http/client.js';
import { type Exchange, headerOf, responseHeaderOf, type Session } from '../http/exchange.js';
import { fitFlash, fitsWhole } from './fit-flash.js';
import { FLASH_KEY, type FlashData, parseFlashData } from './flash-data.js';
import { setFlashLocals } from './flash-locals.js';
import { lossNotice } from './loss-notices.js';
import { rememberWayBack } from './redirect-target.js';
import { roomIn } from './session-room.js';
import { mayLeadHere, pageOnSite } from './site-paths.js';

/** The cure for a missing session, as the end of a message. */
export const MOUNT_A_SESSION = 'Mount a session middleware (express-session, cookie-session or koa-session) first.';

/** How much of a request's header goes into flash data. */
export const MAX_HEADER_KEPT = 200;

/** The flash data that a request took out of its session, by `req` or `ctx`. */
const taken = new WeakMap<object, FlashData>();

/** The requests in which `flash()` found no session. That is no mistake yet: a store may be down. */
const sessionless = new WeakSet<object>();

/**
 * Gives the views `errors`, `old()` and `firstError()`. Only a page that someone will see uses the flash data up.
 * It tells whether `saveTakenFlash()` is due now, and `passFlashOn()` before the response leaves.
 */
export function shareFlash(exchange: Exchange): boolean {
  const { session } = exchange;
  if (session) sessionless.delete(exchange.owner);
  else sessionless.add(exchange.owner);
  if (session?.data[FLASH_KEY] !== undefined) take(exchange, session);

  const flash = taken.get(exchange.owner);
  setFlashLocals(exchange.locals, flash);
  if (flash) return true;
  return session !== undefined && exchange.method === 'GET' && 'responseHeaders' in exchange && wantsPage(exchange);
}

/** Writes a session that does not write itself, where this request has used its flash data up. */
export function saveTakenFlash(exchange: Exchange): Promise<void> | undefined {
  const session = taken.has(exchange.owner) ? exchange.session : undefined;
  return session?.manualSave ? session.save?.() : undefined;
}

/**
 * Prepares the session for the next request, once the response's status and headers are known. A page, or a form in the
 * `body`, is remembered as the way back. A response that shows nothing hands its flash data on to the next page on this
 * site, which also ends the loop in which a redirect leads back to a GET that fails. The response must wait for a
 * promise that this returns.
 */
export function passFlashOn(
  exchange: Exchange,
  status: number,
  location: unknown,
  body = exchange.pendingBody,
): Promise<void> | undefined {
  const { session } = exchange;
  if (!session || exchange.method !== 'GET') return undefined;
  if (status === 200 || status === 304) {
    const needsSave = rememberWayBack(exchange, session, body) && session.manualSave && !exchange.responded;
    return needsSave ? session.save?.() : undefined;
  }
  const flash = taken.get(exchange.owner);
  if (!flash || session.data[FLASH_KEY] !== undefined) return undefined;
  const page = nextPage(exchange, status, location);
  if (page === undefined) return undefined;
  const next = { ...flash, page };
  const room = roomIn(exchange, session, page);
  const notice = isInertia(exchange) ? undefined : lossNotice(defaultFactory);
  return storeFlash(exchange, session, fitsWhole(next, room) ? next : fitFlash(next, room, notice));
}

/** Puts flash data that fits into the session. The promise resolves once the next request will find it there. */
export function storeFlash(exchange: Exchange, session: Session, flash: FlashData): Promise<void> | undefined {
  if (sessionless.has(exchange.owner)) {
    throw new Error(
      "flash() ran before the session's middleware, so no page could show a form's errors. Mount it after the session.",
    );
  }
  session.data[FLASH_KEY] = flash;
  return session.save?.();
}

/** Whether this request is the one that a failed form was redirected to. */
export function followsFailure(exchange: Exchange, session: Session): boolean {
  const flash = taken.get(exchange.owner) ?? parseFlashData(session.data[FLASH_KEY]);
  return flash !== undefined && mayLeadHere(exchange, flash.page);
}

/** The `Accept` header as flash data keeps it. */
export function acceptOf(exchange: Exchange): string | undefined {
  return headerOf(exchange, 'accept')?.slice(0, MAX_HEADER_KEPT);
}

/** Inertia's 409 has the browser load the page again, as after a change of the assets. */
function nextPage(exchange: Exchange, status: number, location: unknown): string | undefined {
  if (status === 409 && isInertia(exchange)) {
    const target = responseHeaderOf(exchange, 'x-inertia-location') || responseHeaderOf(exchange, 'x-inertia-redirect');
    return pageOnSite(exchange, target);
  }
  return status >= 300 && status < 400 && typeof location === 'string' ? pageOnSite(exchange, location) : undefined;
}

function take(exchange: Exchange, session: Session): void {
  const flash = parseFlashData(session.data[FLASH_KEY]);
  if (!isSeen(exchange, session, flash)) return;
  if (flash) taken.set(exchange.owner, flash);
  delete session.data[FLASH_KEY];
}

function isSeen(exchange: Exchange, session: Session, flash: FlashData | undefined): boolean {
  if (exchange.method === 'HEAD' || isPrefetch(exchange)) return false;
  // A script that submits a form follows the redirect itself, and must get the errors.
  if (wantsPage(exchange)) return !isBackground(exchange) || followsFailure(exchange, session);
  // So must a client that the app chose to redirect, and a test client. Whatever a browser loads, it sends `Accept`.
  const accept = acceptOf(exchange);
  return (accept === undefined || accept === flash?.accept) && followsFailure(exchange, session);
}
