import { imageDimensionsFromData } from 'image-dimensions';
import { imageSize } from 'image-size';
import type { Content } from '../content.js';
import { findBoxes } from '../detection/boxes.js';
import { buffered, HEAD, lettersOf, unlessDamaged, viewOf } from '../detection/reading.js';
import type { ImageSize } from './size-limits.js';

/** An image's size as it is stored, and where its Exif data starts. */
type Header = Partial<ImageSize> & { readonly exif?: number | undefined };

const ENTRY_SIZE = 12;
const SHORT = 3;
const TAGS = { width: 256, height: 257, orientation: 274 };
/** The orientations that show an image on its side. */
const SIDEWAYS = new Set<unknown>([5, 6, 7, 8]);
/** The markers from C0 to CF start a frame, apart from these three. */
const JPEG_TABLES = new Set([0xc4, 0xc8, 0xcc]);
const MAX_SEGMENTS = 20_000;

/** The size at which an image is shown; `undefined` for other content and for a damaged header. */
export async function readImageSize(source: Content, mime: string): Promise<ImageSize | undefined> {
  if (!mime.startsWith('image/')) return undefined;
  const content = buffered(source);
  const { width = 0, height = 0, exif } = (await unlessDamaged(readHeader(content, mime))) ?? {};
  if (!(width > 0 && height > 0)) return undefined;
  const tags = exif === undefined ? undefined : await unlessDamaged(readTiffTags(content, exif));
  return SIDEWAYS.has(tags?.get(TAGS.orientation)) ? { width: height, height: width } : { width, height };
}

async function readHeader(content: Content, mime: string): Promise<Header | undefined> {
  if (mime === 'image/jpeg') return readJpeg(content);
  if (/^image\/(?:avif|hei[cf])/.test(mime)) return readHeif(content);
  const start = await viewOf(content, 0, 22);
  // The library knows neither OS/2's short header, nor a TIFF whose directory follows its pixels.
  if (mime === 'image/bmp' && start.getUint32(14, true) === 12) {
    return { width: start.getUint16(18, true), height: start.getUint16(20, true) };
  }
  if (/^(?:II\*\0|MM\0\*)/.test(await lettersOf(content, 0, 4))) {
    const tags = await readTiffTags(content, 0);
    return { width: tags.get(TAGS.width), height: tags.get(TAGS.height), exif: 0 };
  }
  const size = parseHeader(await content.read(0, 4 * HEAD));
  const hasChunks = /^image\/(?:a?png|webp)$/.test(mime);
  return { ...size, exif: hasChunks ? await unlessDamaged(findExifChunk(content, mime === 'image/webp')) : undefined };
}

/** The library reports a malformed header by throwing, with errors of every class. It reads nothing itself. */
function parseHeader(bytes: Uint8Array): ImageSize | undefined {
  try {
    return imageSize(bytes);
  } catch (_malformed) {
    return undefined;
  }
}

/** Megabytes of metadata may come before the size, so this steps over each segment without reading it. */
async function readJpeg(content: Content): Promise<Header | undefined> {
  let exif: number | undefined;
  for (let position = 2, step = 0; step < MAX_SEGMENTS; step++) {
    const segment = await viewOf(content, position, 9);
    const marker = segment.getUint8(1);
    const isFiller = segment.getUint8(0) !== 0xff || marker === 0xff || marker === 0;
    if (!isFiller && marker === 0xda) break;
    if (!isFiller && marker >> 4 === 0xc && !JPEG_TABLES.has(marker)) {
      return { height: segment.getUint16(5), width: segment.getUint16(7), exif };
    }
    if (marker === 0xe1 && (await lettersOf(content, position + 4, 4)) === 'Exif') exif ??= position + 10;
    position += isFiller ? 1 : 2 + segment.getUint16(2);
  }
  return undefined;
}

/** HEIC and AVIF are turned by a number of quarters in a box of their own, and not by their Exif data. */
async function readHeif(content: Content): Promise<Header | undefined> {
  const size = imageDimensionsFromData(await content.read(0, 4 * HEAD));
  const [rotation] = await findBoxes(content, ['meta', 'iprp', 'ipco', 'irot']);
  const quarters = rotation === undefined ? 0 : (await viewOf(content, rotation, 1)).getUint8(0);
  return quarters % 2 === 1 ? { width: size?.height, height: size?.width } : size;
}

/** A PNG's chunk is a length, a name, data and a checksum. A WebP's is a name, a length, and data of even length. */
async function findExifChunk(content: Content, isWebp: boolean): Promise<number | undefined> {
  for (let position = isWebp ? 12 : 8, step = 0; step < MAX_SEGMENTS; step++) {
    const length = (await viewOf(content, position, 8)).getUint32(isWebp ? 4 : 0, isWebp);
    const start = await lettersOf(content, position, 12);
    const name = isWebp ? start.slice(0, 4) : start.slice(4, 8);
    // Some writers keep the prefix that Exif data has in a JPEG.
    if (name === 'EXIF' || name === 'eXIf') return position + (start.endsWith('Exif') ? 14 : 8);
    // Browsers ignore what follows a PNG's pixels.
    if (name === 'IDAT') break;
    position += 8 + length + (isWebp ? length % 2 : 4);
  }
  return undefined;
}

/** The first value of each tag in the first directory of a TIFF structure, which is what Exif data is too. */
async function readTiffTags(content: Content, start: number): Promise<Map<number, number>> {
  const header = await viewOf(content, start, 8);
  const littleEndian = header.getUint8(0) === 0x49;
  const directory = start + header.getUint32(4, littleEndian);
  const count = (await viewOf(content, directory, 2)).getUint16(0, littleEndian);
  const entries = await viewOf(content, directory + 2, count * ENTRY_SIZE);
  const tags = new Map<number, number>();
  for (let at = 0; at + ENTRY_SIZE <= entries.byteLength; at += ENTRY_SIZE) {
    const isShort = entries.getUint16(at + 2, littleEndian) === SHORT;
    const value = isShort ? entries.getUint16(at + 8, littleEndian) : entries.getUint32(at + 8, littleEndian);
    tags.set(entries.getUint16(at, littleEndian), value);
  }
  return tags;
}
