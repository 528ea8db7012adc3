import type { Rules } from '../../rules/rule-set.js';
import { isMap } from '../../values/containers.js';
import { warnOnce } from '../../values/warn-once.js';
import { checkDeclarations } from './class-mistakes.js';
import { type Awaitable, FormRequest } from './form-request.js';
import { adviceOnLoneRule, warnOfRequestParts } from './mounting-mistakes.js';
import { latestRequestOf, stateOf } from './state.js';

/** What `validate()` takes: a class, a function that makes an instance from `req` or `ctx`, or plain rules. */
export type RequestSource<Owner = never, Request extends FormRequest = FormRequest> =
  | (new () => Request)
  | ((owner: Owner) => Awaitable<Request>)
  | Rules;

/** The form request that `validate()` makes of a source. */
export type RequestOf<Source, Base extends FormRequest = FormRequest> = Source extends new () => infer Request
  ? Request
  : Source extends (owner: never) => infer Made
    ? Awaited<Made>
    : Base & { rules(): Source };

/** Makes the form request for one `req` or `ctx`. */
export type RequestMaker = (owner: object) => Awaitable<FormRequest>;

const USAGE = 'validate() takes a class that extends FormRequest, a function that returns a new instance, or rules';

const sources = new WeakMap<object, RequestSource>();

/** The classes whose declarations are sound. */
const checked = new WeakSet<object>();

/** Whether a value is a class that extends `FormRequest`. */
export function isRequestClass(value: unknown): value is new () => FormRequest {
  return typeof value === 'function' && value.prototype instanceof FormRequest;
}

/** Checks what `validate()` was given, when the route is defined. Plain rules become a subclass of `Base`. */
export function toMaker(source: RequestSource, Base: typeof FormRequest = FormRequest): RequestMaker {
  if (isRequestClass(source)) return classMaker(source);
  const advice = adviceOnLoneRule(source);
  if (advice) return brokenMaker(advice);
  if (typeof source === 'function' && !/^class\b/.test(String(source))) {
    return async (owner) => checkInstance(await source(owner as never));
  }
  if (!isMap(source) || source instanceof FormRequest || exportedClass(source))
    throw new TypeError(`${USAGE}, ${explain(source)}`);
  const rules = source;
  warnOfRequestParts(rules);
  return toMaker(
    class PlainRulesRequest extends Base {
      override rules(): Rules {
        return rules;
      }
    },
  );
}

/** Notes what a middleware validates, so that routes can be described. It returns the middleware. */
export function withSource<Middleware extends object>(source: RequestSource, middleware: Middleware): Middleware {
  sources.set(middleware, source);
  return middleware;
}

/** What a `validate(...)` middleware was given; `undefined` for any other value. */
export function sourceOf(middleware: unknown): RequestSource | undefined {
  return sources.get(middleware as object);
}

/** The form request that a maker made for a `req` or `ctx`. It throws unless that one passed. */
export function passedRequestOf(make: RequestMaker, owner: object): FormRequest {
  for (let request = latestRequestOf(owner); request; request = stateOf(request).previous) {
    const { maker, passed } = stateOf(request);
    if (maker === make && passed) return request as FormRequest;
  }
  throw new Error(
    "This middleware did not validate this request. Put it before the handler, and give from() the handler's req or ctx.",
  );
}

function classMaker(Request: new () => FormRequest): RequestMaker {
  let isChecked = false;
  return () => {
    const request = isChecked ? new Request() : checkedOnce(new Request());
    isChecked = true;
    return request;
  };
}

/** Only the route's own requests throw, so that the rest of the app still starts. */
function brokenMaker(advice: string): RequestMaker {
  warnOnce(advice);
  return () => {
    throw new TypeError(advice);
  };
}

function checkedOnce(request: FormRequest): FormRequest {
  if (checked.has(request.constructor)) return request;
  checkDeclarations(request);
  checked.add(request.constructor);
  return request;
}

function checkInstance(made: unknown): FormRequest {
  if (made instanceof FormRequest) return checkedOnce(made);
  throw new TypeError(
    `${USAGE}, but its function returned no FormRequest. Write validate(() => new YourRequest(…)), ` +
      'or return rules from the rules() method of a class.',
  );
}

function explain(source: unknown): string {
  if (source instanceof FormRequest) {
    const { name } = source.constructor;
    return `not an instance, which all requests would share. Write validate(${name}) or validate(() => new ${name}(…)).`;
  }
  if (typeof source === 'function') return `but ${source.name} does not extend FormRequest. Add "extends FormRequest".`;
  if (source === undefined) return 'but got undefined. Check the argument, and that its import is not circular.';
  const name = exportedClass(source)?.name;
  if (name) return `but got an object that holds ${name}. Pass the class itself: const { ${name} } = require(…).`;
  return "such as { title: 'required|string' }.";
}

/** A whole module would otherwise pass for rules, with nothing required. */
function exportedClass(source: unknown): (new () => FormRequest) | undefined {
  return Object.values(source ?? {}).find((value): value is new () => FormRequest => isRequestClass(value));
}
