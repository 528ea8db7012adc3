import { deflateRawSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blankJpeg, blankPng } from '../blank-image.js';
import { UploadedFile } from '../uploaded-file.js';

const bytes = (text: string): Buffer => Buffer.from(text, 'latin1');
const u16 = (...values: number[]): Buffer => Buffer.from(Uint16Array.from(values).buffer);
const u32 = (...values: number[]): Buffer => Buffer.from(Uint32Array.from(values).buffer);
const extensionOf = (content: Uint8Array): Promise<string> => UploadedFile.fake('upload.png', content).extension();

type Parts = Record<string, string | Buffer>;

/** Text is deflated and bytes are stored. A streamed entry has its sizes after the data. */
function zip(parts: Parts, { streamed = false, zip64 = false, comment = '' } = {}): Buffer {
  let body: Buffer = Buffer.alloc(0);
  let directory: Buffer = Buffer.alloc(0);
  for (const [name, content] of Object.entries(parts)) {
    const data = typeof content === 'string' ? deflateRawSync(content) : content;
    const sizes = u32(0, data.length, content.length);
    const start = u16(20, streamed ? 8 : 0, data === content ? 0 : 8, 0, 0);
    const central = [bytes('PK\x01\x02'), u16(20), start, sizes, u16(name.length, 0, 0, 0, 0), u32(0, body.length)];
    directory = Buffer.concat([directory, ...central, bytes(name)]);
    const local = [bytes('PK\x03\x04'), start, streamed ? u32(0, 0, 0) : sizes, u16(name.length, 0), bytes(name)];
    body = Buffer.concat([body, ...local, data, ...(streamed ? [bytes('PK\x07\x08'), sizes] : [])]);
  }
  const count = Object.keys(parts).length;
  const record = [bytes('PK\x06\x06'), u32(44, 0, 0, 0, 0, count, 0, count, 0, directory.length, 0, body.length, 0)];
  const locator = [bytes('PK\x06\x07'), u32(0, body.length + directory.length, 0, 1)];
  const end = [bytes('PK\x05\x06'), u16(0, 0, count, count), u32(directory.length, zip64 ? -1 : body.length)];
  return Buffer.concat([
    body,
    directory,
    ...(zip64 ? [...record, ...locator] : []),
    ...end,
    u16(comment.length),
    bytes(comment),
  ]);
}

const OFFICE = 'application/vnd.openxmlformats-officedocument';
const manifest = (type: string): Parts => ({
  '[Content_Types].xml': `<Types><Override PartName="/main.xml" ContentType="${type}.main+xml"/></Types>`,
});
const WORD = manifest(`${OFFICE}.wordprocessingml.document`);

/** A compound file whose directory starts at a sector, with one embedded workbook below its first stream. */
function compound(streams: string[], directoryAt = 2): Buffer {
  const file = Buffer.alloc((directoryAt + 3) * 512, 0xff);
  bytes('\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1').copy(file.fill(0, 0, 68));
  file.writeUInt16LE(9, 30);
  file.writeUInt32LE(directoryAt, 48);
  // Sector 0 is the part of the allocation table that covers the directory; sector 1 lists it if the header cannot.
  const slot = Math.floor(directoryAt / 128);
  file.writeUInt32LE(0, slot < 109 ? 76 + slot * 4 : 1024 + (slot - 109) * 4);
  if (slot >= 109) file.writeUInt32LE(1, 68);
  file.writeUInt32LE(directoryAt + 1, 512 + (directoryAt % 128) * 4);
  ['Root Entry', 'Workbook', ...streams].forEach((name, id) => {
    const at = (directoryAt + 1) * 512 + id * 128;
    file.fill(0, at, at + 68).write(name, at, 'utf16le');
    if (id === 0 || id === 2) file.writeUInt32LE(id === 0 ? 2 : 1, at + 76);
    if (id >= 2 && id <= streams.length) file.writeUInt32LE(id + 1, at + (id % 2 ? 68 : 72));
  });
  return file;
}

describe.each([{}, { streamed: true }, { zip64: true }, { comment: 'Written by a test' }])(
  'an archive with %j',
  (options) => {
    const media = { 'media/film.bin': Buffer.alloc(1_200_000, 7) };

    it.each<[string, Parts]>([
      ['docx', { ...WORD, ...media }],
      ['docx', { ...media, ...WORD }],
      ['xlsx', { ...media, ...manifest(`${OFFICE}.spreadsheetml.sheet`) }],
      ['pptx', { ...media, ...manifest(`${OFFICE}.presentationml.presentation`) }],
      ['docm', { 'word/document.xml': '', ...manifest('application/vnd.ms-word.document.macroEnabled') }],
      ['xlsx', { 'xl\\workbook.xml': '', '[Content_Types].xml': '<Types/>' }],
      ['xlsb', { 'xl/workbook.bin': '', '[Content_Types].xml': '<Types/>' }],
      ['odt', { mimetype: bytes('application/vnd.oasis.opendocument.text'), ...media }],
      ['ods', { ...media, mimetype: 'application/vnd.oasis.opendocument.spreadsheet' }],
      ['zip', { 'word/document.xml': '', 'word/vbaProject.bin': '', '[Content_Types].xml': '<Types/>' }],
      ['zip', { 'word/document.xml': '' }],
      ['zip', { 'letter.docx': zip(WORD) }],
      ['jar', { 'META-INF/MANIFEST.MF': '' }],
    ])('is %s (%#)', async (extension, parts) => {
      expect(await extensionOf(zip(parts, options))).toBe(extension);
    });
  },
);

