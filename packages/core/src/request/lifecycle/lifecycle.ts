import type { Attributes, Messages } from '../../messages/inline.js';
import type { Rules } from '../../rules/rule-set.js';
import { runEagerly, setOrigin, type Validator } from '../../validator/validator.js';
import { escapeKey } from '../../values/path.js';
import { isThenable } from '../../values/thenable.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import type { RequestState } from '../class/state.js';
import type { Reply } from '../http/exchange.js';
import { fieldsToValidate, isPrecognitive, PRECOGNITION_SUCCESS } from '../http/precognition.js';
import type { DeepField } from '../input/input-cleaner.js';
import { listLoneUploads } from '../input/upload-input.js';
import { denied, invalid } from '../response/refusals.js';

/**
 * Runs a form request's hooks and rules. It gives the reply that ends the request, or nothing where the handler may run.
 * A hook's result is awaited only if it is a promise: a needless `await` costs more than most hooks do.
 */
export async function runLifecycle(request: FormRequest, state: RequestState): Promise<Reply | undefined> {
  const prepared = request.prepareForValidation();
  if (isThenable(prepared)) await prepared;

  const verdict = request.authorize();
  if (!isAllowed(request, isThenable(verdict) ? await verdict : verdict)) return denied(request);

  let rules = request.rules();
  if (isThenable(rules)) rules = await rules;
  let messages = request.messages();
  if (isThenable(messages)) messages = await messages;
  let attributes = request.attributes();
  if (isThenable(attributes)) attributes = await attributes;
  let locale = request.locale();
  if (isThenable(locale)) locale = await locale;
  if (state.input.tooDeep !== undefined) return refuseDepth(request, state, state.input.tooDeep, locale);
  const validator = makeValidator(request, state, rules, messages, attributes, locale);

  const adjusted = request.withValidator(validator);
  if (isThenable(adjusted)) await adjusted;
  let hooks = request.after();
  if (isThenable(hooks)) hooks = await hooks;
  if (hooks) validator.after(hooks);

  state.validator = validator;
  const given = validator.getData();
  const running = runEagerly(validator);
  if (running) await running;
  state.input.adopt(given, validator.getData());
  if (validator.fails()) return invalid(request, validator);
  if (isPrecognitive(state.exchange)) return PRECOGNITION_SUCCESS;

  const finished = request.passedValidation();
  if (isThenable(finished)) await finished;
  state.passed = true;
  return undefined;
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

function makeValidator(
  request: FormRequest,
  state: RequestState,
  rules: Rules,
  messages: Messages | undefined,
  attributes: Attributes | undefined,
  locale: string | undefined,
): Validator {
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) {
    throw new TypeError(`${request.constructor.name}.rules() must return an object, such as { title: 'required' }.`);
  }
  const { exchange, input } = state;
  if (exchange.file || exchange.files) input.replace(listLoneUploads(input.data, rules));
  const validator = factoryOf(request).make(input.data, rules, messages, attributes);
  setOrigin(validator, input);
  validator.readFormValues().setUser(request.user());
  if (locale !== undefined) validator.setLocale(locale);
  if (request.stopOnFirstFailure) validator.stopOnFirstFailure();
  if (request.failOnUnknownFields) validator.failOnUnknownFields();
  const only = isPrecognitive(exchange) ? fieldsToValidate(exchange) : undefined;
  return only ? validator.validateOnly(only) : validator;
}

/** The validator words the limit's message, given any rule on the value. No other rule sees input that is not clean. */
function refuseDepth(
  request: FormRequest,
  state: RequestState,
  { key, value }: DeepField,
  locale?: string,
): Promise<Reply> {
  const validator = factoryOf(request).make<Rules>({ [key]: value }, { [escapeKey(key)]: [] });
  state.validator = locale === undefined ? validator : validator.setLocale(locale);
  return invalid(request, validator);
}
