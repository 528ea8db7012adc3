import { expect, it } from 'vitest';
import { readUploadError } from './upload-error.js';
import { UploadedFile } from './uploaded-file.js';
import { collectUploads, discardUploads } from './uploads.js';

const garbled = (text: string): string => Buffer.from(text).toString('latin1');
const multer = (extra: object = {}): object => ({ fieldname: 'a', originalname: 'a.txt', size: 1, ...extra });
const fileupload = (): object => ({ name: 'a.txt', size: 1, data: Buffer.from('a'), tempFilePath: '', mv() {} });
const only = (record: object): UploadedFile => collectUploads(record, undefined)[0]?.file as UploadedFile;

it.each([
  [null, []],
  [
    [multer({ fieldname: 'b[]' }), multer({ fieldname: garbled('фото') })],
    ['b[]', 'фото'],
  ],
  [{ a: [fileupload(), fileupload()], b: fileupload() }, ['a', 'a', 'b']],
  [{ items: [{ image: fileupload() }], tags: Object.assign([], { '': fileupload() }) }, ['items[0][image]', 'tags[]']],
  [{ photos: Object.assign([], { 2: fileupload() }) }, ['photos[2]']],
  [{ a: new File(['a'], 'a'), b: UploadedFile.fake('b'), empty: new File([], '') }, ['a', 'b']],
  [{ a: { filepath: 'notes.txt', originalFilename: 'a', size: 1 }, b: { tempFilePath: 'notes.txt', mv: 'mv' } }, []],
])('finds the field names (%#)', (files, names) => {
  expect(collectUploads(undefined, files).map(({ name }) => name)).toEqual(names);
});

it('walks nesting of any depth', () => {
  let files = fileupload();
  for (let depth = 0; depth < 10_000; depth++) files = { a: files };
  expect(collectUploads(undefined, files)).toHaveLength(1);
});

it('gives the same file each time that a request is read', () => {
  const record = multer();
  expect(only(record)).toBe(only(record));
});

it.each([
  [garbled('履歴書 😀.pdf'), '履歴書 😀.pdf'],
  ['résumé.pdf', 'résumé.pdf'],
  ['É» é.pdf', 'É» é.pdf'],
  ['Ã© 日本.pdf', 'Ã© 日本.pdf'],
  ['a %22b%22 50%.pdf', 'a "b" 50%.pdf'],
])('reads the name %s as %s', (originalname, clientName) => {
  expect(only(multer({ originalname })).clientName).toBe(clientName);
});

it.each([
  multer({ location: 'bucket/a' }),
  multer({ path: 'https://storage.example/a' }),
  { filepath: 'unwritten', originalFilename: 'a', size: 1, toJSON() {}, createFileWriteStream() {} },
])('knows only the size of a file that went elsewhere (%#)', async (record) => {
  expect(only(record)).toMatchObject({ size: 1, path: undefined });
  await expect(only(record).mimeType()).rejects.toThrow('Use memory or disk storage');
});

it('discards a file that has already gone without complaint', async () => {
  await expect(discardUploads(multer({ path: `missing-${crypto.randomUUID()}` }), null)).resolves.toBeUndefined();
});

it.each([
  [
    { name: 'MulterError', code: 'LIMIT_FILE_SIZE', field: garbled('фото') },
    { field: 'фото', key: 'upload_too_large' },
  ],
  [
    { code: 1015, httpCode: 413 },
    { field: undefined, key: 'upload_too_many' },
  ],
  [{ message: 'Unexpected end of form' }, { field: undefined, key: 'uploaded' }],
  [{ name: 'MulterError', code: 'STREAM_DESTROYED' }, undefined],
  [{ code: 1015 }, undefined],
  [{ message: 'unexpected end of file' }, undefined],
])('reads the error %j as %j', (properties, expected) => {
  expect(readUploadError(Object.assign(new Error('problem'), properties))).toEqual(expected);
  expect(readUploadError(properties)).toBeUndefined();
});