it.each(['META-INF/MANIFEST.MF', 'META-INF/mozilla.rsa', 'build/classes.dex'])(
  'an archive that holds %s is a zip where it is named so',
  async (entry) => {
    const file = UploadedFile.fake('project.zip', zip({ 'index.html': 'a', [entry]: 'b' }));
    expect([await file.extension(), await file.hasType('application/zip')]).toEqual(['zip', true]);
  },
);

it('a document is no zip, even where it is named so', async () => {
  expect(await UploadedFile.fake('letter.zip', zip(WORD)).hasType('zip')).toBe(false);
});

describe('a compound file', () => {
  it.each(['docx', 'xlsx', 'pptx', 'xlsm', 'xls'])('with an encrypted package is the %s of its name', async (name) => {
    const file = UploadedFile.fake(`secret.${name}`, compound(['EncryptionInfo', 'EncryptedPackage']));
    expect([await file.hasType(name), await file.hasType('dotx', 'zip')]).toEqual([true, false]);
  });

  it.each([
    ['doc', ['ObjectPool', '1Table', 'Data', 'WordDocument']],
    ['xls', ['Workbook']],
    ['xls', ['BOOK']],
    ['ppt', ['Current User', 'PowerPoint Document']],
    ['cfb', ['ObjectPool', 'EncryptedPackage']],
  ])('is %s by its top-level streams %j', async (extension, streams) => {
    expect(await extensionOf(compound(streams))).toBe(extension);
  });

  it('may have its directory many megabytes in', async () => {
    expect(await extensionOf(compound(['A', 'B', 'C', 'WordDocument'], 15_000))).toBe('doc');
  });

  it('is no document when it is cut short', async () => {
    expect(await extensionOf(compound(['WordDocument']).subarray(0, 600))).toBe('cfb');
  });
});

describe('a signature', () => {
  const padded = (start: string): Buffer => Buffer.concat([bytes(start), Buffer.alloc(64)]);

  it.each([
    ['exe', padded('MZ\x90\0')],
    ['elf', padded('\x7fELF\x02\x01')],
    ['gif', padded('GIF89a')],
    ['bin', padded('GIFT')],
    ['bmp', padded('BM:\0\0\0\0\0\0\x006\0\0\0(')],
    ['bin', padded('BMW')],
    ['jpg', bytes('\xff\xd8\xff\xe0JFIF')],
    ['gz', gzipSync('words')],
  ])('gives %s (%#)', async (extension, content) => {
    expect(await extensionOf(content)).toBe(extension);
  });

  it.each([
    [blankJpeg(1, 1), ['jpg', 'jpeg', '.JPG', 'image/jpeg', 'image/*', '*/*'], ['png', 'image/png', 'text/*', 'bin']],
    [padded('RIFF\0\0\0\0WAVE'), ['wav', 'audio/wav', 'audio/x-wav', 'audio/wave'], ['video/*']],
    [padded('RIFF\0\0\0\0AVI '), ['avi', 'video/x-msvideo'], ['audio/*']],
    [padded('\0\0\0\x18ftypheic'), ['heic', 'heif', 'image/heic'], ['mp4']],
    [padded('MZ'), ['exe', 'application/x-dosexec'], ['application/octet-stream']],
    [padded('\x01\x02'), ['bin', 'application/octet-stream'], ['exe', 'dmg', 'iso']],
    [zip(WORD), ['docx'], ['zip', 'doc', 'xlsx']],
  ])('answers to its usual names and no others (%#)', async (content, names, others) => {
    const file = UploadedFile.fake('upload', content);
    for (const name of names) expect(await file.hasType(name), name).toBe(true);
    expect(await file.hasType(...others)).toBe(false);
  });
});

it('gives an answer for any damage to a file', async () => {
  const originals = [
    zip(WORD),
    zip(WORD, { zip64: true }),
    compound(['WordDocument']),
    blankJpeg(9, 9),
    blankPng(9, 9),
    gzipSync('a'),
  ];
  const damage = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 0x7f, 0xff)), { maxLength: 12 });
  const property = fc.asyncProperty(
    fc.constantFrom(...originals),
    damage,
    fc.nat(40),
    async (original, changes, cut) => {
      const content = Uint8Array.from(original);
      for (const [at, byte] of changes) content[at % content.length] = byte;
      const file = UploadedFile.fake('upload', content.subarray(0, cut > 20 ? -cut : undefined));
      expect(await file.mimeType()).toMatch(/^\w+\/\S+$/);
      expect((await file.dimensions())?.width ?? 1).toBeGreaterThan(0);
    },
  );
  await fc.assert(property, { seed: 4, numRuns: 500 });
});
