import { preparedData } from '../../validator/driving.js';
import { EXECUTION, type Validator } from '../../validator/validator.js';
import type { DataMap } from '../../values/containers.js';
import { andThen } from '../../values/thenable.js';
import { type FormRequest, inputFor, type State } from '../class/form-request.js';
import type { RequestMaker } from '../class/request-source.js';
import { attach } from '../class/state.js';
import type { Exchange, Reply } from '../http/exchange.js';
import { isPrecognitive, PRECOGNITION_SUCCESS } from '../http/precognition.js';
import { invalid } from '../response/refusals.js';
import { showNoErrors } from '../response/show-errors.js';
import { refuseUnfit } from './admission.js';
import { authorize, authorizeAgain, settleUser } from './authorize.js';
import { loadRouteModels } from './load-route-models.js';
import { applySettings, checkTimezone, depthValidator, makeValidator } from './make-validator.js';

/** The reply that ends a request, or nothing to go on. */
type Outcome = Reply | undefined | Promise<Reply | undefined>;

/** A form request's hooks and rules, in order. */
const STAGES: readonly ((request: FormRequest, state: State) => Outcome)[] = [
  refuseUnfit,
  settleUser,
  loadRouteModels,
  (request) => andThen(request.prepareForValidation(), goOn),
  authorize,
  (request, state) => andThen(request.locale(), keepLocale, state),
  (request, state) => andThen(request.timezone(), keepTimezone, state),
  refuseTooDeep,
  (_request, { input }) => input.readParts(),
  makeValidator,
  (request, state) => andThen(request.user(), applySettings, state),
  (request, { made }) => andThen(request.withValidator(made as Validator), goOn),
  (request, state) => andThen(request.after(), addChecks, state),
  // Before the rules, so that they tell a stranger nothing; and after them, since some prepare input as they run.
  authorizeAgain,
  runRules,
  authorizeAgain,
  refuseInvalid,
  (request) => andThen(request.passedValidation(), goOn),
];

/** Takes a request through its stages. It gives the reply that ends it, or nothing to run the handler. */
export function lifecycle(request: FormRequest, exchange: Exchange, make: RequestMaker): Outcome {
  return proceed(attach(request, exchange, inputFor(request, exchange), make), 0);
}

/** It waits only for a stage that gives a promise. */
function proceed(state: State, first: number): Outcome {
  for (let index = first; index < STAGES.length; index++) {
    const outcome = (STAGES[index] as (typeof STAGES)[number])(state.request, state);
    if (outcome !== undefined) return outcome instanceof Promise ? resume(outcome, state, index + 1) : outcome;
  }
  if (state.maker?.continues) showNoErrors(state.exchange);
  state.admitted = true;
  return undefined;
}

function resume(pending: Promise<Reply | undefined>, state: State, next: number): Outcome {
  return pending.then((reply) => reply ?? proceed(state, next));
}

function goOn(_result?: unknown): undefined {}

function keepLocale(locale: string | undefined, state: State): undefined {
  state.locale = locale ?? null;
}

function keepTimezone(zone: string | undefined, state: State): undefined {
  state.timezone = zone || null;
}

function addChecks(checks: Awaited<ReturnType<FormRequest['after']>>, { made }: State): undefined {
  if (checks) made?.after(checks);
}

function refuseTooDeep(request: FormRequest, state: State): Outcome {
  const { tooDeep } = state.input;
  return tooDeep && invalid(request, depthValidator(request, state, tooDeep));
}

function runRules(_request: FormRequest, state: State): Outcome {
  state.validator = state.made;
  return state.made?.[EXECUTION].finish(true)?.then(goOn);
}

function refuseInvalid(request: FormRequest, state: State): Outcome {
  const validator = state.made as Validator;
  const { data, given, changes } = validator[EXECUTION];
  if (data !== given || changes) state.input.adopt(given as DataMap, preparedData.bind(undefined, validator));
  if (validator.fails()) return invalid(request, validator);
  checkTimezone(request, state);
  return isPrecognitive(state.exchange) ? PRECOGNITION_SUCCESS : undefined;
}
