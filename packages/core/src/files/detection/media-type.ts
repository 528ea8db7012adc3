import type { Content } from '../content.js';
import { findBoxes } from './boxes.js';
import { type FileType, type FileTypes, typeOf } from './file-type.js';
import { HEAD, lettersOf } from './reading.js';

/** The identifier of a video stream in an ASF header. */
const ASF_VIDEO = '\xc0\xef\x19\xbc\x4d\x5b\xcf\x11\xa8\xfd\x00\x80\x5f\x5c\x44\x2b';

/** Where a Matroska file's media start. The index before them names that element too. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it matches bytes, not text
const MATROSKA_CLUSTER = /(?<!\x53\xab\x84)\x1f\x43\xb6\x75/;
/** The elements that give a Matroska track's type. */
const MATROSKA_TRACK = { video: '\x83\x81\x01', audio: '\x83\x81\x02' };

/** Tells sound from film in the containers whose signature is the same for both. `undefined` leaves the type as it is. */
export async function detectMediaTypes(content: Content, type: FileType): Promise<FileTypes | undefined> {
  const { extension, mime } = type;
  if (extension === 'asf') {
    const hasPictures = mime.startsWith('video/') || (await lettersOf(content, 0, HEAD)).includes(ASF_VIDEO);
    if (hasPictures || mime.startsWith('audio/')) return [typeOf(hasPictures ? 'wmv' : 'wma'), type];
  }
  if (extension === 'mp4' && (await isMp4Sound(content))) return [typeOf('m4a'), type];
  if (extension === '3gp' && (await isMp4Sound(content))) return [typeOf('3gp', 'audio/3gpp'), typeOf('m4a'), type];
  if (extension === 'webm' && (await isMatroskaSound(content))) return [typeOf('webm', 'audio/webm'), type];
  return extension === 'mkv' && (await isMatroskaSound(content)) ? [typeOf('mka'), type] : undefined;
}

async function isMatroskaSound(content: Content): Promise<boolean> {
  const [header = ''] = (await lettersOf(content, 0, HEAD)).split(MATROSKA_CLUSTER, 1);
  return header.includes(MATROSKA_TRACK.audio) && !header.includes(MATROSKA_TRACK.video);
}

async function isMp4Sound(content: Content): Promise<boolean> {
  const kinds = [];
  for (const handler of await findBoxes(content, ['moov', 'trak', 'mdia', 'hdlr'])) {
    kinds.push(await lettersOf(content, handler + 8, 4));
  }
  return kinds.includes('soun') && !kinds.includes('vide');
}
