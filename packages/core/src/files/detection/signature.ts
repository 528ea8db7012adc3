import type { Content } from '../content.js';
import type { FileType } from './file-type.js';

/** What the `file-type` library makes of some content. It reads only the parts that it needs. */
export async function detectBySignature(content: Content): Promise<FileType | undefined> {
  const { fileTypeFromBlob } = await import('file-type/core');
  // The library throws for some malformed files; they are simply of no known type.
  const found = await fileTypeFromBlob(asBlob(content)).catch(() => undefined);
  if (!found) return undefined;
  return { mime: found.mime.replace(/;.*/, '').toLowerCase(), extension: found.ext.toLowerCase() };
}

/** As much of a `Blob` as it takes to read at any position. */
function asBlob(content: Content): Blob {
  const slice = (start: number, end: number): Pick<Blob, 'arrayBuffer'> => ({
    arrayBuffer: async () => new Uint8Array(await content.read(start, end - start)).buffer,
  });
  return { size: content.size, type: '', slice } as Blob;
}
