import type { Attributes, Messages } from '../../messages/inline.js';
import type { FieldRules, RuleBuilder, Rules } from '../../rules/rule-set.js';
import type { TypedInput, ValidatedInput } from '../../types/output.js';
import { defaultFactory, type ValidatorFactory } from '../../validator/factory.js';
import { SafeInput } from '../../validator/safe-input.js';
import type { AfterHook, Validator } from '../../validator/validator.js';
import type { DataMap } from '../../values/containers.js';
import { abandon, isThenable } from '../../values/thenable.js';
import { expectsJson } from '../http/client.js';
import type { Exchange, Reply } from '../http/exchange.js';
import { negotiateLocale } from '../http/language.js';
import { toDate } from '../input/conversions.js';
import { RequestInput } from '../input/request-input.js';
import { RequestReader } from './request-reader.js';
import { declareRouteModel } from './route-models.js';
import { findAdmitted, latestRequestOf, type RequestState, stateOf } from './state.js';

/** What a hook returns: every hook may be asynchronous. */
export type Awaitable<Value> = Value | PromiseLike<Value>;

// biome-ignore lint/suspicious/noConfusingVoidType: an override may end without a return statement
type MaybeReply = Reply | undefined | void;

/**
 * A request that authorises and validates itself. Extend it, return `rules()`, and put `validate(TheClass)` on a route.
 * The settings are only declared here, so that a request pays for none that it does not set.
 */
export abstract class FormRequest extends RequestReader {
  /** Stop at the first field that fails. */
  declare stopOnFirstFailure?: boolean;
  /** Refuse fields that have no rules, where they would otherwise be left out of `validated()`. */
  declare failOnUnknownFields?: boolean;
  /** Where a browser goes after a failure, in place of the page that it came from. */
  declare redirect?: string;
  /** The bag that errors are flashed into, for pages with several forms. */
  declare errorBag?: string;
  /** Fields that are never flashed as old input, besides files and names that look like secrets. */
  declare dontFlash?: readonly string[];
  /** Answer Laravel Precognition's live validation requests. */
  declare precognitive?: boolean;
  /** The factory that makes the validator, in place of the default one. */
  declare factory?: ValidatorFactory;
  /** `false` keeps white space at the ends of text. Passwords always keep theirs. */
  declare trimStrings?: boolean;
  /** `false` keeps `''`, which otherwise becomes `null`. */
  declare convertEmptyStringsToNull?: boolean;
  /** Gives text NFC form and `\n` line breaks, and drops NUL. Passwords stay as they are. */
  declare normalizeText?: boolean;
  /** Takes input from this part of the request alone. A field's `from:` rule may still name another. */
  declare inputFrom?: 'body' | 'query' | (string & {});

  /** The instance that validated a `req` or `ctx`. It throws if this class did not. */
  static from<Request>(this: abstract new (...parameters: never[]) => Request, owner: object): Request {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass that the caller asks for
    return findPassed(this, owner);
  }

  /**
   * Declares a record that is loaded by a route parameter before any hook: `post = this.routeModel('post', findPost)`.
   * The answer is 404 where the parameter fails the rules, or the loader gives `null` or `undefined`.
   */
  routeModel<Model>(
    parameter: string,
    load: (value: string) => Model,
    rules?: FieldRules,
  ): () => NonNullable<Awaited<Model>> {
    return declareRouteModel(this, { parameter, load, rules }) as never;
  }

  /** Runs first. Use `merge()` here to adjust the input. */
  prepareForValidation(): unknown {
    return undefined;
  }

  /** `true` allows the request; `false`, `null` and `undefined` deny it. It is asked again if the rules change input that it read. */
  authorize(): Awaitable<boolean | null | undefined> {
    return true;
  }

  /** The fields and their rules. Return them `as const`, or through `defineRules()`, for typed output. */
  rules(): Awaitable<Rules | RuleBuilder> {
    return {};
  }

  /** The data that the rules judge. The default is all the input. */
  validationData(): Awaitable<object> {
    return this.all();
  }

  /** Messages of your own, under keys such as `required` or `items.*.sku.max`. */
  messages(): Awaitable<Messages | undefined> {
    return undefined;
  }

  /** The names that messages use for fields. */
  attributes(): Awaitable<Attributes | undefined> {
    return undefined;
  }

  /** The language of this request's messages. Return `this.preferredLocale()` to follow `Accept-Language`. */
  locale(): Awaitable<string | undefined> {
    return undefined;
  }

  /** The IANA zone in which this request's dates without one are read, in place of the factory's. */
  timezone(): Awaitable<string | undefined> {
    return undefined;
  }

  /** Adjusts the validator before its rules run. */
  withValidator(_validator: Validator): unknown {
    return undefined;
  }

  /** Returns checks that run after the rules, whether those passed or not. */
  after(): Awaitable<AfterHook | readonly AfterHook[] | undefined> {
    return undefined;
  }

  /** Runs last, when the handler is about to. */
  passedValidation(): unknown {
    return undefined;
  }

  /** Return or throw an answer of your own for invalid input. Returning nothing gives the default one. */
  failedValidation(_validator: Validator): Awaitable<MaybeReply> {
    return undefined;
  }

  /** Return or throw an answer of your own for a denial. Returning nothing gives the 403. */
  failedAuthorization(): Awaitable<MaybeReply> {
    return undefined;
  }

  /** Whether a failure is answered with the 422, and not with a redirect. The default goes by the request's headers. */
  expectsJson(): Awaitable<boolean> {
    return expectsJson(stateOf(this).exchange);
  }

