import type { Content } from '../content.js';
import { lettersOf, viewOf } from './reading.js';

const MAX_BOXES = 2000;

/** Where the payloads start of the boxes at a path, such as `moov`, `trak`, in an MP4, HEIF or AVIF file. */
export async function findBoxes(content: Content, path: readonly string[]): Promise<number[]> {
  const found: number[] = [];
  let steps = 0;
  const search = async (from: number, end: number, depth: number): Promise<void> => {
    for (let position = from; position + 8 <= end && steps++ < MAX_BOXES; ) {
      const header = await viewOf(content, position, 16);
      const isLarge = header.getUint32(0) === 1;
      const size = isLarge ? Number(header.getBigUint64(8)) : header.getUint32(0) || end - position;
      const type = await lettersOf(content, position + 4, 4);
      // `meta` has a version and flags before its children.
      const start = position + (isLarge ? 16 : 8) + (type === 'meta' ? 4 : 0);
      position += size;
      if (type !== path[depth]) continue;
      if (depth === path.length - 1) found.push(start);
      else await search(start, Math.min(position, end), depth + 1);
    }
  };
  await search(0, content.size, 0);
  return found;
}
