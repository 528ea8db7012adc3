import { fileTypeFromBlob } from 'file-type/core';
import type { Content } from '../content.js';
import type { FileType } from './file-type.js';

/** What the `file-type` library makes of some content, from a position on. It reads only the parts that it needs. */
export async function detectBySignature(
  content: Content,
  { from = 0, mpegOffsetTolerance = 0 } = {},
): Promise<FileType | undefined> {
  const slice = (start: number, end: number): Pick<Blob, 'arrayBuffer'> => ({
    arrayBuffer: async () => new Uint8Array(await content.read(from + start, end - start)).buffer,
  });
  const blob = { size: content.size - from, type: '', slice } as Blob;
  // The library throws for some malformed files; they are simply of no known type.
  const found = await fileTypeFromBlob(blob, { mpegOffsetTolerance }).catch(() => undefined);
  return found && { mime: found.mime.replace(/;.*/, '').toLowerCase(), extension: found.ext.toLowerCase() };
}
