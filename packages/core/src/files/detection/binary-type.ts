import type { Content } from '../content.js';
import { detectCompoundType } from './compound-type.js';
import { type FileType, UNKNOWN } from './file-type.js';
import { detectBySignature } from './signature.js';
import { detectZipType } from './zip-type.js';

/** The library takes two or three letters as proof of these, which is too little for what `image` lets through. */
const FULL_SIGNATURES = new Map([
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM.{12}[\f(48@l|]\0{3}/s],
]);

const RELATIVES = new Map<string, FileType[]>([
  ['apng', [{ mime: 'image/png', extension: 'png' }]],
  ['heic', [{ mime: 'image/heif', extension: 'heif' }]],
  ['m4v', [{ mime: 'video/mp4', extension: 'mp4' }]],
  ['eps', [{ mime: 'application/postscript', extension: 'ps' }]],
]);

/** The type of content that is not text. `start` holds its first bytes, one to a character. */
export async function detectBinaryType(content: Content, start: string): Promise<FileType> {
  const type = (await detectContainerType(content, start)) ?? (await detectBySignature(content));
  if (!type || FULL_SIGNATURES.get(type.extension)?.test(start) === false) return UNKNOWN;
  return { ...type, also: RELATIVES.get(type.extension) };
}

async function detectContainerType(content: Content, start: string): Promise<FileType | undefined> {
  try {
    if (start.startsWith('PK\x03\x04')) return await detectZipType(content);
    return start.startsWith('\xd0\xcf\x11\xe0') ? await detectCompoundType(content) : undefined;
  } catch (error) {
    // A damaged container points past its own end.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
