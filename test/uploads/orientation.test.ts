import { UploadedFile, Validator } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { join, u32 } from './samples.js';

const jpeg = await UploadedFile.fakeImage('a.jpg', 30, 20).bytes();
const png = await UploadedFile.fakeImage('a.png', 30, 20).bytes();

/** A TIFF structure of 30×20 pixels, in either byte order. */
function tiff(orientation: number, littleEndian: boolean): Buffer {
  const u16 = (...values: number[]): Buffer => {
    const numbers = Buffer.from(Uint16Array.from(values).buffer);
    return littleEndian ? numbers : numbers.swap16();
  };
  const long = (value: number): Buffer => (littleEndian ? u16(value, 0) : u16(0, value));
  const entry = (tag: number, value: number): Buffer => join(u16(tag, 3), long(1), u16(value, 0));
  const entries = [entry(256, 30), entry(257, 20), entry(274, orientation)];
  return join(littleEndian ? 'II' : 'MM', u16(42), long(8), u16(3), ...entries, long(0));
}

function webp(exif: Buffer): Buffer {
  const chunk = (name: string, data: Buffer): Buffer =>
    join(name, u32(data.length).reverse(), data, Buffer.alloc(data.length % 2));
  const header = chunk('VP8X', join('\x08\0\0\0\x1d\0\0\x13\0\0'));
  return chunk('RIFF', join('WEBP', header, chunk('VP8 ', Buffer.alloc(300_001)), chunk('EXIF', exif)));
}

describe.each<[string, (exif: Buffer) => Buffer]>([
  ['JPEG', (exif) => join('\xff\xd8\xff\xe1', u32(exif.length + 8).subarray(2), 'Exif\0\0', exif, jpeg.subarray(2))],
  ['PNG', (exif) => join(png.subarray(0, 33), u32(exif.length), 'eXIf', exif, u32(0), png.subarray(33))],
  ['WebP', webp],
  ['WebP with a prefix', (exif) => webp(join('Exif\0\0', exif))],
  ['TIFF', (exif) => exif],
])('a %s', (format, wrap) => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])('is measured as orientation %i shows it', async (orientation) => {
    const rules = { photo: `dimensions:${orientation < 5 ? 'width=30,height=20' : 'width=20,height=30'}` };
    for (const littleEndian of [true, false]) {
      const photo = UploadedFile.fake('photo', wrap(tiff(orientation, littleEndian)));
      expect((await Validator.make({ photo }, rules).run()).passes()).toBe(true);
    }
  });

  it.skipIf(format === 'TIFF')('is measured as it is stored where its Exif data is damaged', async () => {
    const photo = UploadedFile.fake('photo', wrap(join('MM\0*', u32(0x7fffffff))));
    expect(await photo.dimensions()).toEqual({ width: 30, height: 20 });
  });
});
