import { type DataMap, isMap } from '../../values/containers.js';
import { copyMap } from '../../values/copy-map.js';
import { type Exchange, headerOf, headerText } from '../http/exchange.js';
import type { Nesting } from './nesting.js';
import { shapeFields } from './shape-fields.js';
import { addUploads } from './upload-input.js';

const URLENCODED = 'application/x-www-form-urlencoded';
const MULTIPART_TYPE = /^multipart\//i;
const URLENCODED_TYPE = /^application\/x-www-form-urlencoded/i;
const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i;

/** What a body's content type says that it is. */
export function formatOf(exchange: Exchange): 'json' | 'form' | 'multipart' | 'other' {
  const type = headerText(exchange.headers['content-type']) ?? '';
  if (type === 'application/json') return 'json';
  if (type === '') return 'other';
  if (type === URLENCODED || URLENCODED_TYPE.test(type)) return 'form';
  return isJsonType(type) ? 'json' : MULTIPART_TYPE.test(type) ? 'multipart' : 'other';
}

/** Whether a media type is JSON, as `application/vnd.api+json` is. */
export function isJsonType(type: string): boolean {
  return JSON_TYPE.test(type);
}

/** Whether the body is a form, by its content type. */
export function isForm(exchange: Exchange): boolean {
  const format = formatOf(exchange);
  return format === 'form' || format === 'multipart';
}

/** The body before its text is cleaned: fields with their files, a list or a single value. JSON is never reshaped. */
export function readBody(exchange: Exchange, nesting: Nesting): unknown {
  const { body, file, files } = exchange;
  const format = formatOf(exchange);
  const shaped = isMap(body) && format !== 'json' ? shapeFields(body, format, nesting, nesting.maxDepth) : body;
  if (file || files) return addUploads(isMap(shaped) ? shaped : {}, exchange, nesting);
  return isMap(shaped) || isListOrValue(exchange) ? shaped : {};
}

/** Parsers also leave `''` or `null` where nothing was sent. */
function isListOrValue(exchange: Exchange): boolean {
  const { body } = exchange;
  if (body === undefined || isUnparsed(exchange)) return false;
  if (body !== '' && body !== null) return typeof body !== 'object' || Array.isArray(body);
  const isChunked = body === null && headerOf(exchange, 'transfer-encoding') !== undefined;
  return isChunked || Number(headerOf(exchange, 'content-length')) > 0;
}

/** Whether a parser left the body as text or bytes. A string that was parsed from JSON has lost its quotes. */
export function isUnparsed(exchange: Exchange): boolean {
  const { body } = exchange;
  if (typeof body !== 'string') return (ArrayBuffer.isView(body) || body instanceof ArrayBuffer) && body.byteLength > 0;
  if (body === '' || headerOf(exchange, 'content-type') === undefined) return false;
  if (formatOf(exchange) !== 'json') return true;
  return new TextEncoder().encode(body).length === Number(headerOf(exchange, 'content-length'));
}

/** The query before its text is cleaned; `undefined` where it is empty. */
export function readQuery({ query }: Exchange, nesting: Nesting): DataMap | undefined {
  return hasKeys(query) ? shapeFields(query, 'form', nesting, nesting.maxDepth) : undefined;
}

/** A body as fields. A list's items are named by their index, for rules such as `*.id`. A single value has no fields. */
export function fieldsOf(body: unknown): DataMap {
  if (isMap(body)) return body;
  const fields: Record<number, unknown> = {};
  if (Array.isArray(body)) for (let index = 0; index < body.length; index++) fields[index] = body[index];
  return fields;
}

/** The body wins over the query, and the query never joins a list or a single value. */
export function joinParts(query: DataMap | undefined, body: unknown): DataMap {
  if (query === undefined || !isMap(body)) return fieldsOf(body);
  if (!hasKeys(body) && Object.getPrototypeOf(query) === Object.prototype) return query;
  return Object.assign(copyMap(query), Object.hasOwn(body, '__proto__') ? copyMap(body) : body);
}

/** A route parameter. The segments that an Express 5 wildcard matched are joined with slashes. */
export function routeParameter({ params }: Exchange, name: string): string | undefined {
  const value = params && Object.hasOwn(params, name) ? params[name] : undefined;
  return value === undefined || typeof value === 'string' ? value : [value].flat().join('/');
}

/** Whether the request has a body, even one without fields, as a form has whose boxes are all unticked. */
export function hasBody(exchange: Exchange): boolean {
  if (hasKeys(exchange.body)) return true;
  if (exchange.method === 'GET' || exchange.method === 'HEAD') return false;
  return isForm(exchange) || (exchange.body !== undefined && exchange.stream.readableEnded !== false);
}

/** Whether a value is an object with a key. Parsers that skip a body often leave `{}`. */
export function hasKeys(value: unknown): value is DataMap {
  // `for…in` would first list every index.
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return 0 in value;
  if (typeof value === 'object') for (const _key in value) return true;
  return false;
}
