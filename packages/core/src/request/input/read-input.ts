import { repairName } from '../../files/parser-record.js';
import { type DataMap, isContainer, isMap } from '../../values/containers.js';
import { type Exchange, headerOf } from '../http/exchange.js';
import type { InputCleaner } from './input-cleaner.js';
import { addUploads } from './upload-input.js';

const URLENCODED = 'application/x-www-form-urlencoded';
const MULTIPART_TYPE = /^multipart\//i;
const FORM_TYPE = /^(?:multipart\/|application\/x-www-form-urlencoded)/i;
const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i;

/** Query, body and files as one cleaned map. */
export function readInput(exchange: Exchange, cleaner: InputCleaner, maxDepth: number): DataMap {
  const body = readBody(exchange, cleaner, maxDepth);
  return joinParts(readQuery(exchange, cleaner), body);
}

/** The body wins over the query. */
export function joinParts(query: DataMap | undefined, body: DataMap): DataMap {
  if (query === undefined) return body;
  return hasKeys(body) ? { ...query, ...body } : { ...query };
}

/** The cleaned fields of the body, with its files. */
export function readBody(exchange: Exchange, cleaner: InputCleaner, maxDepth: number): DataMap {
  const { body, file, files } = exchange;
  const contentType = headerOf(exchange, 'content-type') ?? '';
  const isPlainForm = contentType === URLENCODED || contentType === '';
  const isJson = contentType === 'application/json' || (!isPlainForm && JSON_TYPE.test(contentType));
  const fields = !isJson && !isPlainForm && MULTIPART_TYPE.test(contentType) ? withRepairedNames(body, maxDepth) : body;
  const cleaned = cleaner.clean(fieldsOf(fields), !isJson);
  return file || files ? addUploads(cleaned, exchange, maxDepth) : cleaned;
}

/** The cleaned query; `undefined` where it is empty. */
export function readQuery({ query }: Exchange, cleaner: InputCleaner): DataMap | undefined {
  return hasKeys(query) ? cleaner.clean(query, true) : undefined;
}

/** A route parameter. The segments that an Express 5 wildcard matched are joined with slashes. */
export function routeParameter({ params }: Exchange, name: string): string | undefined {
  const value = params && Object.hasOwn(params, name) ? params[name] : undefined;
  return value === undefined || typeof value === 'string' ? value : [value].flat().join('/');
}

/** Whether the body is a form, by its content type. */
export function isForm(exchange: Exchange): boolean {
  const contentType = headerOf(exchange, 'content-type') ?? '';
  return contentType === URLENCODED || (contentType !== 'application/json' && FORM_TYPE.test(contentType));
}

/** Whether the request has a body, even one without fields, as a form has whose boxes are all unticked. */
export function hasBody(exchange: Exchange): boolean {
  if (hasKeys(exchange.body)) return true;
  if (exchange.method === 'GET' || exchange.method === 'HEAD') return false;
  return isForm(exchange) || (exchange.body !== undefined && exchange.stream.readableEnded !== false);
}

/** A list's items are fields named by their index, for rules such as `*.id`. A single value has no fields. */
function fieldsOf(body: unknown): DataMap {
  if (isMap(body)) return body;
  return Array.isArray(body) ? Object.fromEntries(Object.entries(body)) : {};
}

/** multer and express-fileupload garble the names of text fields, as they do those of files. */
function withRepairedNames(value: unknown, levels: number): unknown {
  if (levels === 0 || !isContainer(value)) return value;
  const entries = Object.entries(value).map(([name, child]) => [
    repairName(name),
    withRepairedNames(child, levels - 1),
  ]);
  if (!Array.isArray(value)) return Object.fromEntries(entries);
  return Object.defineProperties([], Object.getOwnPropertyDescriptors(Object.fromEntries(entries)));
}

/** Whether a value is an object with a key. Parsers that skip a body often leave `{}`. */
export function hasKeys(value: unknown): value is DataMap {
  if (typeof value === 'object') for (const _key in value) return true;
  return false;
}
