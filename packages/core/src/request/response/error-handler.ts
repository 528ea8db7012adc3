import { discardUploads } from '../../files/uploads.js';
import { stateOf } from '../class/state.js';
import { type Exchange, sendReply } from '../http/exchange.js';
import { isPrecognitive, markPrecognitive } from '../http/precognition.js';
import { currentRequest } from './redirect-back.js';
import { replyToError } from './refusals.js';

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
