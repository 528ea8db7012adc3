import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { remoteStorage, type UploadedFile } from '@formrequest/core';
import type { Request } from 'express';
import multer, { type StorageEngine } from 'multer';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { nothing, photo } from './files.js';
import { parsers, withExpress } from './parsers.js';

const OWN_TEXT = 'The notes of the app.';
const notes = new File(['x'.repeat(OWN_TEXT.length)], 'notes.txt');

const serveWith = (storage: StorageEngine) => withExpress(() => multer({ storage }).any());

/** An engine that keeps nothing on this machine, and describes each file so. */
function elsewhere(details: object): StorageEngine {
  return {
    _handleFile: (_, file, done) =>
      void buffer(file.stream).then(({ length }) => done(null, { size: length, ...details })),
    _removeFile: (_request, _file, done) => done(null),
  };
}

beforeEach(async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const [before, app] = [process.cwd(), await mkdtemp(join(tmpdir(), 'app-'))];
  process.chdir(app);
  await mkdir('docs');
  for (const path of ['notes.txt', 'docs/notes.txt', 'docs/old.txt']) await writeFile(path, OWN_TEXT);
  await writeFile('docs/longer.txt', `${OWN_TEXT} And more.`);
  await utimes('docs/old.txt', 1e9, 1e9);
  return async () => {
    process.chdir(before);
    await rm(app, { recursive: true });
  };
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

it.each([
  { path: 'notes.txt' },
  { path: 'docs/notes.txt', bucket: 'files' },
  { path: 'docs/notes.txt', containerName: 'files' },
  { path: 'docs/old.txt', destination: 'docs', filename: 'old.txt' },
  { path: 'docs/longer.txt', destination: 'docs', filename: 'longer.txt' },
  { path: 'docs/notes.txt', size: undefined },
])("leaves the app's own file alone where an engine reports %j", async (details) => {
  const serve = serveWith(elsewhere(details));
  const reading = await serve({ guard: { doc: 'file' }, handler: ({ doc }) => (doc as UploadedFile).text() });
  const refusing = await serve({ guard: { title: 'required' } });
  expect((await reading.post([['doc', notes]])).status).toBe(500);
  expect((await refusing.post([['doc', notes]])).status).toBe(422);
  expect(await readFile(details.path, 'utf8')).toContain(OWN_TEXT);
});

it("does not take a number in the client's name for one that the server made up", async () => {
  await writeFile('docs/20260403.log', OWN_TEXT);
  const storage = elsewhere({ path: 'docs/20260403.log', destination: 'docs', filename: '20260403.log' });
  const site = await serveWith(storage)({ guard: { title: 'required' } });
  expect((await site.post([['doc', new File(['x'], '2026 0403.log')]])).status).toBe(422);
  expect(await readFile('docs/20260403.log', 'utf8')).toBe(OWN_TEXT);
});

it.each(['a\0b', 'a'.repeat(5000), 'docs', 'notes.txt/a'])('takes any key in `path` (%#)', async (path) => {
  const site = await serveWith(elsewhere({ path }))({ guard: { doc: 'file|max:1' } });
  expect((await site.post([['doc', notes]])).status).toBe(200);
});

it("reads and removes what an app's own engine wrote to disk, even under a fake clock", async () => {
  vi.useFakeTimers({ now: new Date('2099-01-01'), toFake: ['Date', 'performance'] });
  const storage: StorageEngine = {
    async _handleFile(_, file, done) {
      const target = createWriteStream(join('docs', file.originalname));
      await pipeline(file.stream, target);
      done(null, { path: String(target.path), size: target.bytesWritten });
    },
    _removeFile: (_request, _file, done) => done(null),
  };
  const site = await serveWith(storage)({ guard: { photo: 'image' } });
  expect((await site.post([['photo', photo()]])).status).toBe(200);
  expect((await site.post([['photo', notes]])).status).toBe(422);
  await expect(readFile('docs/notes.txt')).rejects.toMatchObject({ code: 'ENOENT' });
});

it.each(['max:1024', 'min:0', 'size:0', 'between:0,1024', 'lte:other', 'gte:other'])(
  'throws for %s where an engine reports no size',
  async (rule) => {
    const site = await serveWith(elsewhere({ size: 0 }))({ guard: { doc: `file|${rule}`, other: 'file' } });
    const { status } = await site.post([
      ['doc', notes],
      ['other', notes],
    ]);
    expect(status).toBe(500);
  },
);

it('does not take a file of unknown size for an empty one', async () => {
  const site = await serveWith(elsewhere({ size: 0 }))({ guard: { doc: 'encoding:UTF-8' } });
  expect((await site.post([['doc', notes]])).status).toBe(500);
});

it('remoteStorage() measures a file itself, and answers although the store refuses a removal', async () => {
  const remove = vi.fn(() => Promise.reject(new Error('Forbidden')));
  const storage = remoteStorage(elsewhere({ size: 0, path: 'docs/notes.txt' }), remove);
  const site = await serveWith(storage)({ guard: { doc: 'file|max:1' } });
  expect((await site.post([['doc', notes]])).body).toMatchObject({ doc: { size: notes.size } });
  expect(remove).not.toHaveBeenCalled();
  expect((await site.post([['doc', photo()]])).status).toBe(422);
  expect(remove).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ path: 'docs/notes.txt' }));
  expect(console.warn).toHaveBeenCalledWith(expect.stringContaining('could not be removed'));
});

it.each<[string, (stream: Readable) => Promise<unknown>]>([
  ['starts late', () => setTimeout(20)],
  ['reads and puts back', (stream) => once(stream, 'readable').then(() => stream.unshift(stream.read(4)))],
  [
    'listens and puts back',
    (stream) => new Promise((resolve) => stream.once('data', (chunk) => resolve(stream.pause().unshift(chunk)))),
  ],
])('remoteStorage() counts each byte once where an engine %s', async (_, peek) => {
  const inner = elsewhere({});
  const storage = remoteStorage<Request, Express.Multer.File>({
    ...inner,
    _handleFile: (request, file, done) => void peek(file.stream).then(() => inner._handleFile(request, file, done)),
  });
  const fileFilter = (_request, _file, done) => void setTimeout(5).then(() => done(null, true));
  for (const options of [{ storage }, { storage, fileFilter }]) {
    const site = await withExpress(() => multer(options).any())({ guard: { doc: 'file|extensions:txt' } });
    for (const size of [21, 300_000]) {
      expect((await site.post([['doc', new File(['x'.repeat(size)], 'a.txt')]])).body).toMatchObject({ doc: { size } });
    }
  }
});

it("removes koa-body's temporary file for an empty input when the request passes", async () => {
  const site = await parsers['koa-body']({ guard: { photo: 'image' } });
  expect((await site.post([['photo', nothing()]])).status).toBe(200);
  await expect.poll(site.leftovers).toEqual([]);
});
