import { RuleBuilder, type Rules } from '../../rules/rule-set.js';
import { keepRules } from '../../validator/driving.js';
import { type DataMap, isMap } from '../../values/containers.js';
import { andThen } from '../../values/thenable.js';
import { checkDeclarations } from './class-mistakes.js';
import { type Awaitable, FormRequest } from './form-request.js';
import { refuseLoneSchema, refuseRequestParts } from './mounting-mistakes.js';
import { lend, readOptions, type ValidateOptions } from './validate-options.js';

/** Any form request. One whose `typed()` gives a list is not assignable to `FormRequest` itself. */
export type AnyRequest = Pick<FormRequest, 'authorize' | 'rules' | 'isPrecognitive'>;

/** What `validate()` takes: a class, a function that makes an instance from `req` or `ctx`, or plain rules. */
export type RequestSource<Owner = never, Request extends AnyRequest = AnyRequest> =
  | (new () => Request)
  | ((owner: Owner) => Awaitable<Request>)
  | Rules
  | RuleBuilder;

/** The form request that `validate()` makes of a source. */
export type RequestOf<Source, Base extends FormRequest = FormRequest> = Source extends new () => infer Request
  ? Request
  : Source extends (owner: never) => infer Made
    ? Awaited<Made>
    : Base & { rules(): Source };

/** Makes the form request for one `req` or `ctx`. */
export interface RequestMaker {
  (owner: object): Awaitable<FormRequest>;
  /** What it makes them of, with the options in it. */
  readonly source: RequestSource;
  /** Invalid input reaches the handler. */
  readonly continues: boolean;
  /** It has plain rules and no hook of the app's, so only those rules read the input. */
  readonly isPlain: boolean;
}

type Make = (owner: object) => Awaitable<FormRequest>;

const USAGE = 'validate() takes a class that extends FormRequest, a function that returns a new instance, or rules';

/** Packages that wrap middleware copy its properties, but some only those whose keys are strings. */
const SOURCE_KEY = 'formrequest.source';

/** The classes whose declarations are sound. */
const checked = new WeakSet<object>();

/** Whether a value is a class that extends `FormRequest`. */
export function isRequestClass(value: unknown): value is new () => FormRequest {
  return typeof value === 'function' && value.prototype instanceof FormRequest;
}

/** Checks what `validate()` was given, when the route is defined. Plain rules become a subclass of `Base`. */
export function toMaker(
  source: RequestSource,
  Base: typeof FormRequest = FormRequest,
  options?: ValidateOptions,
): RequestMaker {
  const { request, onFailure, ...members } = readOptions(options);
  const make = makerWith(source, Base, request as RequestSource | undefined, members);
  const hasOptions = [request, onFailure, ...Object.keys(members)].some(Boolean);
  const isPlain = typeof source !== 'function' && !request;
  return Object.assign(make, { source: hasOptions ? make : source, continues: onFailure === 'continue', isPlain });
}

/** Notes what a middleware validates, so that routes can be described. It returns the middleware. */
export function withSource<Middleware extends object>(source: RequestSource, middleware: Middleware): Middleware {
  return Object.assign(middleware, { [Symbol.for(SOURCE_KEY)]: source, [SOURCE_KEY]: source });
}

/** What a `validate(...)` middleware validates, with its options; `undefined` for any other value. */
export function sourceOf(middleware: unknown): RequestSource | undefined {
  if (typeof middleware !== 'function') return undefined;
  return Reflect.get(middleware, Symbol.for(SOURCE_KEY)) ?? Reflect.get(middleware, SOURCE_KEY);
}

function makerWith(
  source: RequestSource,
  Base: typeof FormRequest,
  request: RequestSource | undefined,
  members: DataMap,
): Make {
  if (!(source instanceof RuleBuilder)) refuseLoneSchema(source);
  if (typeof source === 'function') {
    if (request) throw new TypeError("validate()'s request is for plain rules. Let your class extend that one.");
    const make = instanceMaker(source);
    if (Object.keys(members).length === 0) return make;
    return (owner) => andThen(make(owner), (made) => lend(made, members));
  }
  const rules = keepRules(checkedRules(source) as Rules);
  const withRules = { ...members, rules: () => rules };
  if (request) return makerWith(request, Base, undefined, withRules);
  class PlainRulesRequest extends Base {}
  lend(PlainRulesRequest.prototype, withRules);
  return instanceMaker(PlainRulesRequest);
}

function instanceMaker(source: (new () => AnyRequest) | ((owner: never) => unknown)): Make {
  if (isRequestClass(source)) {
    let isChecked = false;
    return () => {
      const request = isChecked ? new source() : checkInstance(new source());
      isChecked = true;
      return request;
    };
  }
  const isClass = Object.getOwnPropertyDescriptor(source, 'prototype')?.writable === false;
  if (isClass)
    throw new TypeError(`${USAGE}, but ${source.name} does not extend FormRequest. Add "extends FormRequest".`);
  return (owner) => andThen(Reflect.apply(source, undefined, [owner]), checkInstance);
}

function checkInstance(made: unknown): FormRequest {
  if (!(made instanceof FormRequest)) {
    throw new TypeError(
      `${USAGE}, but its function returned no FormRequest. Write validate(() => new YourRequest(…)), ` +
        'or return rules from the rules() method of a class.',
    );
  }
  if (checked.has(made.constructor)) return made;
  checkDeclarations(made);
  checked.add(made.constructor);
  return made;
}

function checkedRules(source: Rules | RuleBuilder): Rules | RuleBuilder {
  if (source instanceof RuleBuilder) return source;
  const mistake = whyNoRules(source);
  if (mistake) throw new TypeError(`${USAGE}, ${mistake}`);
  refuseRequestParts(source);
  return source;
}

function whyNoRules(source: unknown): string | undefined {
  if (source instanceof FormRequest) {
    const { name } = source.constructor;
    return `not an instance, which all requests would share. Write validate(${name}) or validate(() => new ${name}(…)).`;
  }
  if (source === undefined) return 'but got undefined. Check the argument, and that its import is not circular.';
  // A whole module would otherwise pass for rules, with nothing required.
  const name = Object.values(source ?? {}).find(isRequestClass)?.name;
  if (name) return `but got an object that holds ${name}. Pass the class itself: const { ${name} } = require(…).`;
  return isMap(source) ? undefined : "such as { title: 'required|string' }.";
}
