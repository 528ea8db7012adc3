import type { Refusal } from '../../validator/error-format.js';
import { andThen } from '../../values/thenable.js';
import type { FormRequest, State } from '../class/form-request.js';
import { type Exchange, headerOf, type Reply } from '../http/exchange.js';
import { isPrecognitive, markPrecognitive, PRECOGNITION_REFUSED } from '../http/precognition.js';
import { type BodyState, bodyStateOf } from '../input/body-state.js';
import { TOO_MUCH_NESTING } from '../input/nesting.js';
import { TOO_MANY_PARAMETERS } from '../input/parameter-limit.js';
import { jsonReply } from '../response/json-reply.js';

/** The status and message for each state of a body that cannot be judged. */
const BODY_REFUSALS: Record<
  Exclude<BodyState, 'parsed'>,
  (exchange: Exchange) => Pick<Refusal, 'status' | 'message'>
> = {
  unread: (exchange) => ({ status: 415, message: unreadBody(exchange) }),
  mislabelled: () => ({
    status: 415,
    message: 'The body is JSON, but its Content-Type is that of a form. Send it as application/json.',
  }),
  cut: () => ({ status: 413, message: TOO_MANY_PARAMETERS }),
  partial: () => ({ status: 400, message: 'Only a part of the request arrived. Send it again.' }),
};

/** The answer to an HTTP request that a form request cannot judge; `undefined` for any other. */
export function refuseUnfit(
  request: FormRequest,
  { exchange, input }: State,
): Reply | undefined | Promise<Reply | undefined> {
  if (request.precognitive) exchange.vary('Precognition');
  if (isPrecognitive(exchange)) {
    markPrecognitive(exchange);
    if (!request.precognitive) return jsonReply(exchange, PRECOGNITION_REFUSED);
  }
  if (input.nestsTooMuch)
    return jsonReply(exchange, { status: 413, message: TOO_MUCH_NESTING, kind: 'body', issues: [] });
  return andThen(bodyStateOf(exchange, request.inputFrom), refuseBody, exchange);
}

function refuseBody(state: BodyState, exchange: Exchange): Reply | undefined {
  if (state === 'parsed') return undefined;
  return jsonReply(exchange, { ...BODY_REFUSALS[state](exchange), kind: 'body', issues: [] });
}

/** It speaks to both people who can be at fault. */
function unreadBody(exchange: Exchange): string {
  const type = headerOf(exchange, 'content-type')?.split(';')[0]?.trim().slice(0, 100);
  return (
    `No parser read the body of this ${exchange.method} request (${type || 'no Content-Type'}). Send a content type ` +
    'that the route accepts, or mount a body parser for this type and method before validate().'
  );
}
