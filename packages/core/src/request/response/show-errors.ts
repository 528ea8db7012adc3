import { MessageBag } from '../../messages/message-bag.js';
import { type FormRequest, requestsUpTo } from '../class/form-request.js';
import { stateOf } from '../class/state.js';
import { DEFAULT_BAG } from '../flash/flash-data.js';
import { setFlashLocals } from '../flash/flash-locals.js';
import { toOldInput } from '../flash/old-input.js';
import type { Exchange } from '../http/exchange.js';
import { withheldBy } from './withheld-fields.js';

/** Gives this request's own views `errors` and `old()`, as flash data would give them to the next page. */
export function showErrors(latest: FormRequest): void {
  const { exchange, input } = stateOf(latest);
  const errors: Record<string, Record<string, string[]>> = {};
  for (const request of requestsUpTo(latest)) {
    const { failure } = stateOf(request);
    const bag = request.errorBag ?? DEFAULT_BAG;
    if (failure) errors[bag] = new MessageBag(errors[bag]).merge(failure.errors()).toJSON();
  }
  const withheld = requestsUpTo(latest).flatMap((request) => withheldBy(request));
  // One that is there already reads other errors.
  exchange.locals.firstError = undefined;
  setFlashLocals(exchange.locals, { errors, old: toOldInput(input.old, withheld) });
}

/** Lets the same views be rendered for valid input. What `flash()` or another form request gave them stays. */
export function showNoErrors({ locals }: Exchange): void {
  if (locals.errors === undefined) setFlashLocals(locals);
}
