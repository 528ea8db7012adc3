import type { Rules } from '../../rules/rule-set.js';
import { mayHaveChangedData, runEagerly } from '../../validator/validator.js';
import { escapeKey } from '../../values/path.js';
import { isThenable } from '../../values/thenable.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import { routeModelsOf } from '../class/route-models.js';
import type { RequestState } from '../class/state.js';
import type { Reply } from '../http/exchange.js';
import { isPrecognitive, PRECOGNITION_SUCCESS } from '../http/precognition.js';
import type { DeepField } from '../input/input-cleaner.js';
import { denied, invalid } from '../response/refusals.js';
import { loadRouteModels } from './load-route-models.js';
import { makeValidator } from './make-validator.js';

/**
 * Runs a form request's hooks and rules. It gives the reply that ends the request, or nothing where the handler may run.
 * A hook's result is awaited only if it is a promise: a needless `await` costs more than most hooks do.
 * `scope` is told of each wait, so that a rule which a hook registers is known to be this request's.
 */
export async function runLifecycle(request: FormRequest, state: RequestState): Promise<Reply | undefined> {
  const { scope } = state;
  try {
    const notFound = routeModelsOf(request).length > 0 && scope.resume(await scope.pause(loadRouteModels(request)));
    if (notFound) return notFound;

    const prepared = request.prepareForValidation();
    if (isThenable(prepared)) scope.resume(await scope.pause(prepared));

    const verdict = request.authorize();
    if (!isAllowed(request, isThenable(verdict) ? scope.resume(await scope.pause(verdict)) : verdict))
      return denied(request);

    if (state.input.tooDeep !== undefined) return refuseDepth(request, state, state.input.tooDeep);
    const made = makeValidator(request, state);
    const validator = made instanceof Promise ? scope.resume(await scope.pause(made)) : made;
    const adjusted = request.withValidator(validator);
    if (isThenable(adjusted)) scope.resume(await scope.pause(adjusted));
    let hooks = request.after();
    if (isThenable(hooks)) hooks = scope.resume(await scope.pause(hooks));
    if (hooks) validator.after(hooks);

    state.validator = validator;
    const given = validator.getData();
    const running = runEagerly(validator);
    if (running) scope.resume(await scope.pause(running));
    if (mayHaveChangedData(validator)) state.input.adopt(given, validator);
    if (validator.fails()) return invalid(request, validator);
    if (isPrecognitive(state.exchange)) return PRECOGNITION_SUCCESS;

    const finished = request.passedValidation();
    if (isThenable(finished)) scope.resume(await scope.pause(finished));
    state.passed = true;
    return undefined;
  } finally {
    scope.pause();
  }
}

/** Only `true` allows: a row, a count or a reason that is merely truthy must not open the door. */
function isAllowed(request: FormRequest, verdict: unknown): boolean {
  if (verdict === true) return true;
  if (verdict === false || verdict === null || verdict === undefined) return false;
  throw new TypeError(
    `${request.constructor.name}.authorize() returned a value of type ${typeof verdict}. ` +
      'Return true to allow the request, or false to deny it.',
  );
}

/** Validates only the field that is too deep, to get the translated depth error. No rule sees input that is not clean. */
async function refuseDepth(request: FormRequest, state: RequestState, { key, value }: DeepField): Promise<Reply> {
  const validator = factoryOf(request).make<Rules>({ [key]: value }, { [escapeKey(key)]: [] });
  const locale = await request.locale();
  state.validator = locale === undefined ? validator : validator.setLocale(locale);
  return invalid(request, validator);
}
