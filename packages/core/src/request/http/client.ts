import Negotiator from 'negotiator';
import { type Exchange, headerOf } from './exchange.js';

const HTML_FIRST = /^\s*text\/html\s*(?:[;,]|$)/i;

/** Whether the client is Inertia, whose visits are scripted requests that behave like page loads. */
function isInertia(exchange: Exchange): boolean {
  return headerOf(exchange, 'x-inertia') !== undefined;
}

/** Whether the client shows pages: Inertia, or one that names `text/html` first and ranks nothing above it. */
export function wantsPage(exchange: Exchange): boolean {
  if (isInertia(exchange)) return true;
  const accept = headerOf(exchange, 'accept') ?? '';
  return HTML_FIRST.test(accept) && new Negotiator({ headers: { accept } }).mediaType()?.toLowerCase() === 'text/html';
}

/** Whether a client gets its errors as JSON, unless a request class says otherwise. */
export function expectsJson(exchange: Exchange): boolean {
  return !wantsPage(exchange);
}

/** Whether a page is being fetched ahead of time, and may never be shown. */
export function isPrefetch(exchange: Exchange): boolean {
  return /prefetch/i.test(headerOf(exchange, 'sec-purpose') ?? headerOf(exchange, 'purpose') ?? '');
}

/** Whether a script or an element made the request, and not the browser's own navigation. */
export function isBackground(exchange: Exchange): boolean {
  if (isInertia(exchange)) return false;
  if (headerOf(exchange, 'x-requested-with') === 'XMLHttpRequest') return true;
  const destination = headerOf(exchange, 'sec-fetch-dest') ?? 'document';
  return !/^(?:document|i?frame)$/.test(destination) && headerOf(exchange, 'sec-fetch-mode') !== 'navigate';
}

/** The locale that suits `Accept-Language` best; `undefined` where the client has no wish that can be met. */
export function negotiateLocale(exchange: Exchange, offered: readonly string[]): string | undefined {
  // A wildcard would pick whichever locale is offered first, where the factory's own is meant.
  const wishes = headerOf(exchange, 'accept-language')?.split(',', 32) ?? [];
  const named = wishes.filter((wish) => !wish.includes('*')).join(',');
  if (named === '') return undefined;
  const tags = offered.map((locale) => locale.replaceAll('_', '-'));
  const best = new Negotiator({ headers: { 'accept-language': named } }).language(tags);
  return best === undefined ? undefined : offered[tags.indexOf(best)];
}
