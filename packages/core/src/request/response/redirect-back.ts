import { MessageBag, type MessageMap } from '../../messages/message-bag.js';
import type { DataMap } from '../../values/containers.js';
import { warnOnce } from '../../values/warn-once.js';
import { currentRequest, type FormRequest, factoryOf, inputFor } from '../class/form-request.js';
import { stateOf } from '../class/state.js';
import { fitFlash, fitsWhole } from '../flash/fit-flash.js';
import { acceptOf, followsFailure, MAX_HEADER_KEPT, MOUNT_A_SESSION, storeFlash } from '../flash/flash.js';
import { DEFAULT_BAG, type FlashData } from '../flash/flash-data.js';
import { lossNotice, withGeneralNotice } from '../flash/loss-notices.js';
import { toOldInput } from '../flash/old-input.js';
import { redirectTarget } from '../flash/redirect-target.js';
import { roomIn } from '../flash/session-room.js';
import { leadsHere } from '../flash/site-paths.js';
import { isInertia, wantsPage } from '../http/client.js';
import { type Exchange, headerOf, type Reply, type Session, sendReply } from '../http/exchange.js';
import { withheldOnRoute } from './withheld-fields.js';

/** What goes back to a form. What is left out comes from the request and its class. */
export interface BackOptions {
  readonly errors?: MessageMap | MessageBag | undefined;
  /** The old input, in place of the request's. Files and secrets are left out of it all the same. */
  readonly input?: DataMap | undefined;
  readonly errorBag?: string | undefined;
  /** The location, in place of the page that the browser came from. It may be on another site. */
  readonly to?: string | undefined;
}

/** The same for a failure, which may have come before all of the input did. */
export interface Failure extends BackOptions {
  /** The form request whose settings apply. */
  readonly request: FormRequest | undefined;
  readonly isInputLost?: boolean;
}

/** Sends a browser back to its form. It gives nothing where that cannot be done, and the browser must get JSON. */
export function backToForm(exchange: Exchange, failure: Failure): Promise<Reply> | undefined {
  const { session } = exchange;
  if (!session) {
    warnOnce(
      `A browser got its errors as JSON, because a redirect back to the form needs a session. ${MOUNT_A_SESSION}`,
    );
    return undefined;
  }
  const to = redirectTarget(exchange, session, failure.to ?? failure.request?.redirect);
  // To prevent a loop, a failing GET is not redirected to itself, nor again after another failure's redirect.
  const isRead = exchange.method === 'GET' || exchange.method === 'HEAD';
  if (isRead && (leadsHere(exchange, to) || followsFailure(exchange, session))) return undefined;
  return flashAndRedirect(exchange, session, failure, to);
}

/** A handler's own redirect back to a form, whatever the client accepts. */
export async function sendBack(exchange: Exchange, options: BackOptions): Promise<void> {
  const { session } = exchange;
  if (!session) throw new Error(`redirectBack() found no session to keep the errors in. ${MOUNT_A_SESSION}`);
  const request = currentRequest(exchange);
  const to = redirectTarget(exchange, session, options.to ?? request?.redirect);
  sendReply(exchange, await flashAndRedirect(exchange, session, { ...options, request }, to));
}

/** Flashes errors and old input. The status is 303, because a browser would repeat a PUT or DELETE after a 302. */
async function flashAndRedirect(exchange: Exchange, session: Session, failure: Failure, to: string): Promise<Reply> {
  const { request } = failure;
  // Inertia looks for the errors under the bag that it named, and nowhere else.
  const named = headerOf(exchange, 'x-inertia-error-bag')?.slice(0, MAX_HEADER_KEPT);
  const bag = named || (failure.errorBag ?? request?.errorBag ?? DEFAULT_BAG);
  const accept = wantsPage(exchange) ? undefined : acceptOf(exchange);
  const messages = new MessageBag(failure.errors);
  const withheld = failure.isInputLost ? undefined : await withheldOnRoute(exchange);
  const input = failure.input ?? (request ? stateOf(request).input : inputFor(undefined, exchange)).old;
  const leftOut: string[] = [];
  let flash: FlashData = {
    version: 1,
    page: to,
    errors: messages.any() ? { [bag]: messages.toJSON() } : {},
    old: withheld ? toOldInput(input, withheld, (field) => leftOut.push(field)) : {},
    ...(accept !== undefined && { accept }),
  };
  const room = roomIn(exchange, session, to);
  if (!withheld || leftOut.length > 0 || !fitsWhole(flash, room)) {
    const [factory, locale] = [factoryOf(request), await request?.locale()];
    flash = { ...flash, errors: { [bag]: {}, ...flash.errors } };
    // An Inertia form keeps its own input, so it loses nothing.
    const notice = isInertia(exchange) ? undefined : lossNotice(factory, locale, await request?.attributes());
    if (notice && !withheld) flash = withGeneralNotice(flash, factory.translate('not_kept_form', {}, locale));
    flash = fitFlash(flash, room, notice, leftOut);
  }
  await storeFlash(exchange, session, flash);
  return { status: 303, headers: { Location: to } };
}
