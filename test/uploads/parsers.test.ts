import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FormRequest, type UploadedFile } from '@formrequest/core';
import koaMulter from '@koa/multer';
import multer from 'multer';
import { describe, expect, it, onTestFinished } from 'vitest';
import { impostor, nothing, photo } from './files.js';
import { multipart, type Part, parsers, withExpress, withKoa } from './parsers.js';

const named = (clientName: string): unknown => expect.objectContaining({ clientName });

async function scratchFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'kept-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  return folder;
}

describe.each(Object.entries(parsers))('%s', (parser, serve) => {
  it('hands the handler a file that it can inspect and store', async () => {
    const folder = await scratchFolder();
    const site = await serve({
      guard: { title: 'required', photo: 'required|image|max:2|dimensions:min_width=100,min_height=80' },
      async handler({ title, photo }) {
        const file = photo as UploadedFile;
        return { title, file, path: await file.store(folder), type: await file.mimeType() };
      },
    });
    const { body } = await site.post([
      ['title', 'Me'],
      ['photo', photo('PHOTO.JPG')],
    ]);
    expect(body).toEqual({
      title: 'Me',
      file: { clientName: 'PHOTO.JPG', clientType: 'text/plain', size: photo().size },
      path: expect.stringMatching(/\.png$/),
      type: 'image/png',
    });
    expect(await readFile(body.path as string)).toEqual(Buffer.from(await photo().arrayBuffer()));
    expect(await site.leftovers()).toEqual([]);
  });

  it.each([
    ['image', impostor(), 'Photo must be an image file.'],
    ['image', new File(['MZ\0\0\0\0'], 'photo.png', { type: 'image/png' }), 'Photo must be an image file.'],
    ['image', new File(['<svg/>'], 'photo.png', { type: 'image/png' }), 'Photo must be an image file.'],
    ['image', new File([], 'photo.png'), 'Photo is an empty file.'],
    ['file|max:1', photo(), expect.stringContaining('kilobyte')],
  ])('refuses a file that breaks %s (%#)', async (rules, file, message) => {
    const site = await serve({ guard: { photo: rules } });
    expect(await site.post([['photo', file]])).toMatchObject({ status: 422, body: { errors: { photo: [message] } } });
  });

  it('keeps names in any script', async () => {
    const site = await serve({ guard: { фото: 'required|image|extensions:png' } });
    for (const name of ['履歴書.png', 'résumé 😀.png', 'صورة.PNG']) {
      expect((await site.post([['фото', photo(name)]])).body).toEqual({ фото: named(name) });
    }
  });

  it('reads text fields with names in any script', async () => {
    const site = await serve({ guard: { подпись: 'required', 'автор.имя': 'required' } });
    const { body } = await site.post([
      ['подпись', 'Привет'],
      ['автор[имя]', 'Ада'],
    ]);
    expect(body).toEqual({ подпись: 'Привет', автор: { имя: 'Ада' } });
  });

  it.each(['array|max:2', 'list'])('lists a lone file under %s', async (photos) => {
    const site = await serve({ guard: { photos } });
    expect((await site.post([['photos', photo('a')]])).body).toEqual({ photos: [named('a')] });
  });

  it.each([
    ['photos[]', 'photos[]'],
    ['photos', 'photos'],
    ['photos[0]', 'photos[1]'],
  ])('lists files named %s', async (first, second) => {
    const site = await serve({ guard: { photos: 'required|array|max:2', 'photos.*': 'image' } });
    expect((await site.post([[first, photo('a')]])).body).toEqual({ photos: [named('a')] });
    expect((await site.post([[first, impostor()]])).body.errors).toEqual({ 'photos.0': [expect.any(String)] });

    const good = await site.post([
      [first, photo('a')],
      [second, photo('b')],
    ]);
    const bad = await site.post([
      [first, photo()],
      [second, impostor()],
    ]);
    // koa-body lists the files of one name in the order in which their writes end.
    const maySwap = parser === 'koa-body' && first === second;
    const [a, b] = [named('a'), named('b')];
    expect(
      maySwap
        ? [
            [a, b],
            [b, a],
          ]
        : [[a, b]],
    ).toContainEqual(good.body.photos);
    expect(Object.keys(bad.body.errors as object).join()).toMatch(maySwap ? /^photos\.[01]$/ : /^photos\.1$/);
  });

  it('nests files beside text', async () => {
    const site = await serve({ guard: { 'items.*.sku': 'required', 'items.*.image': 'required|image' } });
    const first: Part[] = [
      ['items[0][sku]', 'A'],
      ['items[0][image]', photo('a')],
    ];
    expect((await site.post(first)).body).toEqual({ items: [{ sku: 'A', image: named('a') }] });
    const { body } = await site.post([...first, ['items[1][sku]', 'B'], ['items[2][image]', impostor()]]);
    expect(Object.keys(body.errors as object).sort()).toEqual(['items.1.image', 'items.2.image', 'items.2.sku']);
  });

  it('refuses two files where the rules ask for one', async () => {
    const site = await serve({ guard: { photo: 'image' } });
    expect(
      (
        await site.post([
          ['photo', photo()],
          ['photo', photo()],
        ])
      ).status,
    ).toBe(422);
  });

  it('takes an empty file input as absent', async () => {
    const site = await serve({ guard: { photo: 'image', 'scans.*': 'image' } });
    expect(
      await site.post([
        ['photo', nothing()],
        ['scans[]', nothing()],
      ]),
    ).toEqual({ status: 200, body: {} });
  });

  it('neither reads nor deletes what a look-alike in the body names', async () => {
    const path = join(await scratchFolder(), 'private.png');
    await writeFile(path, Buffer.from(await photo().arrayBuffer()));
    const record = { fieldname: 'photo', originalname: 'a.png', size: 1, path, filepath: path, tempFilePath: path };
    const site = await serve({ guard: { photo: 'required|image' } });
    const json = JSON.stringify({ photo: record, file: record, files: { photo: record } });
    const fields = Object.entries(record).map(([key, value]): Part => [`photo[${key}]`, String(value)]);
    for (const request of [{ headers: { 'content-type': 'application/json' }, body: json }, fields]) {
      expect((await site.post(request)).body.errors).toEqual({ photo: ['Photo must be an image file.'] });
    }
    expect(await readFile(path)).toHaveLength(photo().size);
  });

  it.each([
    ['a rule fails', 422, { rules: () => ({ title: 'required' }) }, {}],
    ['the request is denied', 403, { authorize: () => false }, {}],
    ['a hook throws', 500, { passedValidation: () => Promise.reject(new Error('Broken')) }, {}],
    ['the request is precognitive', 204, { precognitive: true }, { precognition: 'true' }],
    ['the route is not precognitive', 400, {}, { precognition: 'true' }],
  ])('removes all temporary files when %s', async (_, status, members, headers) => {
    class PhotoRequest extends FormRequest {
      rules() {
        return { photo: 'image' };
      }
    }
    const site = await serve({ guard: () => Object.assign(new PhotoRequest(), members) });
    const form = multipart([
      ['photo', photo()],
      ['unruled[]', photo()],
    ]);
    expect((await site.post({ ...form, headers: { ...form.headers, ...headers } })).status).toBe(status);
    await expect.poll(site.leftovers).toEqual([]);
  });
});

