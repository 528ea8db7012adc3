import type { Rules } from '../../rules/rule-set.js';
import { isFilled } from '../../values/filled.js';
import { escapeKey } from '../../values/path.js';
import { warnOnce } from '../../values/warn-once.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import { type RouteModel, routeModelsOf } from '../class/route-models.js';
import { stateOf } from '../class/state.js';
import { HttpResponseException } from '../http/exceptions.js';
import type { Reply } from '../http/exchange.js';

/** Loads a form request's route models one after the other. It gives the 404 where one is not found. */
export async function loadRouteModels(request: FormRequest): Promise<Reply | undefined> {
  const { scope } = stateOf(request);
  for (const model of routeModelsOf(request)) {
    const value = await scope.run(() => checkedParameter(request, model));
    model.record = (value === undefined ? undefined : await scope.run(() => model.load(value))) ?? undefined;
    if (model.record === undefined) return notFound(request);
  }
  return undefined;
}

/** A model's route parameter as its rules prepared it; `undefined` where it is absent or fails them. */
async function checkedParameter(request: FormRequest, { parameter, rules }: RouteModel): Promise<string | undefined> {
  const value = request.route(parameter);
  if (value === undefined) {
    warnOnce(
      `${request.constructor.name} answered 404, because its route has no parameter "${parameter}". Check the name in routeModel().`,
    );
  }
  if (value === undefined || rules === undefined) return value;
  // Most rules skip blank text, which would then reach the loader unchecked.
  if (!isFilled(value)) return undefined;
  const field = escapeKey(parameter);
  const validator = factoryOf(request).make<Rules>({ [parameter]: value }, { [field]: rules });
  if ((await validator.setUser(request.user()).run()).fails()) return undefined;
  const prepared = validator.getValue(field);
  return typeof prepared === 'string' ? prepared : value;
}

/** `locale()` words the answer. Where it reads a model that is not there, the answer is in the factory's language. */
async function notFound(request: FormRequest): Promise<Reply> {
  const replyIn = (locale: string | undefined): Reply => ({
    status: 404,
    body: { message: factoryOf(request).translate('not_found', {}, locale) },
  });
  for (const model of routeModelsOf(request)) {
    model.standIn = () => {
      throw new HttpResponseException(replyIn(undefined));
    };
  }
  return replyIn(await request.locale());
}
