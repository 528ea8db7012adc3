import { imageSize } from 'image-size';
import type { Content } from '../content.js';
import type { FileType } from '../detection/file-type.js';
import { buffered, HEAD, unlessDamaged, viewOf } from '../detection/reading.js';
import { readHeifSize } from './heif-size.js';
import type { ImageSize } from './size-limits.js';

const MAX_JPEG_STEPS = 20_000;
/** The markers from C0 to CF start a frame, apart from these three. */
const JPEG_TABLES = new Set([0xc4, 0xc8, 0xcc]);

/** The size that an image's header states; `undefined` for other content and for a damaged header. */
export async function readImageSize(source: Content, { mime }: FileType): Promise<ImageSize | undefined> {
  if (!mime.startsWith('image/')) return undefined;
  const size = await unlessDamaged(readStatedSize(buffered(source), mime));
  return size && size.width > 0 && size.height > 0 ? { width: size.width, height: size.height } : undefined;
}

async function readStatedSize(content: Content, mime: string): Promise<ImageSize | undefined> {
  if (mime === 'image/jpeg') return readJpegSize(content);
  if (mime === 'image/bmp') return readBitmapSize(content);
  if (/^image\/(?:avif|hei[cf])/.test(mime)) return readHeifSize(content);
  return parseHeader(mime === 'image/tiff' ? await withTiffDirectoryFirst(content) : await content.read(0, 4 * HEAD));
}

/** The library reports a malformed header by throwing, with errors of every class. It reads nothing itself. */
function parseHeader(bytes: Uint8Array): ImageSize | undefined {
  try {
    return imageSize(bytes);
  } catch (_malformed) {
    return undefined;
  }
}

/** The oldest header, of 12 bytes, has 16-bit sizes. In the others a negative height means rows from the top. */
async function readBitmapSize(content: Content): Promise<ImageSize> {
  const header = await viewOf(content, 14, 12);
  if (header.getUint32(0, true) === 12) return { width: header.getUint16(4, true), height: header.getUint16(6, true) };
  return { width: header.getInt32(4, true), height: Math.abs(header.getInt32(8, true)) };
}

/** Megabytes of metadata may come before the size, so this steps over each segment without reading it. */
async function readJpegSize(content: Content): Promise<ImageSize | undefined> {
  for (let position = 2, step = 0; step < MAX_JPEG_STEPS; step++) {
    const segment = await viewOf(content, position, 9);
    const marker = segment.getUint8(1);
    if (segment.getUint8(0) !== 0xff || marker === 0xff || marker === 0) position++;
    else if (marker >> 4 === 0xc && !JPEG_TABLES.has(marker))
      return { height: segment.getUint16(5), width: segment.getUint16(7) };
    else if (marker === 0xda) return undefined;
    else position += 2 + segment.getUint16(2);
  }
  return undefined;
}

/** A TIFF's directory often follows its pixels. This joins the header to the directory and leaves the pixels out. */
async function withTiffDirectoryFirst(content: Content): Promise<Uint8Array> {
  const header = new Uint8Array(await content.read(0, 8));
  const view = new DataView(header.buffer);
  const littleEndian = header[0] === 0x49;
  const isBigTiff = view.getUint16(2, littleEndian) !== 42;
  if (isBigTiff) return content.read(0, HEAD);
  const directory = await content.read(view.getUint32(4, littleEndian), 4096);
  view.setUint32(4, header.length, littleEndian);
  return Uint8Array.of(...header, ...directory);
}
