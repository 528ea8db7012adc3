import { koaBody } from 'koa-body';
import { expect, it } from 'vitest';
import { nothing, photo } from './files.js';
import { multipart, parsers, withKoa } from './parsers.js';

const guard = { photo: 'required|image' };

it.each([
  ['multer in memory', { photo: ['Photo is too large to upload.'] }],
  ['multer on disk', { photo: ['Photo is too large to upload.'] }],
  ['@koa/multer on disk', { photo: ['Photo is too large to upload.'] }],
  ['koa-body', { file: ['File is too large to upload.'] }],
  ['express-fileupload in memory', { photo: ['The upload of photo failed.'] }],
  ['express-fileupload on disk', { photo: ['The upload of photo failed.'] }],
] as const)('a file over the limit of %s is a 422', async (parser, errors) => {
  const site = await parsers[parser]({ guard, limits: { fileSize: 500 } });
  expect(await site.post([['photo', photo()]])).toMatchObject({ status: 422, body: { errors } });
  await expect.poll(site.leftovers).toEqual([]);
});

it.each(['multer on disk', '@koa/multer in memory', 'koa-body'] as const)(
  'more files than %s allows are a 422',
  async (parser) => {
    const site = await parsers[parser]({ guard, limits: { files: 1 } });
    const { status, body } = await site.post([
      ['photo', photo()],
      ['other', photo()],
    ]);
    expect([status, body.errors]).toEqual([422, { file: [expect.stringContaining('More files')] }]);
  },
);

it.each(['multer on disk', '@koa/multer in memory', 'koa-body'] as const)(
  'a body that ends inside a file is a 422 with %s',
  async (parser) => {
    const site = await parsers[parser]({ guard });
    const form = multipart([['photo', photo()]]);
    const { status, body } = await site.post({ ...form, body: form.body.slice(0, 600) });
    expect([status, body.errors]).toEqual([422, { file: ['The upload of file failed.'] }]);
    await expect.poll(site.leftovers).toEqual([]);
  },
);

it('a text field over the limit of multer is a 422 on that field', async () => {
  const site = await parsers['multer on disk']({ guard });
  const { status, body } = await site.post([['story', 'x'.repeat(2 ** 20 + 1)]]);
  expect([status, body.errors]).toEqual([422, { story: ['Story is too large to upload.'] }]);
});

it.each(['multer on disk', '@koa/multer in memory', 'koa-body'] as const)(
  'a form without its boundary is a 422 with %s',
  async (parser) => {
    const site = await parsers[parser]({ guard });
    const { body } = multipart([['photo', photo()]]);
    expect((await site.post({ body, headers: { 'content-type': 'multipart/form-data' } })).status).toBe(422);
  },
);

it('an empty input that koa-body refuses by default is a 422, not a 500', async () => {
  const site = await withKoa((uploadDir) => [koaBody({ multipart: true, formidable: { uploadDir } })])({ guard });
  expect((await site.post([['photo', nothing()]])).status).toBe(422);
});
