import type { Content } from '../content.js';
import { lettersOf, viewOf } from './reading.js';

/** A box of an MP4, HEIF or AVIF file (ISO/IEC 14496-12). */
export interface Box {
  readonly type: string;
  /** Where its payload starts and ends. */
  readonly start: number;
  readonly end: number;
}

const MAX_BOXES = 256;

/** The boxes in another, or at the top of the file. */
export async function readBoxes(content: Content, parent?: Box): Promise<Box[]> {
  const boxes: Box[] = [];
  const end = parent?.end ?? content.size;
  // `meta` has a version and flags before its children.
  let position = parent ? parent.start + (parent.type === 'meta' ? 4 : 0) : 0;
  while (position + 8 <= end && boxes.length < MAX_BOXES) {
    const header = await viewOf(content, position, 16);
    const isLarge = header.getUint32(0) === 1;
    const size = isLarge ? Number(header.getBigUint64(8)) : header.getUint32(0) || end - position;
    const start = position + (isLarge ? 16 : 8);
    if (position + size < start) break;
    boxes.push({ type: await lettersOf(content, position + 4, 4), start, end: Math.min(position + size, end) });
    position += size;
  }
  return boxes;
}

/** The first box at a path of types, such as `mdia`, `hdlr`. */
export async function findBox(content: Content, parent: Box | undefined, ...path: string[]): Promise<Box | undefined> {
  let box = parent;
  for (const step of path) {
    box = (await readBoxes(content, box)).find(({ type }) => type === step);
    if (!box) return undefined;
  }
  return box;
}

/** The tracks of a film, a recording or an animation, each with its kind: `vide`, `soun`, `pict` and so on. */
export async function readTracks(content: Content): Promise<{ track: Box; kind: string }[]> {
  const movie = await findBox(content, undefined, 'moov');
  const tracks = [];
  for (const track of movie ? await readBoxes(content, movie) : []) {
    const handler = track.type === 'trak' && (await findBox(content, track, 'mdia', 'hdlr'));
    if (handler) tracks.push({ track, kind: await lettersOf(content, handler.start + 8, 4) });
  }
  return tracks;
}
