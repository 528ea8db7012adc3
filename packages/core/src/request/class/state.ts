import type { ErrorSource } from '../../validator/validation-exception.js';
import type { Validator } from '../../validator/validator.js';
import type { DataMap } from '../../values/containers.js';
import { NoRequestError } from '../http/exceptions.js';
import type { Exchange } from '../http/exchange.js';
import type { RequestInput } from '../input/request-input.js';

/** What the lifecycle knows about one form request. It is kept out of the class, whose names belong to users. */
export interface RequestState<Request extends object = object> {
  readonly request: Request;
  readonly exchange: Exchange;
  /** The form request that ran before this one on the same HTTP request. */
  readonly previous: object | undefined;
  readonly input: RequestInput;
  /** What made the form request, by which a middleware knows its own. */
  readonly maker: { readonly continues: boolean; readonly isPlain: boolean; readonly source: unknown } | undefined;
  /** The input that `authorize()` was asked about, until it has answered. */
  authorizing: DataMap | undefined;
  /** That input and the keys that it read there, if it read any. */
  authorized: { readonly data: DataMap; readonly keys: Set<string> } | undefined;
  /** What `locale()` gave: `null` for nothing, and `undefined` until it is asked. */
  locale: string | null | undefined;
  /** The same for `timezone()`. */
  timezone: string | null | undefined;
  /** The validator as soon as it is made. */
  made: Validator | undefined;
  /** The same validator, once its rules may run. */
  validator: Validator | undefined;
  /** What holds the errors of invalid input. */
  failure: ErrorSource | undefined;
  /** Whether the handler may run. */
  admitted: boolean;
}

const STATE = Symbol('formrequest.state');
const LATEST = Symbol('formrequest.latest');

type Holder = { [STATE]?: RequestState; [LATEST]?: object };

/** Ties a new form request to its HTTP request. */
export function attach<Request extends object>(
  request: Request,
  exchange: Exchange,
  input: RequestInput,
  maker?: RequestState['maker'],
): RequestState<Request> {
  if ((request as Holder)[STATE]) throw usedTwice(request);
  const owner: Holder = exchange.owner;
  const previous = Object.hasOwn(owner, LATEST) ? owner[LATEST] : undefined;
  const state = {
    request,
    exchange,
    previous,
    input,
    maker,
    authorizing: undefined,
    authorized: undefined,
    locale: undefined,
    timezone: undefined,
    made: undefined,
    validator: undefined,
    failure: undefined,
    admitted: false,
  };
  (request as Holder)[STATE] = state;
  owner[LATEST] = request;
  return state;
}

function usedTwice(request: object): Error {
  return new Error(
    `validate() got the same ${request.constructor.name} for a second request, which would mix up their input. ` +
      'Return a new instance each time: in a container, register the class as transient.',
  );
}

/** Whether a form request is tied to an HTTP request. */
export function hasRequest(request: object): boolean {
  return STATE in request;
}

/** A form request's state. It throws `NoRequestError` for an instance that has no request. */
export function stateOf(request: object): RequestState {
  const state = (request as Holder)[STATE];
  if (!state) throw new NoRequestError(request.constructor.name);
  return state;
}

/** The form request that ran last for a `req` or `ctx`. Its state leads to the earlier ones. */
export function latestRequestOf(owner: object | undefined): object | undefined {
  return (owner as Holder | undefined)?.[LATEST];
}

/** The last form request of a `req` or `ctx` that let the handler run and passes a test. */
export function findAdmitted(owner: object, test: (request: object) => boolean): object | undefined {
  let request = latestRequestOf(owner);
  while (request && !(stateOf(request).admitted && test(request))) request = stateOf(request).previous;
  return request;
}

/** One of the framework's own objects, which an adapter keeps on its exchange under that name. */
export function frameworkObject<Value>(request: object, name: string): Value {
  const value: Value | undefined = Reflect.get(stateOf(request).exchange, name);
  if (value !== undefined) return value;
  throw new Error(
    `${request.constructor.name} read this.${name}, which this request does not have. Import FormRequest and ` +
      `validate() from the same adapter, or in a test give runRequest() a stand-in as "${name}".`,
  );
}
