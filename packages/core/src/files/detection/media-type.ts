import type { Content } from '../content.js';
import { readTracks } from './boxes.js';
import { type FileType, refine } from './file-type.js';
import { HEAD, lettersOf, viewOf } from './reading.js';

const M4A: FileType = { mime: 'audio/mp4', extension: 'm4a' };
const WMA: FileType = { mime: 'audio/x-ms-wma', extension: 'wma' };
const WMV: FileType = { mime: 'video/x-ms-wmv', extension: 'wmv' };

/** What a container is where it holds sound and no picture. */
const AUDIO_FORMS = new Map<string, FileType>([
  ['mp4', M4A],
  ['3gp', { mime: 'audio/3gpp', extension: '3gp', also: [M4A] }],
  ['webm', { mime: 'audio/webm', extension: 'webm' }],
  ['mkv', { mime: 'audio/x-matroska', extension: 'mka' }],
]);

/** The identifier of a video stream in an ASF header. */
const ASF_VIDEO = '\xc0\xef\x19\xbc\x4d\x5b\xcf\x11\xa8\xfd\x00\x80\x5f\x5c\x44\x2b';

const MATROSKA = { segment: 0x18538067, tracks: 0x1654ae6b, track: 0xae, trackType: 0x83, cluster: 0x1f43b675 };
const MATROSKA_KINDS = [undefined, 'vide', 'soun'];
const MAX_ELEMENTS = 2000;

/** Tells sound from film in the containers whose signature is the same for both. */
export async function refineMediaType(content: Content, type: FileType): Promise<FileType> {
  if (type.extension === 'asf') {
    if ((await lettersOf(content, 0, HEAD)).includes(ASF_VIDEO) || type.mime.startsWith('video/'))
      return refine(type, WMV);
    return type.mime.startsWith('audio/') ? refine(type, WMA) : type;
  }
  const audio = AUDIO_FORMS.get(type.extension);
  if (!audio) return type;
  const isMatroska = type.extension === 'webm' || type.extension === 'mkv';
  const kinds = isMatroska ? await readMatroskaKinds(content) : (await readTracks(content)).map(({ kind }) => kind);
  return kinds.includes('soun') && !kinds.includes('vide') ? refine(type, audio) : type;
}

/** Steps into the elements that lead to the tracks and over all others, up to the first sound or picture. */
async function readMatroskaKinds(content: Content): Promise<(string | undefined)[]> {
  const kinds = [];
  for (let position = 0, step = 0; position < content.size; step++) {
    // A video track could still follow.
    if (step === MAX_ELEMENTS) return [];
    const header = await viewOf(content, position, 20);
    const id = readVariableInteger(header, 0, true);
    if (id.value === MATROSKA.cluster) break;
    const size = readVariableInteger(header, id.end, false);
    if (id.value === MATROSKA.trackType) kinds.push(MATROSKA_KINDS[header.getUint8(size.end + size.value - 1)]);
    // A live recording does not know the size of its segment.
    const isEntered = [MATROSKA.segment, MATROSKA.tracks, MATROSKA.track].includes(id.value);
    position += size.end + (isEntered ? 0 : size.value);
  }
  return kinds;
}

/** The first set bit marks the integer's length. It is a part of an identifier, but not of a size. */
function readVariableInteger(view: DataView, start: number, keepsMark: boolean): { value: number; end: number } {
  const length = Math.clz32(view.getUint8(start)) - 23;
  let value = view.getUint8(start) & (keepsMark ? 0xff : 0xff >> length);
  for (let at = start + 1; at < start + length; at++) value = value * 256 + view.getUint8(at);
  return { value, end: start + length };
}
