import type { Rules } from '../../rules/rule-set.js';
import { ignoresBody } from '../../validator/driving.js';
import type { Refusal } from '../../validator/error-format.js';
import { andThen } from '../../values/thenable.js';
import { type FormRequest, factoryOf, type State } from '../class/form-request.js';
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
export function refuseUnfit(request: FormRequest, state: State): Reply | undefined | Promise<Reply | undefined> {
  const { exchange, input } = state;
  if (request.precognitive) exchange.vary('Precognition');
  if (isPrecognitive(exchange)) {
    markPrecognitive(exchange);
    if (!request.precognitive) return jsonReply(exchange, PRECOGNITION_REFUSED);
  }
  if (input.nestsTooMuch)
    return jsonReply(exchange, { status: 413, message: TOO_MUCH_NESTING, kind: 'body', issues: [] });
  return andThen(bodyStateOf(exchange), refuseBody, state);
}

function refuseBody(body: BodyState, state: State): Reply | undefined {
  if (body === 'parsed' || ((body === 'unread' || body === 'mislabelled') && !readsBody(state))) return undefined;
  return jsonReply(state.exchange, { ...BODY_REFUSALS[body](state.exchange), kind: 'body', issues: [] });
}

/** Where it does not, the body is for a later parser or for the handler. */
function readsBody({ request, maker }: State): boolean {
  if (request.inputFrom === 'query') return false;
  if (!maker?.isPlain || request.failOnUnknownFields) return true;
  return !ignoresBody(factoryOf(request).make({}, request.rules() as Rules));
}

/** It speaks to both people who can be at fault. */
function unreadBody(exchange: Exchange): string {
  const type = headerOf(exchange, 'content-type')?.split(';')[0]?.trim().slice(0, 100);
  return (
    `No parser read the body of this ${exchange.method} request (${type || 'no Content-Type'}). Send a content type ` +
    'that the route accepts, or mount a body parser for this type and method before validate().'
  );
}
