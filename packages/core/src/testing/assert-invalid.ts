import { AssertionError } from 'node:assert';
import { MessageBag } from '../messages/message-bag.js';
import { isMap } from '../values/containers.js';

/** Fields that must have an error: their names, or each name with its message or a pattern for it. */
export type InvalidFields = readonly string[] | Readonly<Record<string, string | RegExp>>;

/** The options of `assertInvalid()`. */
export interface InvalidOptions {
  /** No other field may have an error. */
  readonly only?: boolean;
}

interface FetchResponse {
  readonly status: number;
  clone(): { text(): Promise<string> };
}

interface ParsedResponse {
  readonly status: number;
  readonly body?: unknown;
}

interface RequestResult {
  readonly errors: MessageBag;
  readonly response?: ParsedResponse | undefined;
}

/** Throws unless a response of `fetch` refuses these fields. Await it. The body stays unread. */
export function assertInvalid(response: FetchResponse, fields: InvalidFields, options?: InvalidOptions): Promise<void>;
/** Throws unless a response of supertest, or the result of `runRequest()`, refuses these fields. */
export function assertInvalid(
  response: ParsedResponse | RequestResult,
  fields: InvalidFields,
  options?: InvalidOptions,
): void;
export function assertInvalid(
  response: FetchResponse | ParsedResponse | RequestResult,
  fields: InvalidFields,
  { only = false }: InvalidOptions = {},
): Promise<void> | void {
  if ('errors' in response) {
    const outcome = response.response ? `was refused with ${response.response.status}` : 'passed';
    return compare(response.errors, fields, only, `the request ${outcome}`);
  }
  const check = (body: unknown): void =>
    compare(errorsIn(response.status, body), fields, only, `the response is a ${response.status}`);
  if (!('clone' in response)) return check(response.body);
  return response
    .clone()
    .text()
    .then((text) => check(text.startsWith('{') ? JSON.parse(text) : undefined));
}

/** The errors in the default format, or in problem details. */
function errorsIn(status: number, body: unknown): MessageBag {
  const errors = status >= 400 && isMap(body) ? body.errors : undefined;
  if (!Array.isArray(errors)) return new MessageBag(isMap(errors) ? (errors as Record<string, string[]>) : {});
  const bag = new MessageBag();
  for (const { pointer, detail } of errors) if (typeof pointer === 'string') bag.add(fieldAt(pointer), detail);
  return bag;
}

function fieldAt(pointer: string): string {
  const keys = decodeURIComponent(pointer).split('/').slice(1);
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')).join('.');
}

function compare(bag: MessageBag, fields: InvalidFields, only: boolean, outcome: string): void {
  const errors = new Map(Object.entries(bag.toJSON()));
  if (errors.size === 0)
    throw new AssertionError({ message: `Expected invalid input, but ${outcome}, with no errors.` });
  const expected = new Map<string, string | RegExp | undefined>(
    Array.isArray(fields) ? fields.map((field) => [field, undefined]) : Object.entries(fields),
  );
  const faults = [...expected].flatMap(([field, wanted]) => {
    const messages = errors.get(field);
    if (!messages) return `${field} has no error.`;
    if (wanted === undefined || messages.some((message) => matches(message, wanted))) return [];
    return `${field} has no error ${typeof wanted === 'string' ? `"${wanted}"` : `that matches ${wanted}`}.`;
  });
  if (only) for (const field of errors.keys()) if (!expected.has(field)) faults.push(`${field} should have no error.`);
  if (faults.length === 0) return;
  const found = [...errors].map(([field, messages]) => `  ${field}: ${messages.join(' ')}`);
  throw new AssertionError({ message: [...faults, 'The errors are:', ...found].join('\n') });
}

function matches(message: string, wanted: string | RegExp): boolean {
  return typeof wanted === 'string' ? message === wanted : message.search(wanted) >= 0;
}
