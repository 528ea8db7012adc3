import { type FormRequest, factoryOf, validatorHookOf } from '../request/class/form-request.js';
import { type RequestSource, toMaker } from '../request/class/request-source.js';
import { NoRequestError } from '../request/http/exceptions.js';
import type { Rules } from '../rules/rule-set.js';
import { SchemaWriter } from './schema-writer.js';
import type { SchemaStyle } from './style.js';

/** A form request that has no HTTP request, and its rules. */
export interface IdleRequest {
  readonly request: FormRequest;
  readonly rules: Rules;
}

/** The rules of a form request could not be read without an HTTP request. */
export class NeedsRequestError extends Error {
  override readonly name = 'NeedsRequestError';

  constructor(cause: unknown) {
    const reason = cause instanceof NoRequestError ? 'it reads the request' : `without one, it threw "${cause}"`;
    super(`needs a live request: ${reason}`, { cause });
  }
}

/** Calls something of a form request that has no HTTP request. It rejects with `NeedsRequestError` where that fails. */
export async function withoutRequest<Result>(call: () => Result): Promise<Awaited<Result>> {
  try {
    return await call();
  } catch (cause) {
    throw new NeedsRequestError(cause);
  }
}

/** Makes a form request that has no HTTP request. */
export async function makeIdle(source: RequestSource): Promise<FormRequest> {
  const make = toMaker(source);
  return withoutRequest(() => make({}));
}

/** The same for one whose `rules()` is to be asked, and so has no `validator()` in its place. */
export async function makeRuled(source: RequestSource): Promise<FormRequest> {
  const request = await makeIdle(source);
  if (validatorHookOf(request)) throw new NeedsRequestError(new NoRequestError(request.constructor.name));
  return request;
}

/** Makes a form request and asks for its rules. No other hook runs. */
export async function readRules(source: RequestSource): Promise<IdleRequest> {
  const request = await makeRuled(source);
  return { request, rules: (await withoutRequest(() => request.rules())) as Rules };
}

/** The writer for a form request's input. */
export function writerForRequest({ request, rules }: IdleRequest, place?: SchemaStyle['request']): SchemaWriter {
  const isCleaned = request.trimStrings !== false && request.convertEmptyStringsToNull !== false;
  return new SchemaWriter(rules, factoryOf(request), { isCleaned, isOpenApi: place !== undefined, request: place });
}
