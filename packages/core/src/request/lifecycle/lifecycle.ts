import { preparedData } from '../../validator/driving.js';
import { EXECUTION, type Validator } from '../../validator/validator.js';
import type { DataMap } from '../../values/containers.js';
import { andThen } from '../../values/thenable.js';
import { type FormRequest, inputFor } from '../class/form-request.js';
import type { RequestMaker } from '../class/request-source.js';
import { attach, type RequestState } from '../class/state.js';
import type { Exchange, Reply } from '../http/exchange.js';
import { isPrecognitive, PRECOGNITION_SUCCESS } from '../http/precognition.js';
import { denied, invalid } from '../response/refusals.js';
import { showNoErrors } from '../response/show-errors.js';
import { refuseUnfit } from './admission.js';
import { authorize, settleUser, stillAuthorized } from './authorize.js';
import { loadRouteModels } from './load-route-models.js';
import { checkTimezone, depthValidator, makeValidator } from './make-validator.js';

/** The reply that ends a request, or nothing to go on. */
type Outcome = Reply | undefined | Promise<Reply | undefined>;

/** A form request's hooks and rules, in order. */
const STAGES: readonly ((request: FormRequest, state: RequestState) => Outcome)[] = [
  (request, { exchange }) => refuseUnfit(request, exchange),
  settleUser,
  loadRouteModels,
  (request) => andThen(request.prepareForValidation(), goOn),
  (request, state) => denyUnless(authorize(request, state), request),
  askLocale,
  askTimezone,
  refuseTooDeep,
  (_, { input }) => andThen(input.readParts(), goOn),
  (request, state) => andThen(makeValidator(request, state), (validator) => adjust(request, state, validator)),
  // Before the rules, so that they tell a stranger nothing; and after them, since some prepare input as they run.
  authorizeAgain,
  runRules,
  authorizeAgain,
  refuseInvalid,
  (request) => andThen(request.passedValidation(), goOn),
];

/** Takes a request through its stages. It gives the reply that ends it, or nothing to run the handler. */
export function lifecycle(make: RequestMaker, exchange: Exchange): Outcome {
  return andThen(make(exchange.owner), (request) =>
    proceed(request, attach(request, exchange, inputFor(request, exchange), make), 0),
  );
}

/** It waits only for a stage that gives a promise. */
function proceed(request: FormRequest, state: RequestState, first: number): Outcome {
  for (let index = first; index < STAGES.length; index++) {
    const outcome = STAGES[index]?.(request, state);
    if (outcome !== undefined) return outcome instanceof Promise ? resume(outcome, request, state, index + 1) : outcome;
  }
  if (state.maker?.continues) showNoErrors(state.exchange);
  state.admitted = true;
  return undefined;
}

function resume(pending: Promise<Reply | undefined>, request: FormRequest, state: RequestState, next: number): Outcome {
  return pending.then((reply) => reply ?? proceed(request, state, next));
}

function goOn(_result?: unknown): undefined {}

function askLocale(request: FormRequest, state: RequestState): Outcome {
  return andThen(request.locale(), (locale): undefined => {
    state.locale = locale ?? null;
  });
}

function askTimezone(request: FormRequest, state: RequestState): Outcome {
  return andThen(request.timezone(), (zone): undefined => {
    state.timezone = zone || null;
  });
}

function denyUnless(verdict: boolean | Promise<boolean>, request: FormRequest): Outcome {
  return verdict === true ? undefined : andThen(verdict, (allows) => (allows ? undefined : denied(request)));
}

function refuseTooDeep(request: FormRequest, state: RequestState): Outcome {
  const { tooDeep } = state.input;
  return tooDeep && invalid(request, depthValidator(request, state, tooDeep));
}

/** Calls `withValidator()` and `after()`. */
function adjust(request: FormRequest, state: RequestState, validator: Validator): Outcome {
  state.made = validator;
  state.given = validator.getData();
  return andThen(request.withValidator(validator), () =>
    andThen(request.after(), (checks) => goOn(checks && validator.after(checks))),
  );
}

function authorizeAgain(request: FormRequest, state: RequestState): Outcome {
  return state.authorized && denyUnless(stillAuthorized(request, state), request);
}

function runRules(_request: FormRequest, state: RequestState): Outcome {
  state.validator = state.made;
  return state.made?.[EXECUTION].finish(true)?.then(goOn);
}

function refuseInvalid(request: FormRequest, state: RequestState): Outcome {
  const validator = state.made as Validator;
  const { data, given, changes } = validator[EXECUTION];
  if (data !== given || changes) state.input.adopt(state.given as DataMap, () => preparedData(validator));
  if (validator.fails()) return invalid(request, validator);
  checkTimezone(request, state);
  return isPrecognitive(state.exchange) ? PRECOGNITION_SUCCESS : undefined;
}
