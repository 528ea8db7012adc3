import type { Content } from '../content.js';
import { findBoxes } from './boxes.js';
import { type FileType, refine } from './file-type.js';
import { HEAD, lettersOf } from './reading.js';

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

/** Where a Matroska file's media start. The index before them names that element too. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: it matches bytes, not text
const MATROSKA_CLUSTER = /(?<!\x53\xab\x84)\x1f\x43\xb6\x75/;
/** The elements that give a Matroska track's type. */
const MATROSKA_TRACK = { video: '\x83\x81\x01', audio: '\x83\x81\x02' };

/** Tells sound from film in the containers whose signature is the same for both. */
export async function refineMediaType(content: Content, type: FileType): Promise<FileType> {
  if (type.extension === 'asf') {
    if ((await lettersOf(content, 0, HEAD)).includes(ASF_VIDEO) || type.mime.startsWith('video/'))
      return refine(type, WMV);
    return type.mime.startsWith('audio/') ? refine(type, WMA) : type;
  }
  const audio = AUDIO_FORMS.get(type.extension);
  if (!audio) return type;
  return (await isSoundOnly(content, type)) ? refine(type, audio) : type;
}

async function isSoundOnly(content: Content, { extension }: FileType): Promise<boolean> {
  if (extension === 'webm' || extension === 'mkv') {
    const [header = ''] = (await lettersOf(content, 0, HEAD)).split(MATROSKA_CLUSTER, 1);
    return header.includes(MATROSKA_TRACK.audio) && !header.includes(MATROSKA_TRACK.video);
  }
  const kinds = [];
  for (const handler of await findBoxes(content, ['moov', 'trak', 'mdia', 'hdlr'])) {
    kinds.push(await lettersOf(content, handler + 8, 4));
  }
  return kinds.includes('soun') && !kinds.includes('vide');
}
