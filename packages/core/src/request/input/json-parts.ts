import type { UploadedFile } from '../../files/uploaded-file.js';
import { unlessThrown } from '../../values/unless-thrown.js';
import { isJsonType } from './read-input.js';

/** The most that is read of one request's parts together. Upload parsers allow as much for a text field. */
const MAX_BYTES = 1024 * 1024;

/** What became of reading each part. */
export type JsonParts = ReadonlyMap<UploadedFile, PromiseSettledResult<Uint8Array>>;

/** Reads the files that a client sent as JSON, the smallest first; `undefined` where there are none. It never rejects. */
export function readJsonParts(files: readonly UploadedFile[]): Promise<JsonParts> | undefined {
  const parts = files.filter((file) => mayBeJson(file) && file.isValid() && file.size <= MAX_BYTES);
  return parts.length > 0 ? readInTurn(parts.sort((a, b) => a.size - b.size)) : undefined;
}

/** A `Blob` that was given no type and no name arrives with these two. */
function mayBeJson({ clientType, clientName }: UploadedFile): boolean {
  return isJsonType(clientType) || (clientType === 'application/octet-stream' && clientName === 'blob');
}

/** One at a time, since each may be a file to open. */
async function readInTurn(files: readonly UploadedFile[]): Promise<JsonParts> {
  const parts = new Map<UploadedFile, PromiseSettledResult<Uint8Array>>();
  let bytes = 0;
  for (const file of files) {
    bytes += file.size;
    if (bytes <= MAX_BYTES) parts.set(file, (await Promise.allSettled([file.bytes()]))[0]);
  }
  return parts;
}

/** A part's text, if it is UTF-8. A part that could not be read, as from remote storage, throws its error only now. */
export function textOf(part: PromiseSettledResult<Uint8Array>): string | undefined {
  if (part.status === 'rejected') throw part.reason;
  return unlessThrown('TypeError', () => new TextDecoder('utf-8', { fatal: true }).decode(part.value));
}
