import type { Rules } from '../../rules/rule-set.js';
import { preparedData, secretFields } from '../../validator/driving.js';
import { EXECUTION, type Validator } from '../../validator/validator.js';
import type { DataMap } from '../../values/containers.js';
import {
  currentRequest,
  FormRequest,
  factoryOf,
  inputFor,
  requestsUpTo,
  validatorHookOf,
} from '../class/form-request.js';
import { findMissingModel } from '../class/load-models.js';
import { type RequestSource, sourceOf, toMaker } from '../class/request-source.js';
import { attach, stateOf } from '../class/state.js';
import { AuthorizationException } from '../http/exceptions.js';
import type { Exchange } from '../http/exchange.js';

/** What a form request does not show again: its own list, and the passwords of some rules. */
export function withheldBy(request: FormRequest, validator = stateOf(request).validator): string[] {
  return [request.dontFlash ?? [], validator ? secretFields(validator) : []].flat();
}

/** The same for all of a route's form requests, also those that failed early or have not run; `undefined` where one cannot tell. */
export async function withheldOnRoute(exchange: Exchange): Promise<string[] | undefined> {
  const started = requestsUpTo(currentRequest(exchange));
  const sources = new Set<unknown>(exchange.routeMiddleware?.map(sourceOf));
  for (const request of started) sources.delete(stateOf(request).maker?.source);
  const lists: string[][] = [];
  try {
    for (const source of sources) if (source) started.push(await standAside(source as RequestSource, exchange));
    for (const request of started) {
      const { validator, input, maker } = stateOf(request);
      const hasRules = !maker || (validator && !input.tooDeep);
      lists.push(withheldBy(request, hasRules ? validator : await readRules(request)));
    }
  } catch (_unknown) {
    // The hooks may need what never ran. The form's own errors are still the answer.
    return undefined;
  }
  return lists.flat();
}

/** A form request that reads this HTTP request, without counting as one that ran on it. */
async function standAside(source: RequestSource, exchange: Exchange): Promise<FormRequest> {
  const make = toMaker(source, FormRequest);
  const request = await make(exchange.owner);
  attach(request, Object.create(exchange, { owner: { value: {} } }), inputFor(request, exchange), make);
  await findMissingModel(request);
  return request;
}

/** A validator that has read its rules and checked nothing. `rules()` is not for a request that `authorize()` denies. */
async function readRules(request: FormRequest): Promise<Validator> {
  const { input, authorizing, locale } = stateOf(request);
  const wasAsked = authorizing !== undefined || locale !== undefined;
  if (!wasAsked && (await request.authorize()) !== true) throw new AuthorizationException();
  const factory = factoryOf(request);
  const made = await validatorHookOf(request)?.call(request, factory);
  const validator =
    (made as Validator) ?? factory.make(input.dataForRules as DataMap, (await request.rules()) as Rules);
  validator[EXECUTION].origin = input;
  preparedData(validator.setUser(await request.user()));
  return validator;
}