it('the temporary file that koa-body makes for an empty input is removed with the rest', async () => {
  const site = await parsers['koa-body']({ guard: { photo: 'required' } });
  expect((await site.post([['photo', nothing()]])).status).toBe(422);
  expect(await site.leftovers()).toEqual([]);
});

describe.each([
  ['multer', (take: (upload: multer.Multer) => unknown) => withExpress((dest) => take(multer({ dest })) as never)],
  [
    '@koa/multer',
    (take: (upload: multer.Multer) => unknown) => withKoa((dest) => [take(koaMulter({ dest }) as never) as never]),
  ],
])('the methods of %s', (_, serveWith) => {
  it('single() gives one file, and removes it on failure', async () => {
    const site = await serveWith((upload) => upload.single('avatar'))({ guard: { avatar: 'required|image' } });
    expect((await site.post([['avatar', impostor()]])).status).toBe(422);
    expect(await site.leftovers()).toEqual([]);
    expect((await site.post([['avatar', photo('a')]])).body).toEqual({ avatar: named('a') });
  });

  it('array() gives a list, even of one file', async () => {
    const site = await serveWith((upload) => upload.array('photos'))({ guard: { 'photos.*': 'image' } });
    expect((await site.post([['photos', photo('a')]])).body).toEqual({ photos: [named('a')] });
  });

  it('fields() gives a file or a list, as the rules ask', async () => {
    const serve = serveWith((upload) => upload.fields([{ name: 'avatar', maxCount: 1 }, { name: 'photos' }]));
    const site = await serve({ guard: { avatar: 'image', 'photos.*': 'image' } });
    const { body } = await site.post([
      ['avatar', photo('a')],
      ['photos', photo('b')],
    ]);
    expect(body).toEqual({ avatar: named('a'), photos: [named('b')] });
  });

  it('one file too many is an error on its field', async () => {
    const site = await serveWith((upload) => upload.array('photos[]', 1))({ guard: { 'photos.*': 'image' } });
    const { body } = await site.post([
      ['photos[]', photo()],
      ['photos[]', photo()],
    ]);
    expect(body.errors).toEqual({ photos: ['More files were sent for photos than are allowed.'] });
    expect(await site.leftovers()).toEqual([]);
  });
});
