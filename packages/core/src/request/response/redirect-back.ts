import { MessageBag, type MessageMap } from '../../messages/message-bag.js';
import { secretFields } from '../../validator/driving.js';
import type { DataMap } from '../../values/containers.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import { latestRequestOf, stateOf } from '../class/state.js';
import { fitFlash, fitsWhole } from '../flash/fit-flash.js';
import { acceptOf, MAX_HEADER_KEPT, MOUNT_A_SESSION, storeFlash } from '../flash/flash.js';
import { DEFAULT_BAG, type FlashData } from '../flash/flash-data.js';
import { type LossNotice, lossNotice } from '../flash/loss-notices.js';
import { toOldInput } from '../flash/old-input.js';
import { redirectTarget } from '../flash/redirect-target.js';
import { roomIn } from '../flash/session-room.js';
import { isInertia, wantsPage } from '../http/client.js';
import { type Exchange, headerOf, type Reply, type Session, sendReply } from '../http/exchange.js';
import { RequestInput } from '../input/request-input.js';

/** What goes back to a form. What is left out comes from the request and its class. */
export interface BackOptions {
  readonly errors?: MessageMap | MessageBag | undefined;
  /** The old input, in place of the request's. Files and secrets are left out of it all the same. */
  readonly input?: DataMap | undefined;
  readonly errorBag?: string | undefined;
  /** The location, in place of the page that the browser came from. It may be on another site. */
  readonly to?: string | undefined;
}

/** A handler's own redirect back to a form, whatever the client accepts. */
export async function sendBack(exchange: Exchange, options: BackOptions): Promise<void> {
  const { session } = exchange;
  if (!session) throw new Error(`redirectBack() found no session to keep the errors in. ${MOUNT_A_SESSION}`);
  const request = currentRequest(exchange);
  const to = redirectTarget(exchange, session, options.to ?? request?.redirect);
  sendReply(exchange, await flashAndRedirect(exchange, session, request, { ...options, to }));
}

/** Flashes errors and old input. The status is 303, because a browser would repeat a PUT or DELETE after a 302. */
export async function flashAndRedirect(
  exchange: Exchange,
  session: Session,
  request: FormRequest | undefined,
  options: BackOptions & { readonly to: string },
): Promise<Reply> {
  // Inertia looks for the errors under the bag that it named, and nowhere else.
  const named = headerOf(exchange, 'x-inertia-error-bag')?.slice(0, MAX_HEADER_KEPT);
  const bag = named || (options.errorBag ?? request?.errorBag ?? DEFAULT_BAG);
  const accept = wantsPage(exchange) ? undefined : acceptOf(exchange);
  const messages = new MessageBag(options.errors);
  const input = options.input ?? sentInput(exchange, request);
  const leftOut: string[] = [];
  let flash: FlashData = {
    version: 1,
    page: options.to,
    errors: messages.any() ? { [bag]: messages.toJSON() } : {},
    old: toOldInput(input, dontFlashOf(currentRequest(exchange)), (field) => leftOut.push(field)),
    ...(accept !== undefined && { accept }),
  };
  const room = roomIn(exchange, session, options.to);
  if (leftOut.length > 0 || !fitsWhole(flash, room)) {
    // An Inertia form keeps its own input, so it loses nothing.
    const notice = isInertia(exchange) ? undefined : await noticeFor(request);
    flash = fitFlash({ ...flash, errors: { [bag]: {}, ...flash.errors } }, room, notice, leftOut);
  }
  await storeFlash(exchange, session, flash);
  return { status: 303, headers: { Location: options.to } };
}

async function noticeFor(request: FormRequest | undefined): Promise<LossNotice> {
  return lossNotice(factoryOf(request), await request?.locale(), await request?.attributes());
}

/** The form request that ran last on this HTTP request, whose settings also apply to what its handler throws. */
export function currentRequest(exchange: Exchange): FormRequest | undefined {
  return latestRequestOf(exchange.owner) as FormRequest | undefined;
}

/** Where a route has several form requests, each one's list and passwords count. */
export function dontFlashOf(request: FormRequest | undefined): string[] {
  if (!request) return [];
  const { validator, previous } = stateOf(request);
  return [
    request.dontFlash ?? [],
    validator ? secretFields(validator) : [],
    dontFlashOf(previous as FormRequest),
  ].flat();
}

function sentInput(exchange: Exchange, request: FormRequest | undefined): DataMap {
  if (request) return stateOf(request).sent;
  const { depth } = factoryOf(request).settings.limits;
  return new RequestInput(exchange, {}, depth).sent;
}
