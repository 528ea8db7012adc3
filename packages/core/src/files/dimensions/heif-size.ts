import type { Content } from '../content.js';
import { type Box, findBox, readBoxes, readTracks } from '../detection/boxes.js';
import { HEAD, viewOf } from '../detection/reading.js';
import type { ImageSize } from './size-limits.js';

/** The size of a HEIC or AVIF file: that of its primary image, since it also holds tiles and thumbnails. */
export async function readHeifSize(content: Content): Promise<ImageSize | undefined> {
  const properties = await readPrimaryProperties(content);
  const crop = properties.find(({ type }) => type === 'clap');
  if (crop) {
    const view = await payloadOf(content, crop);
    const fractionAt = (at: number): number => Math.round(view.getUint32(at) / (view.getUint32(at + 4) || 1));
    return { width: fractionAt(0), height: fractionAt(8) };
  }
  const extent = properties.find(({ type }) => type === 'ispe');
  if (!extent) return readAnimationSize(content);
  const view = await payloadOf(content, extent);
  return { width: view.getUint32(4), height: view.getUint32(8) };
}

/** All properties, where the file does not say which are the primary image's. */
async function readPrimaryProperties(content: Content): Promise<Box[]> {
  const meta = await findBox(content, undefined, 'meta');
  const list = meta && (await findBox(content, meta, 'iprp', 'ipco'));
  if (!list) return [];
  const properties = await readBoxes(content, list);
  const primary = await findBox(content, meta, 'pitm');
  const associations = await findBox(content, meta, 'iprp', 'ipma');
  if (!primary || !associations) return properties;

  const view = await payloadOf(content, primary);
  const id = view.getUint8(0) === 0 ? view.getUint16(4) : view.getUint32(4);
  return propertyNumbers(await payloadOf(content, associations), id).flatMap((number) => properties[number - 1] ?? []);
}

/** Which properties an image has, counted from 1. The top bit of each number is a flag. */
function propertyNumbers(associations: DataView, id: number): number[] {
  const idSize = associations.getUint8(0) === 0 ? 2 : 4;
  const numberSize = associations.getUint8(3) & 1 ? 2 : 1;
  for (let at = 8; at < associations.byteLength; ) {
    const length = associations.getUint8(at + idSize);
    const first = at + idSize + 1;
    if ((idSize === 2 ? associations.getUint16(at) : associations.getUint32(at)) === id) {
      return Array.from({ length }, (_, index) =>
        numberSize === 1
          ? associations.getUint8(first + index) & 0x7f
          : associations.getUint16(first + 2 * index) & 0x7fff,
      );
    }
    at = first + length * numberSize;
  }
  return [];
}

/** An animation need not hold a still image. Its track's header ends with the size, as 16.16 fixed-point numbers. */
async function readAnimationSize(content: Content): Promise<ImageSize | undefined> {
  const pictures = (await readTracks(content)).find(({ kind }) => kind === 'pict' || kind === 'vide');
  const header = pictures && (await findBox(content, pictures.track, 'tkhd'));
  if (!header) return undefined;
  const view = await payloadOf(content, header);
  return { width: view.getUint16(view.byteLength - 8), height: view.getUint16(view.byteLength - 4) };
}

function payloadOf(content: Content, { start, end }: Box): Promise<DataView> {
  return viewOf(content, start, Math.max(0, Math.min(end - start, HEAD)));
}
