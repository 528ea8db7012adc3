import { UploadedFile, Validator } from '@formrequest/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { asf, bytes, heif, join, MP3_FRAMES, matroska, mp4 } from './samples.js';

const JPEG_2000 = '\0\0\0\x0cjP  \r\n\x87\n\0\0\0\x14ftyp';

/** The start of every format that is parsed beyond its signature. */
const HEADERS = [
  ...[
    '\xff\x0a\0\0',
    '\0\0\0\x0cJXL \r\n\x87\n\0\0\0\x14ftypjxl \0\0\0\0jxl \0\0\0\x10jxlc\xff\x0a',
    `${JPEG_2000}jp2 \0\0\0\0jp2 \0\0\0\x2djp2h\0\0\0\x16ihdr`,
    `${JPEG_2000}jpx `,
    '\xff\x4f\xff\x51\0\x2f',
    '\xff\xd8\xff\xe1\0\x04ab\xff\xc0\0\x11',
    '\xff\xd8\xff\xf7',
    '\xff\xd8\xff\xe1\0\x12Exif\0\0MM\0*\0\0\0\x08\0\x01\xff\xc0\0\x11',
    '\x89PNG\r\n\x1a\n\0\0\0\rIHDR',
    '\x89PNG\r\n\x1a\n\0\0\0\x04CgBI',
    'GIF89a\x01\0',
    'BM\0\0\0\0\0\0\0\0\0\0\0\0\x28\0\0\0',
    ...['VP8 ', 'VP8L', 'VP8X'].map((chunk) => `RIFF\x20\0\0\0WEBP${chunk}`),
    'II*\0\x08\0\0\0\x01\0',
    'MM\0*\0\0\0\x08\0\x01',
    'II+\0\x08\0\0\0\x10\0\0\0\0\0\0\0',
    'II*\0\x10\0\0\0CR\x02\0',
    'II\xbc\x01',
    '8BPS\0\x01',
    '\0\0\x01\0\x02\0',
    '\0\0\x02\0\x02\0',
    'icns\0\0\0\x40ic07',
    '\xabKTX 11\xbb\r\n\x1a\n',
    'FLIF\0',
    'BPG\xfb\0',
    'AC1018\0',
    'PK\x03\x04\x14\0',
    '\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1',
    '\x1f\x8b\x08\0',
    'OggS\0\x02',
    'ID3\x03\0\0\0\0\0\x02',
    '\xff\xfe\0\0',
    '\0\0\xfe\xff',
    '\0%PDF-1.4',
  ].map(bytes),
  heif('heic', { wide: true }),
  heif('avif', { quarters: 1 }),
  mp4('avis', 'pict'),
  mp4('mp42', 'soun'),
  matroska('webm', 2),
  asf('audio'),
  join('\0', MP3_FRAMES.subarray(0, 8)),
];

async function judge(content: Uint8Array): Promise<void> {
  const file = UploadedFile.fake('upload', content);
  const validator = Validator.make({ file }, { file: 'image|mimes:m4a|dimensions:min_width=1|encoding:UTF-16' });
  await expect(validator.run(), Buffer.from(content).toString('hex')).resolves.toBe(validator);
}

it('no rule throws for a header that is cut off anywhere, or runs into filler', async () => {
  for (const header of HEADERS) {
    for (let length = 1; length <= header.length; length++) await judge(header.subarray(0, length));
    for (const filler of [0, 0xff]) {
      for (const length of [1, 3, 9, 30, 600]) await judge(join(header, Buffer.alloc(length, filler)));
    }
  }
});

it('no rule throws for a header with any damage', async () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 8, 0x7f, 0xff)), { maxLength: 4 });
  const property = fc.asyncProperty(fc.constantFrom(...HEADERS), fc.uint8Array(), changes, (header, rest, damage) => {
    const content = join(header, rest);
    for (const [at, byte] of damage) content[at % content.length] = byte;
    return judge(content);
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
