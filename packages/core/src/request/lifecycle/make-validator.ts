import type { Rules } from '../../rules/rule-set.js';
import type { ValidatorFactory } from '../../validator/factory.js';
import { setOrigin, snapshotRules, Validator } from '../../validator/validator.js';
import { type DataMap, isContainer } from '../../values/containers.js';
import { isThenable } from '../../values/thenable.js';
import { warnOnce } from '../../values/warn-once.js';
import { type FormRequest, factoryOf } from '../class/form-request.js';
import { hooksOf, type OptionalHooks } from '../class/optional-hooks.js';
import type { RequestState, Wording } from '../class/state.js';
import { NotValidatedError } from '../http/exceptions.js';
import { fieldsToValidate, isPrecognitive } from '../http/precognition.js';
import { listLoneUploads } from '../input/upload-input.js';
import { askForWording } from './wording.js';

type WithValidatorHook = FormRequest & { validator(factory: ValidatorFactory): unknown };

/** A form request's validator, from its hooks and settings. It gives a promise only where a hook does. */
export function makeValidator(request: FormRequest, state: RequestState): Validator | Promise<Validator> {
  const hooks = hooksOf(request);
  if (hooks.validator || hooks.validationData) return fromOptionalHooks(request, state, hooks);
  return askForRules(request, state, undefined);
}

function askForRules(
  request: FormRequest,
  state: RequestState,
  data: DataMap | undefined,
): Validator | Promise<Validator> {
  const rules = request.rules();
  return isThenable(rules) ? awaitRules(request, state, rules, data) : fromRules(request, state, rules, data);
}

async function awaitRules(
  request: FormRequest,
  state: RequestState,
  pending: PromiseLike<unknown>,
  data: DataMap | undefined,
): Promise<Validator> {
  const rules = (await pending) as Rules;
  return state.scope.run(() => fromRules(request, state, rules, data));
}

/** `data` is what `validationData()` gave, where the class has that hook. */
function fromRules(
  request: FormRequest,
  state: RequestState,
  rules: Rules,
  data: DataMap | undefined,
): Validator | Promise<Validator> {
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) throw notRules(request);
  const { exchange, input } = state;
  const own = exchange.file || exchange.files ? listUploads(input, rules, data) : data;
  const wording = askForWording(request, state);
  if (wording instanceof Promise) return awaitWording(request, state, own, rules, wording);
  return fromWording(request, state, own ?? input.data, rules, wording);
}

function notRules({ constructor: Request }: FormRequest): TypeError {
  return new TypeError(`${Request.name}.rules() must return an object, such as { title: 'required' }.`);
}

/** Makes lists of the lone files that the rules take for lists, in the input and in `data`. */
function listUploads(input: RequestState['input'], rules: Rules, data: DataMap | undefined): DataMap | undefined {
  input.replace(listLoneUploads(input.data, rules));
  return data && listLoneUploads(data, rules);
}

function awaitWording(
  request: FormRequest,
  state: RequestState,
  data: DataMap | undefined,
  rules: Rules,
  wording: Promise<Wording>,
): Promise<Validator> {
  // While this request waits, another may change a builder that both share.
  const fixed = snapshotRules(rules, data ?? state.input.data);
  return wording.then((given) => fromWording(request, state, data ?? state.input.data, fixed, given));
}

function fromWording(
  request: FormRequest,
  state: RequestState,
  data: DataMap,
  rules: Rules,
  wording: Wording,
): Validator {
  const validator = factoryOf(request).make(data, rules, wording.messages, wording.attributes);
  return withSettings(validator, request, state, wording.locale);
}

function withSettings(
  validator: Validator,
  request: FormRequest,
  { exchange, input, scope }: RequestState,
  locale: string | undefined,
): Validator {
  setOrigin(validator, input, scope);
  validator.readFormValues().setUser(request.user());
  if (locale !== undefined) validator.setLocale(locale);
  if (request.stopOnFirstFailure) validator.stopOnFirstFailure();
  if (request.failOnUnknownFields) validator.failOnUnknownFields();
  const only = isPrecognitive(exchange) ? fieldsToValidate(exchange) : undefined;
  return only ? validator.validateOnly(only) : validator;
}

/** A method with a hook's name may be the app's own. It is passed over where it does not give what the hook would. */
async function fromOptionalHooks(request: FormRequest, state: RequestState, hooks: OptionalHooks): Promise<Validator> {
  if (hooks.validator) {
    const locale = await request.locale();
    state.wording = { messages: undefined, attributes: undefined, locale };
    const made = await unlessTooEarly(state, () => (request as WithValidatorHook).validator(factoryOf(request)));
    if (made instanceof Validator) return withSettings(made, request, state, locale);
    warnOfOwnMethod(request, 'validator', 'no Validator, so rules() is used');
  }
  const data = hooks.validationData ? await unlessTooEarly(state, () => request.validationData()) : undefined;
  if (hooks.validationData && !isContainer(data)) {
    warnOfOwnMethod(request, 'validationData', 'no object, so the input is validated');
  }
  return state.scope.run(() => askForRules(request, state, isContainer(data) ? (data as DataMap) : undefined));
}

/** A method that reads `validated()` is meant for the handler. Any other error must stop the request. */
async function unlessTooEarly({ scope }: RequestState, hook: () => unknown): Promise<unknown> {
  try {
    return await scope.run(hook);
  } catch (error) {
    if (error instanceof NotValidatedError) return undefined;
    throw error;
  }
}

function warnOfOwnMethod(request: FormRequest, name: string, result: string): void {
  warnOnce(
    `${request.constructor.name}.${name}() is called as a hook, and gave ${result}. If it is a method of your own, rename it.`,
  );
}