  /** The factory's locale that suits `Accept-Language` best, if any does. */
  preferredLocale(): string | undefined {
    const { exchange } = stateOf(this);
    exchange.vary('Accept-Language');
    return negotiateLocale(exchange, factoryOf(this).locales());
  }

  /** The catalogue's message under a key, in this request's language, with its placeholders filled. */
  translate(key: string, replacements?: Readonly<Record<string, string | number>>): string {
    const { validator } = stateOf(this);
    return (
      validator?.translate(key, replacements) ?? factoryOf(this).translate(key, replacements, answerOf(this, 'locale'))
    );
  }

  /** A field as a date, read by a format in PHP's letters if one is given; `undefined` where it is none. */
  date(key: string, format?: string | null, timezone?: string): Date | undefined {
    const { settings } = factoryOf(this);
    const clock = { now: settings.now, timezone: timezone ?? (answerOf(this, 'timezone') || settings.timezone) };
    return toDate(this.input(key), format ?? undefined, clock);
  }

  // The compiler ignores the type parameters below when it compares classes, so one whose body is a list is still a `FormRequest`.

  /** The fields that have rules, with their values as sent. */
  validated<Self extends this = this>(): ValidatedInput<Self>;
  /** One validated field. */
  validated<Key extends keyof ValidatedInput<this>>(key: Key): ValidatedInput<this>[Key];
  /** One validated field, or the fallback where it is absent. */
  validated<Key extends keyof ValidatedInput<this>, Fallback>(
    key: Key,
    fallback: Fallback,
  ): Exclude<ValidatedInput<this>[Key], undefined> | Fallback;
  /** The validated value at a dotted path, or the fallback where it is absent. */
  validated(key: string, fallback?: unknown): unknown;
  validated(key?: PropertyKey, fallback?: unknown): unknown {
    const validated = validatorOf(this, 'validated').validated();
    return key === undefined ? validated : new SafeInput(validated as DataMap).input(String(key), fallback);
  }

  /** These fields of the validated input, as a plain object. */
  safe<Key extends keyof ValidatedInput<this> & string>(keys: readonly Key[]): Pick<ValidatedInput<this>, Key>;
  /** The validated input under these dotted paths, as a plain object. */
  safe(keys: readonly string[]): Record<string, unknown>;
  /** The validated input, with `only()`, `except()` and the like. */
  safe<Data extends ValidatedInput<this> = ValidatedInput<this>>(): SafeInput<NoInfer<Data>>;
  safe(keys?: readonly string[]): unknown {
    const safe = validatorOf(this, 'safe').safe();
    return Array.isArray(keys) ? safe.only(keys) : safe;
  }

  /** The validated input with numbers, booleans and dates cast. */
  typed<Self extends this = this>(): TypedInput<Self> {
    return validatorOf(this, 'typed').typed() as never;
  }
}

/** What the lifecycle knows about a form request. */
export type State = RequestState<FormRequest>;

/** The factory that serves a request. */
export function factoryOf(request: FormRequest | undefined): ValidatorFactory {
  return request?.factory ?? defaultFactory;
}

/** The form request that ran last on this HTTP request, whose settings also apply to what its handler throws. */
export function currentRequest(exchange: Exchange): FormRequest | undefined {
  return latestRequestOf(exchange.owner) as FormRequest | undefined;
}

/** The form requests of a route up to this one, in their order. */
export function requestsUpTo(request: object | undefined): FormRequest[] {
  return request ? [...requestsUpTo(stateOf(request).previous), request as FormRequest] : [];
}

/** A form request's input, by its settings. */
export function inputFor(request: FormRequest | undefined, exchange: Exchange): RequestInput {
  return new RequestInput(exchange, request ?? {}, factoryOf(request).settings.limits.depth);
}

/** A class's `validator(factory)`. The base class does not declare it, so that a service may have that name. */
export function validatorHookOf(request: FormRequest): ((factory: ValidatorFactory) => unknown) | undefined {
  const { validator } = request as { validator?: unknown };
  return typeof validator === 'function' ? (validator as () => unknown) : undefined;
}

function validatorOf(request: FormRequest, method: string): Validator {
  const { validator } = stateOf(request);
  if (validator) return validator;
  throw new Error(`${request.constructor.name} called ${method}() before its rules ran. Until then, use input().`);
}

/** The request's language or zone. Before the lifecycle has asked for it, a reader cannot wait for a promise. */
function answerOf(request: FormRequest, hook: 'locale' | 'timezone'): string | undefined {
  const known = stateOf(request)[hook];
  const answer = known === undefined ? request[hook]() : known;
  if (!isThenable(answer)) return answer ?? undefined;
  // The error below is the one to report.
  abandon(answer);
  throw new Error(
    `${request.constructor.name} called ${hook === 'locale' ? 'translate' : 'date'}() before its asynchronous ${hook}(), ` +
      `which runs once authorize() has allowed the request. Make ${hook}() synchronous.`,
  );
}

function findPassed<Request>(wanted: abstract new (...parameters: never[]) => Request, owner: object): Request {
  const found = findAdmitted(owner, (request) => request instanceof wanted);
  if (found) return found as Request;
  const latest = latestRequestOf(owner);
  const other = latest && !(latest instanceof wanted) ? ` (${latest.constructor.name} did)` : '';
  throw new Error(
    `${wanted.name} did not validate this request${other}. Put validate(${wanted.name}) before the handler, ` +
      "and give from() the handler's req or ctx.",
  );
}
