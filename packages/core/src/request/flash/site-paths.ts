import { type Exchange, headerOf } from '../http/exchange.js';

/** Stands in for the site's origin, which is not needed: locations on the site are sent as paths. */
const SITE = 'http://site.invalid';

/** The name that a proxy gives its upstream: a single label, an IP address, or anything with a port. */
const UPSTREAM_HOST = /^(?:[^.]+|[\d.]+|.*:\d+)$/;

const PREFIX = /^(?:\/[\w.~%-]{1,100}){1,10}/;

/** The site's first page, as the browser knows it. */
export function homePage(exchange: Exchange): string {
  return pathOf(new URL(`${SITE}${forwardedPrefix(exchange)}/`));
}

/** The path and query of this request, with the prefix that a proxy says it has stripped. */
export function currentPage(exchange: Exchange): string {
  const url = URL.parse(exchange.url.startsWith('/') ? SITE + exchange.url : exchange.url);
  if (!url) return homePage(exchange);
  const prefix = forwardedPrefix(exchange);
  return `${url.pathname}/`.startsWith(`${prefix}/`) ? pathOf(url) : pathOf(new URL(SITE + prefix + pathOf(url)));
}

/** The page that sent this request, if that is on this site. htmx names it whatever the referrer policy is. */
export function referringPage(exchange: Exchange): string | undefined {
  const url = referrerOf(exchange);
  return url && !url.pathname.startsWith('//') && isOnSite(exchange, url) ? pathOf(url) : undefined;
}

/** A location of the app's own choice, as it is sent: a path where it is relative, and otherwise the whole URL. */
export function resolveLocation(exchange: Exchange, location: string): string {
  const url = new URL(location, SITE + currentPage(exchange));
  return url.origin === SITE ? pathOf(url) + url.hash : url.href;
}

/** The path and query that following a location from a page would ask for, unless that is on another site. */
export function pageOnSite(exchange: Exchange, location: string, page = currentPage(exchange)): string | undefined {
  const url = URL.parse(location, SITE + page);
  return url && isOnSite(exchange, url) ? pathOf(url) : undefined;
}

/** Whether following a location asks for this very request. With a query, an equal end of the path is proof enough. */
export function leadsHere(exchange: Exchange, location: string): boolean {
  const here = currentPage(exchange);
  return here.includes('?') ? mayLeadHere(exchange, location) : pageOnSite(exchange, location) === here;
}

/** Whether following a location could ask for this very request, since a proxy may strip a prefix and not say so. */
export function mayLeadHere(exchange: Exchange, location: string): boolean {
  const page = pageOnSite(exchange, location);
  if (page === undefined) return false;
  const there = new URL(SITE + page);
  const here = new URL(SITE + currentPage(exchange));
  if (there.search !== here.search) return false;
  // Stripping `/shop` from `/shop?q=` leaves `/?q=`.
  return there.pathname.endsWith(here.pathname) || (here.search !== '' && `${there.pathname}/`.endsWith(here.pathname));
}

/** These headers need no trust: whatever they say, only a path is sent back. */
function isOnSite(exchange: Exchange, url: URL): boolean {
  // This comes first, because a `blob:` URL has the origin of the URL that is its path.
  if (url.protocol !== 'http:' && url.protocol !== 'https:') return false;
  if (url.origin === SITE) return true;
  const host = headerOf(exchange, ':authority') ?? headerOf(exchange, 'host') ?? URL.parse(exchange.url)?.host;
  const forwarded = forwardedHost(exchange);
  // nginx's `$host` has no port.
  const isHost = (name: string | undefined): boolean =>
    name !== undefined && (name === url.hostname || URL.parse(`${url.protocol}//${name}`)?.host === url.host);
  if (isHost(host) || isHost(forwarded)) return true;

  // A proxy may have replaced the host. Then only the browser can tell that the referring page is on this site.
  if (url.origin !== referrerOf(exchange)?.origin) return false;
  const relation = headerOf(exchange, 'sec-fetch-site');
  if (relation !== undefined) return relation === 'same-origin';
  // Over plain HTTP it does not, so a form's origin is believed where the host is clearly not a public one.
  const isUpstream = forwarded === undefined && UPSTREAM_HOST.test(host ?? '');
  return url.protocol === 'http:' && isUpstream && headerOf(exchange, 'origin') === url.origin;
}

function referrerOf(exchange: Exchange): URL | null {
  const referrer = headerOf(exchange, 'hx-current-url') ?? headerOf(exchange, 'referer') ?? '';
  return URL.parse(referrer, referrer.startsWith('/') ? SITE : undefined);
}

/** The host that the first proxy was asked for. */
function forwardedHost(exchange: Exchange): string | undefined {
  const firstOf = (name: string): string | undefined => headerOf(exchange, name)?.split(',', 1)[0]?.trim();
  return firstOf('x-forwarded-host') ?? /\bhost="?([^";]+)/i.exec(firstOf('forwarded') ?? '')?.[1];
}

function forwardedPrefix(exchange: Exchange): string {
  return PREFIX.exec(headerOf(exchange, 'x-forwarded-prefix') ?? '')?.[0] ?? '';
}

/** One leading slash only, because a browser reads `//name` as another site. */
function pathOf(url: URL): string {
  return url.pathname.replace(/^\/+/, '/') + url.search;
}
