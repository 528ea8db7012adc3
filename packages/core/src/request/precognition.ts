import { type Exchange, headerOf, type Reply } from './exchange.js';

/** The answer to a precognitive request whose input is valid. */
export const PRECOGNITION_SUCCESS: Reply = { status: 204, headers: { 'Precognition-Success': 'true' } };

/** The answer of a route that has not opted in. Running its handler would act on a form that was never submitted. */
export const PRECOGNITION_REFUSED: Reply = {
  status: 400,
  body: { message: 'This route does not answer Precognition requests. Set precognitive = true on its request class.' },
};

/** Whether the client only asks if its input would pass. */
export function isPrecognitive(exchange: Exchange): boolean {
  return exchange.incoming.headers.precognition === 'true';
}

/** The fields, wildcards allowed, that a precognitive client asks about; `undefined` where it asks about all. */
export function fieldsToValidate(exchange: Exchange): string[] | undefined {
  return headerOf(exchange, 'precognition-validate-only')
    ?.split(',')
    .map((field) => field.trim())
    .filter((field) => field !== '');
}

/** Keeps the header on an error's response: the client insists on it, and Koa drops all headers but an error's own. */
export function markPrecognitive(error: object): void {
  Reflect.set(error, 'headers', { ...Reflect.get(error, 'headers'), Precognition: 'true' });
}
