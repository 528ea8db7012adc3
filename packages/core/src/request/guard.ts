import { discardUploads } from '../files/uploads.js';
import { isThenable } from '../values/thenable.js';
import { type Exchange, type Reply, sendReply } from './exchange.js';
import { type Awaitable, type FormRequest, factoryOf } from './form-request.js';
import { InputCleaner } from './input-cleaner.js';
import { runLifecycle } from './lifecycle.js';
import { isPrecognitive, markPrecognitive, PRECOGNITION_REFUSED } from './precognition.js';
import { hasUnreadBody, readInput } from './read-input.js';
import { currentRequest } from './redirect-back.js';
import { replyToError, unsupportedBody } from './refusals.js';
import type { RequestMaker } from './request-source.js';
import { attach, stateOf } from './state.js';

/**
 * All that `validate()` does. It gives whether the handler may run, and has answered the request if not; a request
 * that passed without waiting gets its `true` at once. It rejects with an error that is the framework's to handle.
 */
export function guard(make: RequestMaker, exchange: Exchange): true | Promise<boolean> {
  try {
    const request = make(exchange.owner);
    if (isThenable(request))
      return conclude(
        exchange,
        request.then((made) => admit(made, exchange)),
      );
    const outcome = admit(request, exchange);
    return stateOf(request).passed || conclude(exchange, outcome);
  } catch (error) {
    return conclude(exchange, Promise.reject(error));
  }
}

/** All that `errorHandler()` does. It answers the errors that stand for a response, and rejects with any other. */
export async function handleError(exchange: Exchange, error: unknown): Promise<void> {
  const reply = exchange.responded ? undefined : await replyToError(exchange, error);
  if (isPrecognitive(exchange)) markPrecognitive(exchange, error);
  if (!reply) throw error;
  // A handler that ran may have taken its files into use.
  const request = currentRequest(exchange);
  if (!request || !stateOf(request).passed) await discardUploads(exchange.file, exchange.files);
  sendReply(exchange, reply);
}

/** Gives a form request its input and starts it, unless the HTTP request is one that it cannot judge. */
function admit(request: FormRequest, exchange: Exchange): Reply | Promise<Reply | undefined> {
  const { depth } = factoryOf(request).settings.limits;
  const cleaner = new InputCleaner(request, depth);
  const state = attach(request, exchange, readInput(exchange, cleaner, depth), cleaner.tooDeep);

  if (request.precognitive) exchange.vary('Precognition');
  if (isPrecognitive(exchange)) {
    markPrecognitive(exchange);
    if (!request.precognitive) return PRECOGNITION_REFUSED;
  }
  return hasUnreadBody(exchange) ? unsupportedBody(exchange) : runLifecycle(request, state);
}

async function conclude(exchange: Exchange, outcome: Awaitable<Reply | undefined>): Promise<boolean> {
  let reply: Reply | undefined;
  try {
    reply = await outcome;
    if (!reply) return true;
    if (exchange.file || exchange.files) await discardUploads(exchange.file, exchange.files);
  } catch (error) {
    await discardUploads(exchange.file, exchange.files);
    reply = await replyToError(exchange, error);
    if (!reply) throw forFramework(exchange, error);
  }
  sendReply(exchange, reply);
  return false;
}

/** Express takes a thrown `undefined` or `'route'` as leave to go on, so only an object is passed as it is. */
function forFramework(exchange: Exchange, thrown: unknown): object {
  const isObject = typeof thrown === 'object' && thrown !== null;
  const error = isObject
    ? thrown
    : new Error(`A form request threw ${String(thrown)}. Throw an Error.`, { cause: thrown });
  if (isPrecognitive(exchange)) markPrecognitive(exchange, error);
  return error;
}
