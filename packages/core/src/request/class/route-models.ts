import type { FieldRules } from '../../rules/rule-set.js';
import { hasRequest, stateOf } from './state.js';

/** A record that a form request loads by a route parameter. Each instance has its own. */
export interface RouteModel {
  readonly parameter: string;
  readonly load: (value: string) => unknown;
  readonly rules: FieldRules | undefined;
  /** The record, once it is loaded. */
  record?: unknown;
  /** Answers in the place of a record that is not loaded, as when rules are described without a request. */
  standIn?: () => unknown;
}

const MODELS = Symbol('formrequest.routeModels');
const NONE: readonly RouteModel[] = [];

type Holder = { [MODELS]?: readonly RouteModel[] };

/** A form request's route models, in the order of their declaration. It needs no HTTP request. */
export function routeModelsOf(request: object): readonly RouteModel[] {
  return (request as Holder)[MODELS] ?? NONE;
}

/** Adds a route model to a form request that is being constructed, and returns the function that gives its record. */
export function declareRouteModel(request: object, model: RouteModel): () => unknown {
  const { name } = request.constructor;
  if (hasRequest(request)) {
    throw new Error(
      `${name} called routeModel() too late to load it. Declare it as a field: post = this.routeModel('post', load).`,
    );
  }
  (request as Holder)[MODELS] = [...routeModelsOf(request), model];
  return () => {
    if (model.record !== undefined) return model.record;
    if (model.standIn) return model.standIn();
    // In a constructor, the cause is that there is no request yet.
    stateOf(request);
    throw new Error(
      `${name} read the route model "${model.parameter}" before it was loaded. A loader can use only the models declared above it.`,
    );
  };
}
