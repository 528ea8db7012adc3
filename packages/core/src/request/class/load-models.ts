import type { Rules } from '../../rules/rule-set.js';
import { escapeKey } from '../../values/path.js';
import { hasParameter } from '../http/route.js';
import { type FormRequest, factoryOf } from './form-request.js';
import { type RouteModel, routeModelsOf } from './route-models.js';
import { stateOf } from './state.js';

/** Loads a form request's route models one after the other, up to the first that is not found. */
export async function findMissingModel(request: FormRequest): Promise<RouteModel | undefined> {
  for (const model of routeModelsOf(request)) {
    const value = await checkedParameter(request, model);
    model.record = (value === undefined ? undefined : await model.load(value)) ?? undefined;
    if (model.record === undefined) return model;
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
  const field = escapeKey(parameter);
  const validator = factoryOf(request).make<Rules>({ [parameter]: value }, { [field]: rules });
  if ((await validator.setUser(await request.user()).run()).fails()) return undefined;
  const prepared = validator.getValue(field);
  return typeof prepared === 'string' ? prepared : value;
}
