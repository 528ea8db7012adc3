import { warnOnce } from '../../values/warn-once.js';
import type { FormRequest } from '../class/form-request.js';
import { isHook } from '../class/optional-hooks.js';
import { followsFailure, MOUNT_A_SESSION } from '../flash/flash.js';
import { redirectTarget } from '../flash/redirect-target.js';
import { leadsHere } from '../flash/site-paths.js';
import { expectsJson } from '../http/client.js';
import type { Exchange, Reply } from '../http/exchange.js';
import { isPrecognitive } from '../http/precognition.js';
import { type BackOptions, currentRequest, flashAndRedirect } from './redirect-back.js';

/** Sends a browser back to its form, and gives any other client the JSON. */
export async function backOrJson(
  exchange: Exchange,
  request: FormRequest | undefined,
  json: Reply,
  options: BackOptions,
): Promise<Reply> {
  if (isPrecognitive(exchange)) return json;
  const chooser = [request, currentRequest(exchange)].find((each) => each && isHook(each, 'expectsJson', 0));
  if ((chooser && (await askHook(chooser))) ?? expectsJson(exchange)) return json;

  const { session } = exchange;
  if (!session) {
    warnOnce(
      `A browser got its errors as JSON, because a redirect back to the form needs a session. ${MOUNT_A_SESSION}`,
    );
    return json;
  }
  const to = redirectTarget(exchange, session, options.to ?? request?.redirect);
  // To prevent a loop, a failing GET is not redirected to itself, nor again after another failure's redirect.
  const isRead = exchange.method === 'GET' || exchange.method === 'HEAD';
  if (isRead && (leadsHere(exchange, to) || followsFailure(exchange, session))) return json;
  return flashAndRedirect(exchange, session, request, { ...options, to });
}

/** Express takes a thrown `undefined` or `'route'` as leave to go on, so only an object is passed as it is. */
export function asErrorObject(thrown: unknown): object {
  if (typeof thrown === 'object' && thrown !== null) return thrown;
  return new Error(`A form request threw ${String(thrown)}. Throw an Error.`, { cause: thrown });
}

async function askHook(request: FormRequest): Promise<boolean | undefined> {
  try {
    return await request.expectsJson();
  } catch (thrown) {
    throw asErrorObject(thrown);
  }
}
