import { isContainer } from '../../values/containers.js';
import type { Exchange } from '../http/exchange.js';
import { formatOf } from './read-input.js';

/** Unless an app has set another limit, qs and Node's `querystring` drop all further parameters in silence. */
const LIMIT = 1000;

/** What to say of a form or a query that was cut. It speaks to both people who can mend it. */
export const TOO_MANY_PARAMETERS = `The parser stopped reading the form or the query at ${LIMIT} values. Send fewer, send JSON, or raise its limit.`;

/** Whether a parser stopped at its limit. Without the form's text, one that has just so many values counts as cut. */
export function isCut(exchange: Exchange): boolean {
  const { url } = exchange;
  if (url.length > LIMIT && isOverLimit(url.slice(url.indexOf('?') + 1 || url.length), exchange.query)) return true;
  if (formatOf(exchange) !== 'form') return false;
  const { rawBody, body } = exchange;
  if (rawBody === null) return countValues(body) === LIMIT;
  return rawBody !== undefined && rawBody.length > LIMIT && isOverLimit(rawBody, body);
}

function isOverLimit(text: string, parsed: unknown): boolean {
  let end = 0;
  for (let count = 0; count < LIMIT; count++) {
    end = text.indexOf('&', end) + 1;
    if (end === 0) return false;
  }
  return /[^&]/.test(text.slice(end)) && countValues(parsed) <= LIMIT;
}

/** It stops counting beyond the limit. */
function countValues(parsed: unknown): number {
  const pending = [parsed];
  let count = 0;
  while (pending.length > 0 && count <= LIMIT) {
    const value = pending.pop();
    if (isContainer(value)) for (const child of Object.values(value)) pending.push(child);
    else count++;
  }
  return count;
}
