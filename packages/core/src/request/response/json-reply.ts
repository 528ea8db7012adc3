import type { ErrorFormat, Refusal } from '../../validator/error-format.js';
import { refusePromise } from '../../values/thenable.js';
import { currentRequest, type FormRequest, factoryOf } from '../class/form-request.js';
import { toReply } from '../http/exceptions.js';
import type { Exchange, Reply } from '../http/exchange.js';

/** The app's format for this request. Under `errorHandler({ request })`, the route's counts where that class has none. */
export function errorFormatFor(exchange: Exchange, route?: FormRequest): ErrorFormat | undefined {
  return factoryOf(currentRequest(exchange)).errorFormat ?? (route && factoryOf(route).errorFormat);
}

/** A refusal in the app's format, or else as `{ message }`. */
export function jsonReply(exchange: Exchange, refusal: Refusal, route?: FormRequest): Reply {
  const format = errorFormatFor(exchange, route);
  if (format)
    return toReply(refusePromise(format.render(refusal), 'errorFormat.render()'), 'errorFormat.render() returned');
  return { status: refusal.status, body: { message: refusal.message } };
}
