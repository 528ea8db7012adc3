import { type Exchange, headerOf } from '../http/exchange.js';
import { findForms } from './find-forms.js';
import { currentPage, pageOnSite, referringPage } from './site-paths.js';

// Nothing in a form's request tells that Turbo or htmx loaded the form into its page, or from where. So the response
// that brings the form notes that in a cookie, whose path is the form's action. The session is no place for the note:
// frames load side by side, and each would overwrite what the others wrote.

/** A cookie's name ends in one of this many numbers, which bounds what a browser sends to one action. */
const SLOTS = 16;

const MAX_COOKIE_LENGTH = 500;

/** What one response may add to its headers, of which a proxy takes only so much. */
const MAX_TOTAL_LENGTH = 1500;

const ATTRIBUTES = 'Max-Age=86400; HttpOnly; SameSite=Lax';

/** Whether Turbo or htmx made the request, for a part of the page. */
export function isPartial({ headers }: Exchange): boolean {
  return headers['turbo-frame'] !== undefined || (headers['hx-request'] === 'true' && !headers['hx-boosted']);
}

/** Notes where the forms in a response come from. They will stand in `page`, against which their actions resolve. */
export function rememberForms(exchange: Exchange, html: string, page: string): void {
  const from = currentPage(exchange);
  if (from === page) return;
  const cookies = new Set<string>();
  let room = MAX_TOTAL_LENGTH;
  for (const form of findForms(html, headerOf(exchange, 'turbo-frame'))) {
    const action = pageOnSite(exchange, form.action, page);
    if (action === undefined) continue;
    const start = cookieStart(exchange, form.sender, action);
    // A `;` would end the attribute. A shorter path still covers the action.
    const path = action.replace(/\?.*/, '').replace(/[^/]*;.*/, '');
    const cookie = `${start}${encodeURIComponent(from)}; Path=${path}; ${ATTRIBUTES}`;
    if (cookies.has(cookie) || cookie.length > Math.min(room, MAX_COOKIE_LENGTH)) continue;
    cookies.add(cookie);
    room -= cookie.length;
  }
  const earlier = [exchange.responseHeaders?.['set-cookie'] ?? []].flat().map(String);
  if (cookies.size > 0) exchange.setHeader('Set-Cookie', [...new Set([...earlier, ...cookies])]);
}

/** The address from which the form that sent this request was loaded into its page, if it was. */
export function formSource(exchange: Exchange): string | undefined {
  const sender = senderOf(exchange);
  if (sender === undefined) return undefined;
  const start = cookieStart(exchange, sender, currentPage(exchange));
  const cookie = headerOf(exchange, 'cookie')
    ?.split(/; */)
    .find((each) => each.startsWith(start));
  const from = new URLSearchParams(cookie).get('from');
  return from ? pageOnSite(exchange, from) : undefined;
}

/** htmx names the element that sends a request, if it has an id. Turbo names the frame that the response is for. */
function senderOf(exchange: Exchange): string | undefined {
  if (exchange.method === 'GET') return undefined;
  if (headerOf(exchange, 'hx-request') === 'true') return headerOf(exchange, 'hx-trigger') ?? '';
  return headerOf(exchange, 'turbo-frame') ?? (headerOf(exchange, 'x-turbo-request-id') && '_top');
}

/** A form's cookie, up to the address. The page counts without its query, which a filter beside the form may change. */
function cookieStart(exchange: Exchange, sender: string, action: string): string {
  const page = referringPage(exchange)?.replace(/\?.*/, '') ?? '';
  const form = String(new URLSearchParams({ page, sender, action }));
  const slot = [...form].reduce((hash, character) => (hash * 31 + character.charCodeAt(0)) % 65_521, 0) % SLOTS;
  return `formrequest_form${slot}=${form}&from=`;
}
