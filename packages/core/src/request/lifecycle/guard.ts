import { discardUploads } from '../../files/uploads.js';
import { isThenable } from '../../values/thenable.js';
import type { FormRequest } from '../class/form-request.js';
import type { RequestMaker } from '../class/request-source.js';
import { asErrorObject } from '../http/exceptions.js';
import { type Exchange, type Reply, sendReply } from '../http/exchange.js';
import { isPrecognitive, markPrecognitive } from '../http/precognition.js';
import { CONTINUED, replyToError } from '../response/refusals.js';
import { lifecycle } from './lifecycle.js';

/**
 * All that `validate()` does. It gives whether the handler may run, and has answered the request if not. It gives a
 * promise only where there is something to wait for, and rejects with an error that is the framework's to handle.
 */
export function guard(make: RequestMaker, exchange: Exchange): boolean | Promise<boolean> {
  try {
    const request = make(exchange.owner);
    const outcome = isThenable(request) ? startLater(request, exchange, make) : lifecycle(request, exchange, make);
    return outcome instanceof Promise ? concludeLater(exchange, outcome) : conclude(exchange, outcome);
  } catch (error) {
    return recover(exchange, error);
  }
}

async function startLater(
  request: PromiseLike<FormRequest>,
  exchange: Exchange,
  make: RequestMaker,
): Promise<Reply | undefined> {
  return lifecycle(await request, exchange, make);
}

function concludeLater(exchange: Exchange, outcome: Promise<Reply | undefined>): Promise<boolean> {
  return outcome.then(
    (reply) => conclude(exchange, reply),
    (error) => recover(exchange, error),
  );
}

function conclude(exchange: Exchange, reply: Reply | undefined): boolean | Promise<boolean> {
  if (!reply) return true;
  if (!exchange.file && !exchange.files) return answer(exchange, reply);
  return discardUploads(exchange.file, exchange.files).then(() => answer(exchange, reply));
}

function answer(exchange: Exchange, reply: Reply): boolean {
  if (reply === CONTINUED) return true;
  sendReply(exchange, reply);
  return false;
}

async function recover(exchange: Exchange, thrown: unknown): Promise<boolean> {
  await discardUploads(exchange.file, exchange.files);
  try {
    const reply = await replyToError(exchange, thrown);
    if (!reply) throw thrown;
    return answer(exchange, reply);
  } catch (unanswered) {
    const error = asErrorObject(unanswered);
    if (isPrecognitive(exchange)) markPrecognitive(exchange, error);
    throw error;
  }
}
