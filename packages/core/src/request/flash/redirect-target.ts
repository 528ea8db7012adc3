import { type Exchange, headerOf } from '../http/exchange.js';

/** Stands in for the site's origin, which is not needed: locations on the site are sent as paths. */
const SITE = 'http://site.invalid';

/** Where "back" is: the app's own choice, else a `Referer` on this site, else `/`. */
export function redirectTarget(exchange: Exchange, chosen: string | undefined): string {
  if (!chosen) return refererPath(exchange) ?? '/';
  const url = new URL(chosen, SITE + currentPage(exchange));
  return url.origin === SITE ? pathOf(url) + url.hash : url.href;
}

/** The path and query of this request, spelt as `redirectTarget()` would spell them. */
function currentPage(exchange: Exchange): string {
  const url = parseUrl(exchange.url.startsWith('/') ? SITE + exchange.url : exchange.url);
  return url ? pathOf(url) : '/';
}

/** The path and query that following a location would ask for, unless that is on another site. */
export function pageOnSite(exchange: Exchange, location: string): string | undefined {
  const url = parseUrl(location, SITE + currentPage(exchange));
  return url && (url.origin === SITE || isOnSite(exchange, url)) ? pathOf(url) : undefined;
}

/** Whether following a location would ask for the address of this very request. */
export function leadsHere(exchange: Exchange, location: string): boolean {
  return pageOnSite(exchange, location) === currentPage(exchange);
}

function refererPath(exchange: Exchange): string | undefined {
  const referer = headerOf(exchange, 'referer') ?? '';
  const url = parseUrl(referer, referer.startsWith('/') ? SITE : undefined);
  if (!url || url.pathname.startsWith('//')) return undefined;
  return url.origin === SITE || isOnSite(exchange, url) ? pathOf(url) : undefined;
}

/** A forwarded host needs no trust here: whatever it says, only a path is sent back. */
function isOnSite(exchange: Exchange, url: URL): boolean {
  const hosts = [headerOf(exchange, 'host'), headerOf(exchange, 'x-forwarded-host')?.split(',')[0]?.trim()];
  return (
    /^https?:$/.test(url.protocol) && hosts.some((host) => parseUrl(`${url.protocol}//${host}`)?.host === url.host)
  );
}

/** One leading slash only, because a browser reads `//name` as another site. */
function pathOf(url: URL): string {
  return url.pathname.replace(/^\/+/, '/') + url.search;
}

function parseUrl(text: string, base?: string): URL | undefined {
  return URL.canParse(text, base) ? new URL(text, base) : undefined;
}
