import type { Content } from '../content.js';
import { viewOf } from '../detection/reading.js';

const ENTRY_SIZE = 12;
const SHORT = 3;

/** The first value of each tag in the first directory of a TIFF structure, which is what Exif data is too. */
export async function readTiffTags(content: Content, start: number): Promise<Map<number, number>> {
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
