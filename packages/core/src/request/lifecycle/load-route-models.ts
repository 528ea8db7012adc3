import type { Rules } from '../../rules/rule-set.js';
import type { Refusal } from '../../validator/error-format.js';
import { isFilled } from '../../values/filled.js';
import { escapeKey } from '../../values/path.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import { type RouteModel, routeModelsOf } from '../class/route-models.js';
import { stateOf } from '../class/state.js';
import { RefusalError } from '../http/exceptions.js';
import type { Reply } from '../http/exchange.js';
import { hasParameter } from '../http/route.js';
import { jsonReply } from '../response/json-reply.js';

/** Loads a form request's route models one after the other. It gives the 404 where one is not found. */
export function loadRouteModels(request: FormRequest): Promise<Reply | undefined> | undefined {
  return routeModelsOf(request).length > 0 ? loadInTurn(request) : undefined;
}

async function loadInTurn(request: FormRequest): Promise<Reply | undefined> {
  for (const model of routeModelsOf(request)) {
    const value = await checkedParameter(request, model);
    model.record = (value === undefined ? undefined : await model.load(value)) ?? undefined;
    if (model.record === undefined) return notFound(request, model.parameter);
  }
  return undefined;
}

/** A model's route parameter as its rules prepared it; `undefined` where it is absent or fails them. */
async function checkedParameter(request: FormRequest, { parameter, rules }: RouteModel): Promise<string | undefined> {
  const value = request.route(parameter);
  if (value === undefined && !hasParameter(stateOf(request).exchange, parameter)) {
    throw new Error(
      `${request.constructor.name} loads a model by the parameter "${parameter}", which its route does not have. Check ` +
        "the name in routeModel(), and put validate() on the route. An Express router needs mergeParams for its mount's.",
    );
  }
  if (value === undefined || rules === undefined) return value;
  // Most rules skip blank text, which would then reach the loader unchecked.
  if (!isFilled(value)) return undefined;
  const field = escapeKey(parameter);
  const validator = factoryOf(request).make<Rules>({ [parameter]: value }, { [field]: rules });
  if ((await validator.setUser(await request.user()).run()).fails()) return undefined;
  const prepared = validator.getValue(field);
  return typeof prepared === 'string' ? prepared : value;
}

/** `locale()` words the answer. Where it reads a model that is not there, the answer is in the factory's language. */
async function notFound(request: FormRequest, parameter: string): Promise<Reply> {
  const refusalIn = (locale: string | undefined): Refusal => {
    const message = factoryOf(request).translate('not_found', {}, locale);
    return { status: 404, kind: 'not_found', message, issues: [], parameter };
  };
  for (const model of routeModelsOf(request)) {
    model.standIn = () => {
      throw new RefusalError(refusalIn(undefined));
    };
  }
  return jsonReply(stateOf(request).exchange, refusalIn(await request.locale()));
}
