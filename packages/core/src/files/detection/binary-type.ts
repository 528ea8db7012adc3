import type { Content } from '../content.js';
import { detectCompoundType } from './compound-type.js';
import { type FileType, refine, UNKNOWN, withAlso } from './file-type.js';
import { refineMediaType } from './media-type.js';
import { HEAD, lettersOf, unlessDamaged, viewOf } from './reading.js';
import { detectBySignature } from './signature.js';
import { detectZipType } from './zip-type.js';

const ZIP: FileType = { mime: 'application/zip', extension: 'zip' };

/** How far from the stated end of a tag the first frame may be. The library needs a file of at least that size. */
const MP3_TOLERANCE = 400;

/** The library takes two or three letters as proof of these, which is too little for what `image` lets through. */
const FULL_SIGNATURES = new Map([
  ['gif', /^GIF8[79]a/],
  ['bmp', /^BM.{12}[\f(48@l|]\0{3}/s],
  // The byte-order mark of UTF-16 and UTF-32 reads as a frame of MPEG audio.
  ['mp1', /^(?!\xff\xfe)/],
]);

/** Signatures that the library lacks. The last two are DER sequences, told apart by their first members. */
const OTHER_SIGNATURES: readonly [start: RegExp, mime: string, extension: string][] = [
  [/^AutoCAD Binary DXF\r\n/, 'application/dxf', 'dxf'],
  // biome-ignore-start lint/suspicious/noControlCharactersInRegex: these match bytes, not text
  [
    /^0\x82..0(?:\x81.|\x82..)(?:\xa0\x03\x02\x01[\0-\x02])?\x02[\x01-\x15].{1,21}0.\x06/s,
    'application/pkix-cert',
    'cer',
  ],
  [/^0(?:\x80|\x82..)\x02\x01\x030/s, 'application/x-pkcs12', 'p12'],
  // biome-ignore-end lint/suspicious/noControlCharactersInRegex: these match bytes, not text
];

const RELATIVES = new Map<string, FileType[]>([
  ['apng', [{ mime: 'image/png', extension: 'png' }]],
  ['heic', [{ mime: 'image/heif', extension: 'heif' }]],
  ['m4v', [{ mime: 'video/mp4', extension: 'mp4' }]],
  ['eps', [{ mime: 'application/postscript', extension: 'ps' }]],
  ['mpg', [{ mime: 'video/mpeg', extension: 'mpeg' }]],
  ['tar.gz', [{ mime: 'application/gzip', extension: 'gz' }]],
]);

/** The type of content that is not text. `start` holds its first bytes, one to a character. */
export async function detectBinaryType(content: Content, start: string, namedExtension: string): Promise<FileType> {
  const contained = await unlessDamaged(detectContainerType(content, start, namedExtension));
  if (contained) return contained;
  const type = await detectBySignature(content);
  if (!type || FULL_SIGNATURES.get(type.extension)?.test(start) === false) {
    const unsigned = await unlessDamaged(detectUnsignedType(content, start));
    return unsigned ? refine(UNKNOWN, unsigned) : UNKNOWN;
  }
  // Without a manifest, the library goes by the names of entries such as `META-INF/MANIFEST.MF`, which any folder may hold.
  if (namedExtension === 'zip' && start.startsWith('PK\x03\x04')) return refine(type, ZIP);
  const refined = (await unlessDamaged(refineMediaType(content, type))) ?? type;
  return withAlso(refined, ...(RELATIVES.get(type.extension) ?? []));
}

async function detectContainerType(
  content: Content,
  start: string,
  namedExtension: string,
): Promise<FileType | undefined> {
  if (start.startsWith('PK\x03\x04')) return detectZipType(content);
  return start.startsWith('\xd0\xcf\x11\xe0') ? detectCompoundType(content, namedExtension) : undefined;
}

async function detectUnsignedType(content: Content, start: string): Promise<FileType | undefined> {
  const [, mime, extension] = OTHER_SIGNATURES.find(([signature]) => signature.test(start)) ?? [];
  if (mime && extension) return { mime, extension };
  // A binary STL file is 80 free bytes, a count, and 50 bytes for each triangle.
  const triangles = (await viewOf(content, 80, 4)).getUint32(0, true);
  if (triangles > 0 && content.size === 84 + 50 * triangles) return { mime: 'model/stl', extension: 'stl' };
  // An MP3's frames may follow zeros, or an ID3 tag that misstates its length.
  const from = (await content.read(0, 4 * HEAD)).findIndex((byte) => byte !== 0);
  if (from < 0) return undefined;
  const hasTag = (await lettersOf(content, from, 3)) === 'ID3';
  const padded = await detectBySignature(content, { from, mpegOffsetTolerance: hasTag ? MP3_TOLERANCE : 0 });
  return padded?.extension === 'mp3' ? padded : undefined;
}
