import fs from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { inflateSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { isMap } from '../values/containers.js';
import { blankJpeg, blankPng } from './blank-image.js';
import { type Content, memoryContent } from './content.js';
import { diskContent } from './server-content.js';
import { asUploadedFile, UploadedFile } from './uploaded-file.js';

let folder: string;
beforeEach(async () => {
  folder = await fs.mkdtemp(join(tmpdir(), 'uploaded-file-'));
});
afterEach(async () => {
  vi.restoreAllMocks();
  await fs.rm(folder, { recursive: true });
});

async function onDisk(content: Uint8Array): Promise<UploadedFile> {
  const path = join(folder, 'temporary');
  await fs.writeFile(path, content);
  return new UploadedFile(diskContent(path, content.length), { clientName: 'photo.php' });
}

const bytes = (text: string): Buffer => Buffer.from(text, 'latin1');

describe('an uploaded file', () => {
  it.each([
    ['PHOTO.JPG', 'PHOTO.JPG', 'jpg'],
    ['../../etc/passwd', 'passwd', ''],
    ['C:\\Users\\ann\\a.tar.gz', 'a.tar.gz', 'gz'],
  ])('named %s keeps no folders', (name, clientName, clientExtension) => {
    expect(UploadedFile.fake(name)).toMatchObject({ clientName, clientExtension });
  });

  it('is one value, and shows neither its path nor its content in JSON', async () => {
    const file = await onDisk(bytes('secret'));
    expect(isMap(file)).toBe(false);
    expect(JSON.stringify(file)).toBe('{"clientName":"photo.php","clientType":"application/octet-stream","size":6}');
  });

  it('gives the same content from memory, disk and a web File, as often as it is asked', async () => {
    const text = 'żółć '.repeat(70_000);
    const files = [
      UploadedFile.fake('a', text),
      await onDisk(Buffer.from(text)),
      asUploadedFile(new File([text], 'a')),
    ];
    for (const file of files as UploadedFile[]) {
      expect([await file.text(), String(await buffer(file.stream()))]).toEqual([text, text]);
    }
  });

  it('is wrapped once for a web File, and never for a look-alike', () => {
    const file = new File(['abc'], 'a.txt', { type: 'text/plain' });
    expect(asUploadedFile(file)).toBe(asUploadedFile(file));
    expect(asUploadedFile(file)).toMatchObject({ clientName: 'a.txt', clientType: 'text/plain', size: 3 });
    for (const value of [null, 'a.txt', asUploadedFile(file)?.toJSON()]) expect(asUploadedFile(value)).toBeUndefined();
  });

  it('can be faked by its size in kilobytes', () => {
    expect(UploadedFile.fake('a.bin', 1.5).size).toBe(1536);
  });

  it('fakes a PNG whose pixels inflate', () => {
    expect(inflateSync(blankPng(20, 3).subarray(41, -16))).toEqual(Buffer.alloc(3 * 4));
  });

  it('says what to do where there is no file system', async () => {
    const file = await onDisk(bytes('a'));
    vi.spyOn(process, 'getBuiltinModule').mockReturnValueOnce(undefined);
    await expect(file.bytes()).rejects.toThrow('need Node.js');
  });
});

describe('storing', () => {
  it('writes a file from memory under a random name with the extension of its content', async () => {
    const file = UploadedFile.fake('photo.php', blankPng(1, 1));
    const path = await file.store(join(folder, 'new', 'deep'));
    expect(basename(path)).toMatch(/^[\da-f-]{36}\.png$/);
    expect([file.path, await fs.readFile(path)]).toEqual([path, Buffer.from(blankPng(1, 1))]);
  });

  it.each([false, true])('moves the temporary file and then copies (across devices: %s)', async (isFar) => {
    if (isFar) vi.spyOn(fs, 'rename').mockRejectedValue(Object.assign(new Error('far'), { code: 'EXDEV' }));
    const file = await onDisk(bytes('abc'));
    await file.store(folder, 'first');
    await file.store(folder, 'second');
    expect([await fs.readdir(folder), await file.text()]).toEqual([['first', 'second'], 'abc']);
  });

  it.each(['', '..', '../a', 'a\\b'])('refuses the name %j', async (name) => {
    await expect(UploadedFile.fake('a').store(folder, name)).rejects.toThrow('give a file name');
  });

  it('passes on a failure to move', async () => {
    const file = await onDisk(bytes('abc'));
    await fs.unlink(file.path as string);
    await expect(file.store(folder, 'a')).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

describe('dimensions', () => {
  const jpeg = Buffer.from(blankJpeg(30, 20));
  const jpegAfter = (...parts: Uint8Array[]): Buffer =>
    Buffer.concat([jpeg.subarray(0, 2), ...parts, jpeg.subarray(2)]);
  const metadata = Buffer.concat([bytes('\xff\xe1\xff\xffExif\0\0'), blankJpeg(1, 1)], 0x10001);
  const tiffTags = '\x02\0\0\x01\x03\0\x01\0\0\0\x1e\0\0\0\x01\x01\x03\0\x01\0\0\0\x14\0\0\0\0\0\0\0';

  it.each([
    ['a PNG', blankPng(30, 20)],
    ['a JPEG', jpeg],
    ['a JPEG after megabytes of metadata and thumbnails', jpegAfter(...Array(40).fill(metadata))],
    ['a JPEG with fill bytes', jpegAfter(bytes('\xff\xff\xff'))],
    ['a GIF', bytes('GIF89a\x1e\0\x14\0\0\0\0;')],
    [
      'a TIFF whose directory follows its pixels',
      Buffer.concat([Buffer.concat([bytes('II*\0\0\0\x10\0')], 0x100000), bytes(tiffTags)]),
    ],
  ])('come from %s', async (_, content) => {
    expect(await (await onDisk(content)).dimensions()).toEqual({ width: 30, height: 20 });
  });

  it.each([
    ['text that starts like a bitmap', bytes('BMW,Audi,Opel,Fiat,Seat,Saab\n1,2,3,4,5,6')],
    ['a JPEG that is cut short', jpeg.subarray(0, 40)],
    ['a JPEG without a frame', Buffer.concat([bytes('\xff\xd8\xff\xda')], 64)],
    ['a JPEG of nothing but padding', Buffer.concat([bytes('\xff\xd8\xff')], 100_000)],
    ['an image without pixels', blankPng(0, 0)],
  ])('do not come from %s', async (_, content) => {
    expect(await UploadedFile.fake('a.png', content).dimensions()).toBeUndefined();
  });

  it.each([jpeg, blankPng(30, 20), bytes('a,b\n1,2\n')])(
    'and the type cost a small part of a large file (%#)',
    async (start) => {
      const content = memoryContent(Buffer.alloc(20_000_000, start));
      const read = vi.fn<Content['read']>(content.read);
      await new UploadedFile({ ...content, read }, { clientName: 'a' }).dimensions();
      expect(read.mock.calls.reduce((total, [, length]) => total + length, 0)).toBeLessThan(400_000);
    },
  );
});
