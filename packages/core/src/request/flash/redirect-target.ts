import { isPageLoad } from '../http/client.js';
import { type Exchange, responseHeaderOf, type Session } from '../http/exchange.js';
import { formSource, isPartial, rememberForms } from './loaded-forms.js';
import { roomIn } from './session-room.js';
import { currentPage, homePage, pageOnSite, referringPage, resolveLocation } from './site-paths.js';

/** The session's key for the last page that it loaded, where that page's forms will not name it in `Referer`. */
const LAST_PAGE_KEY = 'formrequest_page';

/** A longer address is remembered without its query. */
const MAX_PAGE_LENGTH = 1000;

/** The referrer policies that keep a page's path from its own site, and those that give it. */
const WITHHOLDING = ['no-referrer', 'origin', 'strict-origin'];
const GIVING = /^(?:no-referrer-when-downgrade|(?:strict-)?origin-when-cross-origin|same-origin|unsafe-url)$/;

/** Where "back" is: the app's own choice, else where the form was loaded from, else the page that it stands in. */
export function redirectTarget(exchange: Exchange, session: Session, chosen: string | undefined): string {
  if (chosen) return resolveLocation(exchange, chosen);
  return formSource(exchange) ?? visitorsPage(exchange, session);
}

/** The page in the visitor's window: the referring page, else the last page loaded, else the first page. */
function visitorsPage(exchange: Exchange, session: Session): string {
  const referring = referringPage(exchange);
  // Some policies cut every `Referer` down to the origin.
  if (referring !== undefined && referring !== '/') return referring;
  const last = session.data[LAST_PAGE_KEY];
  return (typeof last === 'string' ? pageOnSite(exchange, last) : undefined) ?? referring ?? homePage(exchange);
}

/**
 * Notes the way back to a response that is being sent: for the forms that Turbo or htmx will put into the visitor's
 * page, and for a page that its referrer policy hides. Any other page has an earlier one forgotten.
 * It gives whether the session changed, which it never does on a site without such a policy.
 */
export function rememberWayBack(exchange: Exchange, session: Session, body: unknown): boolean {
  if (typeof body === 'string' && isPartial(exchange) && !exchange.responded && isPrivatePage(exchange)) {
    rememberForms(exchange, body, visitorsPage(exchange, session));
  }
  const last = session.data[LAST_PAGE_KEY];
  const isHidden = withholdsPath(responseHeaderOf(exchange, 'referrer-policy'));
  if ((!isHidden && last === undefined) || !isPageLoad(exchange) || !isPrivatePage(exchange)) return false;
  const page = isHidden ? storablePage(exchange, session) : undefined;
  if (page === last) return false;
  if (page === undefined) delete session.data[LAST_PAGE_KEY];
  else session.data[LAST_PAGE_KEY] = page;
  return true;
}

/** Of several policies, a browser follows the last that it knows. */
function withholdsPath(header: string): boolean {
  if (header === '') return false;
  const policies = header.split(',').map((policy) => policy.trim().toLowerCase());
  return WITHHOLDING.includes(policies.findLast((policy) => WITHHOLDING.includes(policy) || GIVING.test(policy)) ?? '');
}

/** A download is no page, and a response that shared caches keep must not get a session cookie. Inertia sends JSON. */
function isPrivatePage(exchange: Exchange): boolean {
  const caching = responseHeaderOf(exchange, 'cache-control');
  return (
    /^$|html|^application\/json/i.test(responseHeaderOf(exchange, 'content-type')) &&
    !/^attachment/i.test(responseHeaderOf(exchange, 'content-disposition')) &&
    !/s-maxage=[1-9]|^(?=.*public).*max-age=[1-9]/i.test(caching)
  );
}

function storablePage(exchange: Exchange, session: Session): string | undefined {
  const room = roomIn(exchange, { ...session, data: { ...session.data, [LAST_PAGE_KEY]: '' } }).total;
  const page = currentPage(exchange);
  return [page, page.replace(/\?.*/, '')].find(({ length }) => length <= Math.min(room, MAX_PAGE_LENGTH));
}
