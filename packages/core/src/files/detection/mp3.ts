import type { Content } from '../content.js';
import { HEAD, lettersOf, viewOf } from './reading.js';

/** Kilobits a second in layer III, by the header's index. */
const MPEG1_BIT_RATES = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG2_BIT_RATES = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
const MPEG1_SAMPLE_RATES = [44_100, 48_000, 32_000];
/** What divides the sample rate, by the header's version: 2.5, reserved, 2 and 1. */
const RATE_DIVISORS = [4, 0, 2, 1];

/** How far from the end that a tag states its sound is looked for. */
const TAG_TOLERANCE = 4096;
const MAX_TAGS_AND_GAPS = 16;

/** Whether MP3 frames follow zeros, or an ID3 tag that misstates its length. Nothing else may come before them. */
export async function isPaddedMp3(content: Content): Promise<boolean> {
  let position = 0;
  let hasTag = false;
  for (let step = 0; step < MAX_TAGS_AND_GAPS; step++) {
    const bytes = await content.read(position, HEAD);
    if (bytes[0] === 0) {
      const filled = bytes.findIndex((byte) => byte !== 0);
      position += filled < 0 ? bytes.length : filled;
    } else if ((await lettersOf(content, position, 3)) === 'ID3') {
      position += 10 + bytes.subarray(6, 10).reduce((size, byte) => size * 128 + (byte & 0x7f), 0);
      hasTag = true;
    } else break;
  }
  const view = await viewOf(content, position, 2 * TAG_TOLERANCE);
  // A frame's mark is too short to be proof, so a second one must follow where the first ends.
  for (let at = 0; at < (hasTag ? TAG_TOLERANCE : 1); at++) {
    const length = frameLength(view, at);
    if (length > 0 && frameLength(view, at + length) > 0) return true;
  }
  return false;
}

/** The length of the layer III frame that starts at a position, or 0. */
function frameLength(view: DataView, at: number): number {
  const header = at + 4 <= view.byteLength ? view.getUint32(at) : 0;
  const divisor = RATE_DIVISORS[(header >>> 19) & 3];
  const bitRate = (divisor === 1 ? MPEG1_BIT_RATES : MPEG2_BIT_RATES)[(header >>> 12) & 15];
  const sampleRate = MPEG1_SAMPLE_RATES[(header >>> 10) & 3];
  const isLayer3 = header >>> 21 === 0x7ff && ((header >>> 17) & 3) === 1;
  if (!isLayer3 || !divisor || !bitRate || !sampleRate) return 0;
  const bytesPerKilobit = divisor === 1 ? 144_000 : 72_000;
  return Math.floor((bytesPerKilobit * bitRate * divisor) / sampleRate) + ((header >>> 9) & 1);
}
