import { mayHaveChangedData, preparedData, runEagerly } from '../../validator/driving.js';
import { type FormRequest, inputFor } from '../class/form-request.js';
import type { RequestMaker } from '../class/request-source.js';
import { attach } from '../class/state.js';
import type { Steps } from '../class/steps.js';
import type { Exchange, Reply } from '../http/exchange.js';
import { isPrecognitive, PRECOGNITION_SUCCESS } from '../http/precognition.js';
import { denied, invalid } from '../response/refusals.js';
import { showNoErrors } from '../response/show-errors.js';
import { refuseUnfit } from './admission.js';
import { authorize, settleUser, stillAuthorized } from './authorize.js';
import { loadRouteModels } from './load-route-models.js';
import { checkTimezone, depthValidator, makeValidator } from './make-validator.js';

/** A form request's hooks and rules, in order. It gives the reply that ends the request, or nothing to run the handler. */
export function* lifecycle(make: RequestMaker, exchange: Exchange): Steps<Reply | undefined> {
  const request: FormRequest = yield make(exchange.owner);
  const state = attach(request, exchange, inputFor(request, exchange), make);
  const refusal: Reply | undefined =
    (yield refuseUnfit(request, exchange)) ?? (yield settleUser(request)) ?? (yield loadRouteModels(request));
  if (refusal) return refusal;

  yield request.prepareForValidation();
  if (!(yield authorize(request, state))) return yield* denied(request);
  state.locale = (yield request.locale()) ?? null;
  state.timezone = (yield request.timezone()) || null;
  if (state.input.tooDeep) return yield* invalid(request, depthValidator(request, state, state.input.tooDeep));

  yield state.input.readParts();
  const validator = yield* makeValidator(request, state);
  const given = validator.getData();
  yield request.withValidator(validator);
  const checks = yield request.after();
  if (checks) validator.after(checks);

  // Before the rules, so that they tell a stranger nothing; and after them, since some prepare input as they run.
  if (state.authorized && !(yield* stillAuthorized(request, state, validator, given))) return yield* denied(request);
  state.validator = validator;
  yield runEagerly(validator);
  if (state.authorized && !(yield* stillAuthorized(request, state, validator, given))) return yield* denied(request);
  if (mayHaveChangedData(validator)) state.input.adopt(given, () => preparedData(validator));

  if (validator.fails()) return yield* invalid(request, validator);
  checkTimezone(request, state);
  if (isPrecognitive(exchange)) return PRECOGNITION_SUCCESS;
  yield request.passedValidation();
  if (make.continues) showNoErrors(exchange);
  state.admitted = true;
  return undefined;
}
