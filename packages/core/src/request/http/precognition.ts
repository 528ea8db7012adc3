import type { Refusal } from '../../validator/error-format.js';
import { RefusalError } from './exceptions.js';
import { type Exchange, headerOf, type Reply } from './exchange.js';

/** A `*` that is only part of a segment, as in `na*e`. Each such pattern must be tried on every field. */
const PARTIAL_WILDCARD = /[^.]\*|\*[^.]/;
const MAX_PARTIAL_WILDCARDS = 32;

/** The answer to a precognitive request whose input is valid. */
export const PRECOGNITION_SUCCESS: Reply = { status: 204, headers: { 'Precognition-Success': 'true' } };

/** The answer of a route that has not opted in. Running its handler would act on a form that was never submitted. */
export const PRECOGNITION_REFUSED: Refusal = {
  status: 400,
  kind: 'precognition',
  message: 'This route does not answer Precognition requests. Set precognitive = true on its request class.',
  issues: [],
};

/** Whether the client only asks if its input would pass. */
export function isPrecognitive(exchange: Exchange): boolean {
  return exchange.headers.precognition === 'true';
}

/**
 * The fields, wildcards allowed, that a precognitive client asks about; `undefined` where it asks about all.
 * It ends the request with a 400 where they would be costly to match.
 */
export function fieldsToValidate(exchange: Exchange): string[] | undefined {
  const fields = headerOf(exchange, 'precognition-validate-only')
    ?.split(',')
    .map((field) => field.trim())
    .filter((field) => field !== '');
  if (!fields || fields.filter((field) => PARTIAL_WILDCARD.test(field)).length <= MAX_PARTIAL_WILDCARDS) return fields;
  const message = `Precognition-Validate-Only may hold at most ${MAX_PARTIAL_WILDCARDS} fields with a * inside a name.`;
  throw new RefusalError({ ...PRECOGNITION_REFUSED, message });
}

/** Sets the header that the client insists on. An error carries it too, since Koa drops all other headers for one. */
export function markPrecognitive(exchange: Exchange, error?: unknown): void {
  if (!exchange.responded) exchange.setHeader('Precognition', 'true');
  if (!(error instanceof Error)) return;
  Reflect.set(error, 'headers', { ...Reflect.get(error, 'headers'), Precognition: 'true' });
}

/** What `precognition()` does before the routes. It gives whether the request is precognitive. */
export function announcePrecognition(exchange: Exchange): boolean {
  if (!isPrecognitive(exchange)) return false;
  exchange.vary('Precognition');
  markPrecognitive(exchange);
  return true;
}
