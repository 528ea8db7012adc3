import type { Refusal } from '../../validator/error-format.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import { findMissingModel } from '../class/load-models.js';
import { routeModelsOf } from '../class/route-models.js';
import { stateOf } from '../class/state.js';
import { RefusalError } from '../http/exceptions.js';
import type { Reply } from '../http/exchange.js';
import { jsonReply } from '../response/json-reply.js';

/** Loads a form request's route models. It gives the 404 where one is not found. */
export function loadRouteModels(request: FormRequest): Promise<Reply | undefined> | undefined {
  if (routeModelsOf(request).length === 0) return undefined;
  return findMissingModel(request).then((missing) => missing && notFound(request, missing.parameter));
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
