import { discardUploads } from '../../files/uploads.js';
import { RequestScope } from '../../validator/request-scope.js';
import { isThenable } from '../../values/thenable.js';
import type { Awaitable, FormRequest } from '../class/form-request.js';
import { inputFor } from '../class/input-settings.js';
import type { RequestMaker } from '../class/request-source.js';
import { attach, type RequestState, stateOf } from '../class/state.js';
import { type Exchange, type Reply, sendReply } from '../http/exchange.js';
import { isPrecognitive, markPrecognitive, PRECOGNITION_REFUSED } from '../http/precognition.js';
import { type BodyState, bodyStateOf } from '../input/body-state.js';
import { asErrorObject } from '../response/back-or-json.js';
import { replyToError, unsupportedBody } from '../response/refusals.js';
import { runLifecycle } from './lifecycle.js';

const PARTIAL_BODY: Reply = { status: 400, body: { message: 'Only a part of the request arrived. Send it again.' } };

/**
 * All that `validate()` does. It gives whether the handler may run, and has answered the request if not; a request
 * that passed without waiting gets its `true` at once. It rejects with an error that is the framework's to handle.
 */
export function guard(make: RequestMaker, exchange: Exchange): true | Promise<boolean> {
  const scope = new RequestScope();
  return scope.runWith(guardIn, make, exchange);
}

function guardIn(scope: RequestScope, make: RequestMaker, exchange: Exchange): true | Promise<boolean> {
  try {
    const request = make(exchange.owner);
    if (isThenable(request)) return conclude(exchange, scope, admitLater(request, exchange, make, scope));
    const outcome = admit(request, exchange, make, scope);
    return stateOf(request).passed || conclude(exchange, scope, outcome);
  } catch (error) {
    return conclude(exchange, scope, Promise.reject(error));
  }
}

function admitLater(
  request: PromiseLike<FormRequest>,
  exchange: Exchange,
  make: RequestMaker,
  scope: RequestScope,
): Promise<Reply | undefined> {
  return Promise.resolve(request).then((made) => scope.run(() => admit(made, exchange, make, scope)));
}

/** Gives a form request its input and starts it, unless the HTTP request is one that it cannot judge. */
function admit(
  request: FormRequest,
  exchange: Exchange,
  make: RequestMaker,
  scope: RequestScope,
): Reply | Promise<Reply | undefined> {
  const state = attach(request, exchange, inputFor(request, exchange), make, scope);

  if (request.precognitive) exchange.vary('Precognition');
  if (isPrecognitive(exchange)) {
    markPrecognitive(exchange);
    if (!request.precognitive) return PRECOGNITION_REFUSED;
  }
  const body = bodyStateOf(exchange);
  return typeof body === 'string' ? start(request, state, body) : startLater(request, state, body);
}

function startLater(request: FormRequest, state: RequestState, body: Promise<BodyState>): Promise<Reply | undefined> {
  return body.then((known) => state.scope.run(() => start(request, state, known)));
}

function start(request: FormRequest, state: RequestState, body: BodyState): Reply | Promise<Reply | undefined> {
  if (body === 'parsed') return runLifecycle(request, state);
  return body === 'unread' ? unsupportedBody(state.exchange) : PARTIAL_BODY;
}

async function conclude(
  exchange: Exchange,
  scope: RequestScope,
  outcome: Awaitable<Reply | undefined>,
): Promise<boolean> {
  let reply: Reply | undefined;
  scope.wait();
  try {
    reply = await outcome;
    if (!reply) return true;
    if (exchange.file || exchange.files) await discardUploads(exchange.file, exchange.files);
  } catch (error) {
    await discardUploads(exchange.file, exchange.files);
    reply = await replyToError(exchange, error);
    if (!reply) throw forFramework(exchange, error);
  } finally {
    scope.end();
  }
  sendReply(exchange, reply);
  return false;
}

function forFramework(exchange: Exchange, thrown: unknown): object {
  const error = asErrorObject(thrown);
  if (isPrecognitive(exchange)) markPrecognitive(exchange, error);
  return error;
}
