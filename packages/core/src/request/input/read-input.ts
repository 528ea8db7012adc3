import { repairName } from '../../files/parser-record.js';
import { childOf, type DataMap, isContainer, isMap, keysOf } from '../../values/containers.js';
import { type Exchange, headerOf } from '../http/exchange.js';
import type { InputCleaner } from './input-cleaner.js';
import { addUploads } from './upload-input.js';

const MULTIPART_TYPE = /^multipart\//i;
const JSON_TYPE = /^[^;]*[/+]json\s*(?:;|$)/i;

/** Query, body and files as one cleaned map. The body wins over the query. */
export function readInput(exchange: Exchange, cleaner: InputCleaner, maxDepth: number): DataMap {
  const { query, body, file, files } = exchange;
  const contentType = headerOf(exchange, 'content-type') ?? '';
  const isJson = contentType === 'application/json' || JSON_TYPE.test(contentType);
  const fields = !isJson && MULTIPART_TYPE.test(contentType) ? withRepairedNames(body, maxDepth) : body;
  let input = cleaner.clean(fieldsOf(fields), !isJson);
  if (hasKeys(query)) input = { ...cleaner.clean(query, true), ...input };
  return file || files ? addUploads(input, exchange, maxDepth) : input;
}

/** Whether the request has a body that is still waiting in its stream. Parsers that skip a body often leave `{}`. */
export function hasUnreadBody(exchange: Exchange): boolean {
  if (hasKeys(exchange.body) || exchange.stream.readableEnded || exchange.stream.readableDidRead) return false;
  return Number(headerOf(exchange, 'content-length')) > 0 || headerOf(exchange, 'transfer-encoding') !== undefined;
}

/** The input with the booleans that the validator read in it. Unlike the validator's data, it keeps excluded fields. */
export function withReadBooleans<Value>(input: Value, read: unknown): Value {
  if (typeof input === 'string' && typeof read === 'boolean') return read as Value;
  if (input === read || !isContainer(input) || !isContainer(read)) return input;
  const entries = keysOf(input).map((key) => [key, withReadBooleans(childOf(input, key), childOf(read, key))]);
  return Object.assign(Array.isArray(input) ? [] : {}, Object.fromEntries(entries));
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

function hasKeys(value: unknown): value is DataMap {
  if (typeof value === 'object') for (const _key in value) return true;
  return false;
}
