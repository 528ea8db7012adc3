import { regionZone } from '../../dates/zone.js';
import type { Attributes, Messages } from '../../messages/inline.js';
import type { Rules } from '../../rules/rule-set.js';
import { keepRules } from '../../validator/driving.js';
import { EXECUTION, Validator } from '../../validator/validator.js';
import { type DataMap, isContainer } from '../../values/containers.js';
import type { DeepField } from '../../values/input-cleaner.js';
import { escapeKey } from '../../values/path.js';
import { andThen, isThenable } from '../../values/thenable.js';
import { FormRequest, factoryOf, type State, validatorHookOf } from '../class/form-request.js';
import { refuseRequestParts } from '../class/mounting-mistakes.js';
import { fieldsToValidate, isPrecognitive } from '../http/precognition.js';

/** What the hooks have given so far for the validator. */
interface Makings {
  readonly state: State;
  data: DataMap | undefined;
  rules: Rules;
  messages: Messages | undefined;
}

type Done = undefined | Promise<undefined>;

/** Makes a form request's validator, from `validator()` or else from the four hooks that follow each other here. */
export function makeValidator(request: FormRequest, state: State): Done {
  const hook = validatorHookOf(request);
  if (hook) return andThen(hook.call(request, factoryOf(request)), keepValidator, state);
  const makings: Makings = { state, data: undefined, rules: NO_RULES, messages: undefined };
  if (request.validationData !== FormRequest.prototype.validationData)
    return andThen(request.validationData(), withData, makings);
  return andThen(request.rules(), withRules, makings);
}

const NO_RULES: Rules = {};

function withData(data: unknown, makings: Makings): Done {
  const { request } = makings.state;
  if (!isContainer(data)) throw wrongResult(request, 'validationData', 'an object');
  makings.data = data as DataMap;
  return andThen(request.rules(), withRules, makings);
}

function withRules(rules: unknown, makings: Makings): Done {
  const { request } = makings.state;
  makings.rules = checkedRules(request, rules);
  return andThen(keepingRules(request.messages(), makings), withMessages, makings);
}

function withMessages(messages: Messages | undefined, makings: Makings): Done {
  makings.messages = messages;
  return andThen(keepingRules(makings.state.request.attributes(), makings), withAttributes, makings);
}

function withAttributes(attributes: Attributes | undefined, makings: Makings): Done {
  const { state, rules, messages } = makings;
  return keepValidator(factoryOf(state.request).make(dataOf(makings), rules, messages, attributes), state);
}

function keepValidator(validator: unknown, state: State): undefined {
  if (!(validator instanceof Validator)) throw wrongResult(state.request, 'validator', 'a Validator');
  state.made = validator;
}

/** While this request waits for an answer, another may change a builder that both share. */
function keepingRules<Answer>(answer: Answer, makings: Makings): Answer {
  if (isThenable(answer)) makings.rules = keepRules(makings.rules, dataOf(makings));
  return answer;
}

function dataOf({ data, state }: Makings): DataMap {
  return data ?? (state.input.dataForRules as DataMap);
}

/** Validates only the field that is too deep, to get the translated depth error. No rule sees input that is not clean. */
export function depthValidator(request: FormRequest, state: State, { key, value }: DeepField): Validator {
  const validator = factoryOf(request).make<Rules>({ [key]: value }, { [escapeKey(key)]: [] });
  state.validator = state.locale ? validator.setLocale(state.locale) : validator;
  return validator;
}

/** Throws for a zone that does not exist. It may have come from a field, whose rules get to refuse it first. */
export function checkTimezone(request: FormRequest, { timezone }: State): void {
  if (!timezone || isZone(timezone)) return;
  throw new RangeError(
    `${request.constructor.name}.timezone() returned no time zone. Return an IANA name, such as "Europe/Paris", or ` +
      "undefined. Give a field that holds one the rule 'timezone'.",
  );
}

function isZone(name: unknown): name is string {
  return typeof name === 'string' && regionZone(name) !== undefined;
}

/** Gives the validator the user, and the request's settings. */
export function applySettings(user: unknown, { request, made, exchange, input, locale, timezone }: State): undefined {
  const validator = made as Validator;
  validator[EXECUTION].origin = input;
  validator.readFormValues().setUser(user);
  if (locale) validator.setLocale(locale);
  if (isZone(timezone)) validator.setTimezone(timezone);
  if (request.stopOnFirstFailure) validator.stopOnFirstFailure();
  if (request.failOnUnknownFields) validator.failOnUnknownFields();
  const only = isPrecognitive(exchange) ? fieldsToValidate(exchange) : undefined;
  if (only) validator.validateOnly(only);
}

function checkedRules(request: FormRequest, rules: unknown): Rules {
  if (typeof rules !== 'object' || rules === null || Array.isArray(rules)) {
    throw new TypeError(`${request.constructor.name}.rules() must return an object, such as { title: 'required' }.`);
  }
  refuseRequestParts(rules as Rules);
  return rules as Rules;
}

function wrongResult(request: FormRequest, hook: string, wanted: string): TypeError {
  return new TypeError(
    `${request.constructor.name}.${hook}() is a hook, and must return ${wanted}. If it is a method of your own, rename it.`,
  );
}
