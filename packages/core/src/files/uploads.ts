import { warnOnce } from '../values/warn-once.js';
import { type ParserRecord, readParserRecord, repairName } from './parser-record.js';
import type { UploadedFile } from './uploaded-file.js';

/** A file and the name of its form field, with brackets as sent: `avatar`, `photos[]`, `items[0][image]`. */
export interface Upload {
  readonly name: string;
  readonly file: UploadedFile;
}

/**
 * The files in a parser's `req.file` and `req.files` (`ctx.request.file` and `.files` in Koa), in their order.
 * Never pass it anything from the body. A repeated name gives repeated entries.
 * A file input that was left empty is left out, and its temporary file is removed, since no handler will see it.
 */
export function collectUploads(file: unknown, files: unknown): Upload[] {
  const records = findRecords(file, files);
  void removeAll(records.filter(isEmptyInput));
  return records.filter((record) => !isEmptyInput(record)).map(({ name, file }) => ({ name, file }));
}

/** Removes the parser's temporary files, and those that went through `remoteStorage()`. It never rejects. */
export async function discardUploads(file: unknown, files: unknown): Promise<void> {
  await removeAll(findRecords(file, files));
}

function isEmptyInput({ file }: ParserRecord): boolean {
  return file.clientName === '' && !file.size;
}

async function removeAll(records: readonly ParserRecord[]): Promise<void> {
  const results = await Promise.allSettled(records.map(({ remove }) => remove?.()));
  if (results.some(({ status }) => status === 'rejected')) {
    warnOnce('An unwanted upload could not be removed. Check that the app may delete where its uploads are kept.');
  }
}

/** Walks with a stack of its own, since express-fileupload's `parseNested` lets the client choose the depth. */
function findRecords(file: unknown, files: unknown): (ParserRecord & Upload)[] {
  const found: (ParserRecord & Upload)[] = [];
  if (!file && !files) return found;
  const seen = new Set<object>();
  const pending: [name: string, value: unknown][] = [
    ['', files],
    ['', file],
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [name, value] = next;
    if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value) || seen.has(value)) continue;
    seen.add(value);
    const record = readParserRecord(value);
    if (record) found.push({ ...record, name: repairName(record.field ?? name) });
    else for (const child of childrenOf(name, value).reverse()) pending.push(child);
  }
  return found;
}

function childrenOf(name: string, parent: object): [name: string, value: unknown][] {
  const entries = Object.entries(parent);
  if (isRepetition(parent, entries)) return entries.map(([, child]) => [name, child]);
  return entries.map(([key, child]) => [name === '' ? key : `${name}[${key}]`, child]);
}

/** Whether an array holds the files of one name. In an array made by `parseNested`, indexes are part of the name. */
function isRepetition(parent: object, entries: [string, unknown][]): boolean {
  if (!Array.isArray(parent) || entries.length !== parent.length) return false;
  return entries.every(([, child]) => typeof child === 'object' && child !== null && readParserRecord(child));
}
