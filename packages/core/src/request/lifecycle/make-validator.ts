import { regionZone } from '../../dates/zone.js';
import type { Rules } from '../../rules/rule-set.js';
import { keepRules } from '../../validator/driving.js';
import { EXECUTION, Validator } from '../../validator/validator.js';
import { type DataMap, isContainer } from '../../values/containers.js';
import type { DeepField } from '../../values/input-cleaner.js';
import { escapeKey } from '../../values/path.js';
import { andThen, isThenable } from '../../values/thenable.js';
import { FormRequest, factoryOf, validatorHookOf } from '../class/form-request.js';
import { refuseRequestParts } from '../class/mounting-mistakes.js';
import type { RequestState } from '../class/state.js';
import { fieldsToValidate, isPrecognitive } from '../http/precognition.js';

/** A form request's validator, from its hooks and settings. */
export function makeValidator(request: FormRequest, state: RequestState): Validator | Promise<Validator> {
  const hook = validatorHookOf(request);
  const made = hook
    ? andThen(hook.call(request, factoryOf(request)), (result) => {
        if (result instanceof Validator) return result;
        throw wrongResult(request, 'validator', 'a Validator');
      })
    : andThen(ownData(request), (own) => andThen(request.rules(), (rules) => fromRules(request, state, rules, own)));
  return andThen(made, (validator) => andThen(request.user(), (user) => withSettings(validator, request, state, user)));
}

/** What `validationData()` gives, where the class has its own. */
function ownData(request: FormRequest): DataMap | undefined | Promise<DataMap> {
  if (request.validationData === FormRequest.prototype.validationData) return undefined;
  return andThen(request.validationData(), (own) => {
    if (isContainer(own)) return own as DataMap;
    throw wrongResult(request, 'validationData', 'an object');
  });
}

function fromRules(
  request: FormRequest,
  state: RequestState,
  given: unknown,
  own?: DataMap,
): Validator | Promise<Validator> {
  let rules = checkedRules(request, given);
  // While this request waits, another may change a builder that both share.
  const fixingIfLate = <Value>(value: Value): Value => {
    if (isThenable(value)) rules = keepRules(rules, own ?? dataOf(state));
    return value;
  };
  return andThen(fixingIfLate(request.messages()), (messages) =>
    andThen(fixingIfLate(request.attributes()), (attributes) =>
      factoryOf(request).make(own ?? dataOf(state), rules, messages as never, attributes as never),
    ),
  );
}

/** Validates only the field that is too deep, to get the translated depth error. No rule sees input that is not clean. */
export function depthValidator(request: FormRequest, state: RequestState, { key, value }: DeepField): Validator {
  const validator = factoryOf(request).make<Rules>({ [key]: value }, { [escapeKey(key)]: [] });
  state.validator = state.locale ? validator.setLocale(state.locale) : validator;
  return validator;
}

/** Throws for a zone that does not exist. It may have come from a field, whose rules get to refuse it first. */
export function checkTimezone(request: FormRequest, { timezone }: RequestState): void {
  if (!timezone || isZone(timezone)) return;
  throw new RangeError(
    `${request.constructor.name}.timezone() returned no time zone. Return an IANA name, such as "Europe/Paris", or ` +
      "undefined. Give a field that holds one the rule 'timezone'.",
  );
}

function isZone(name: unknown): name is string {
  return typeof name === 'string' && regionZone(name) !== undefined;
}

/** What the rules judge, unless the class has `validationData()`. */
function dataOf({ input }: RequestState): DataMap {
  return input.dataForRules as DataMap;
}

function withSettings(validator: Validator, request: FormRequest, state: RequestState, user: unknown): Validator {
  const { exchange, input, locale, timezone } = state;
  validator[EXECUTION].origin = input;
  validator.readFormValues().setUser(user);
  if (locale) validator.setLocale(locale);
  if (isZone(timezone)) validator.setTimezone(timezone);
  if (request.stopOnFirstFailure) validator.stopOnFirstFailure();
  if (request.failOnUnknownFields) validator.failOnUnknownFields();
  const only = isPrecognitive(exchange) ? fieldsToValidate(exchange) : undefined;
  return only ? validator.validateOnly(only) : validator;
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
