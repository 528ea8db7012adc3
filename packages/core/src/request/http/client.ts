import Negotiator from 'negotiator';
import { type Exchange, headerOf } from './exchange.js';

/** How much of `Accept` is read. Browsers send a fifth of it. */
const MAX_HEADER_LENGTH = 1024;

/** HTML, or Turbo's kind of it, as the first type. The group is `;` where it has parameters. */
const HTML_FIRST = /^\s*text\/(?:vnd\.turbo-stream\.)?html\s*(?:(;)|,|$)/i;

/** Whether the client is Inertia, whose visits are scripted requests that behave like page loads. */
export function isInertia(exchange: Exchange): boolean {
  return exchange.headers['x-inertia'] !== undefined;
}

/** Whether the client shows pages: Inertia, htmx, or one that names HTML first and ranks nothing above it. */
export function wantsPage(exchange: Exchange): boolean {
  if (isInertia(exchange)) return true;
  const accept = headerOf(exchange, 'accept')?.slice(0, MAX_HEADER_LENGTH) ?? '*/*';
  if (accept === '*/*') return exchange.headers['hx-request'] === 'true';
  const first = HTML_FIRST.exec(accept);
  if (!first?.[1]) return first !== null;
  return HTML_FIRST.test(new Negotiator({ headers: { accept } }).mediaType() ?? '');
}

/** Whether a client gets its errors as JSON, unless a request class says otherwise. */
export function expectsJson(exchange: Exchange): boolean {
  return !wantsPage(exchange);
}

/** Whether a page is being fetched ahead of time, and may never be shown. Turbo's header has the `x-`. */
export function isPrefetch({ headers }: Exchange): boolean {
  return /prefetch/i.test(String(headers['sec-purpose'] ?? headers['x-sec-purpose'] ?? headers.purpose ?? ''));
}

/** Whether a script or an element made the request, for something other than a whole page. */
export function isBackground(exchange: Exchange): boolean {
  const { headers } = exchange;
  if (isInertia(exchange)) return false;
  if (headers['x-turbo-request-id'] !== undefined) return headers['turbo-frame'] !== undefined;
  if (headers['hx-request'] === 'true') return !headers['hx-boosted'] && !headers['hx-history-restore-request'];
  if (headers['x-requested-with'] === 'XMLHttpRequest') return true;
  const destination = headerOf(exchange, 'sec-fetch-dest') ?? 'document';
  return !/^(?:document|i?frame)$/.test(destination) && headers['sec-fetch-mode'] !== 'navigate';
}

/** Whether the answer to this request becomes the page in the visitor's window. */
export function isPageLoad(exchange: Exchange): boolean {
  if (!wantsPage(exchange) || isBackground(exchange) || isPrefetch(exchange)) return false;
  return /^(?:document|empty)$/.test(headerOf(exchange, 'sec-fetch-dest') ?? 'document');
}
