import { warnOnce } from '../../values/warn-once.js';
import { FormRequest } from '../class/form-request.js';
import type { Steps } from '../class/steps.js';
import { followsFailure, MOUNT_A_SESSION } from '../flash/flash.js';
import { redirectTarget } from '../flash/redirect-target.js';
import { leadsHere } from '../flash/site-paths.js';
import { expectsJson } from '../http/client.js';
import type { Exchange, Reply } from '../http/exchange.js';
import { type BackOptions, currentRequest, flashAndRedirect } from './redirect-back.js';

/** Sends a browser back to its form. It gives nothing for a client that is to get JSON. */
export function* backToForm(
  exchange: Exchange,
  request: FormRequest | undefined,
  options: BackOptions,
): Steps<Reply | undefined> {
  const chooser = [request, currentRequest(exchange)].find(
    (each) => each && each.expectsJson !== FormRequest.prototype.expectsJson,
  );
  if ((chooser && (yield chooser.expectsJson())) ?? expectsJson(exchange)) return undefined;

  const { session } = exchange;
  if (!session) {
    warnOnce(
      `A browser got its errors as JSON, because a redirect back to the form needs a session. ${MOUNT_A_SESSION}`,
    );
    return undefined;
  }
  const to = redirectTarget(exchange, session, options.to ?? request?.redirect);
  // To prevent a loop, a failing GET is not redirected to itself, nor again after another failure's redirect.
  const isRead = exchange.method === 'GET' || exchange.method === 'HEAD';
  if (isRead && (leadsHere(exchange, to) || followsFailure(exchange, session))) return undefined;
  return yield flashAndRedirect(exchange, session, request, { ...options, to });
}
