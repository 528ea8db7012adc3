import type { Content } from '../content.js';
import { detectCompoundTypes } from './compound-type.js';
import { type FileType, type FileTypes, findMarked, type Mark, typeOf, UNKNOWN } from './file-type.js';
import { detectMediaTypes } from './media-type.js';
import { HEAD, lettersOf, unlessDamaged, viewOf } from './reading.js';
import { detectBySignature } from './signature.js';
import { detectZipType } from './zip-type.js';

/** How far from the stated end of a tag the first frame may be. The library needs a file of at least that size. */
const MP3_TOLERANCE = 400;

/** The library takes two or three letters as proof of these, which is too little for what `image` lets through. */
const FULL_SIGNATURES: Readonly<Record<string, RegExp>> = {
  gif: /^GIF8[79]a/,
  bmp: /^BM.{12}[\f(48@l|]\0{3}/s,
  // The byte-order mark of UTF-16 and UTF-32 reads as a frame of MPEG audio.
  mp1: /^(?!\xff\xfe)/,
};

/** Signatures that the library lacks. The last two are DER sequences, told apart by their first members. */
const OTHER_SIGNATURES: readonly Mark[] = [
  [/^AutoCAD Binary DXF\r\n/, 'dxf', 'application/dxf'],
  // biome-ignore-start lint/suspicious/noControlCharactersInRegex: these match bytes, not text
  [/^0\x82..0(?:\x81.|\x82..)(?:\xa0\x03\x02\x01[\0-\x02])?\x02[\x01-\x15].{1,21}0.\x06/s, 'cer'],
  [/^0(?:\x80|\x82..)\x02\x01\x030/s, 'p12'],
  // biome-ignore-end lint/suspicious/noControlCharactersInRegex: these match bytes, not text
];

/** What else some formats are. */
const RELATIVES: Readonly<Record<string, string>> = {
  apng: 'png',
  heic: 'heif',
  m4v: 'mp4',
  eps: 'ps',
  mpg: 'mpeg',
  'tar.gz': 'gz',
};

/** The types of content that is not text. `start` holds its first bytes, one to a character. */
export async function detectBinaryTypes(content: Content, start: string, namedExtension: string): Promise<FileTypes> {
  const isZip = start.startsWith('PK\x03\x04');
  const zipped = isZip && (await unlessDamaged(detectZipType(content)));
  if (zipped) return [zipped];
  const isCompound = start.startsWith('\xd0\xcf\x11\xe0');
  const compound = isCompound && (await unlessDamaged(detectCompoundTypes(content, namedExtension)));
  if (compound) return compound;

  const type = await detectBySignature(content);
  if (!type || FULL_SIGNATURES[type.extension]?.test(start) === false) {
    const other = findMarked(OTHER_SIGNATURES, start) ?? (await unlessDamaged(detectUnsignedType(content)));
    return other ? [other, UNKNOWN] : [UNKNOWN];
  }
  // Without a manifest, the library goes by the names of entries such as `META-INF/MANIFEST.MF`, which any folder may hold.
  if (isZip && namedExtension === 'zip') return [typeOf('zip'), type];
  const relative = RELATIVES[type.extension];
  if (relative) return [type, typeOf(relative)];
  return (await unlessDamaged(detectMediaTypes(content, type))) ?? [type];
}

async function detectUnsignedType(content: Content): Promise<FileType | undefined> {
  // A binary STL file is 80 free bytes, a count, and 50 bytes for each triangle.
  const triangles = (await viewOf(content, 80, 4)).getUint32(0, true);
  if (triangles > 0 && content.size === 84 + 50 * triangles) return typeOf('stl');
  // An MP3's frames may follow zeros, or an ID3 tag that misstates its length.
  const from = (await content.read(0, 4 * HEAD)).findIndex((byte) => byte !== 0);
  if (from < 0) return undefined;
  const hasTag = (await lettersOf(content, from, 3)) === 'ID3';
  const padded = await detectBySignature(content, { from, mpegOffsetTolerance: hasTag ? MP3_TOLERANCE : 0 });
  return padded?.extension === 'mp3' ? padded : undefined;
}
