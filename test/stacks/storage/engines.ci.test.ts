import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DeleteObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { remoteStorage, type UploadedFile } from '@formrequest/core';
import koaMulter from '@koa/multer';
import multer, { type StorageEngine } from 'multer';
import { storageEngine } from 'multer-cloud-storage';
import multerS3 from 'multer-s3';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { withExpress, withKoa } from '../../uploads/parsers.js';
import { type Store, startStore } from './store.js';

const OWN_TEXT = 'The notes of the app.';
/** As long as the app's own file, so that the size does not tell the two apart. */
const notes = new File(['x'.repeat(OWN_TEXT.length)], 'notes.txt');
const sixMegabytes = new File([new Uint8Array(6 * 1024 * 1024)], 'film.bin');

const s3Client = ({ endpoint }: Store) =>
  new S3Client({
    endpoint,
    region: 'us-east-1',
    forcePathStyle: true,
    credentials: { accessKeyId: 'dummy', secretAccessKey: 'dummy' },
  });

const s3 = (store: Store): StorageEngine =>
  multerS3({ s3: s3Client(store), bucket: 'bucket', key: (_, file, done) => done(null, file.originalname) });

const cloudStorage = ({ endpoint }: Store, destination = ''): StorageEngine =>
  storageEngine({
    apiEndpoint: endpoint,
    bucket: 'bucket',
    projectId: 'dummy',
    credentials: { client_email: 'dummy@example.com', private_key: 'dummy' },
    destination,
  });

let store: Store;

beforeEach(async () => {
  vi.stubEnv('AWS_EC2_METADATA_DISABLED', 'true');
  vi.stubEnv('METADATA_SERVER_DETECTION', 'none');
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  store = await startStore();
  const [before, app] = [process.cwd(), await mkdtemp(join(tmpdir(), 'app-'))];
  process.chdir(app);
  await mkdir('docs');
  for (const path of ['notes.txt', 'docs/notes.txt']) await writeFile(path, OWN_TEXT);
  return async () => {
    process.chdir(before);
    await rm(app, { recursive: true });
  };
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe.each([
  ['Express', (storage: StorageEngine) => withExpress((_, limits) => multer({ storage, limits }).any())],
  ['Koa', (storage: StorageEngine) => withKoa((_, limits) => [koaMulter({ storage, limits }).any()])],
])('on %s', (_, serveWith) => {
  describe.each([
    ['', 'notes.txt'],
    ['docs', 'docs/notes.txt'],
  ])('multer-cloud-storage with the destination %j', (destination, key) => {
    it("leaves the app's file of the same name after a refusal", async () => {
      const site = await serveWith(cloudStorage(store, destination))({ guard: { title: 'required' } });
      expect((await site.post([['doc', notes]])).status).toBe(422);
      expect([[...store.objects.keys()], await readFile(key, 'utf8')]).toEqual([[key], OWN_TEXT]);
    });

    it("neither reads nor moves the app's file", async () => {
      const site = await serveWith(cloudStorage(store, destination))({
        guard: { doc: 'required|file|max:1|extensions:txt' },
        async handler({ doc }) {
          const file = doc as UploadedFile;
          const attempts = await Promise.allSettled([file.text(), file.store('kept', 'a.txt')]);
          return { size: file.size, path: file.path, attempts: attempts.map(({ status }) => status) };
        },
      });
      expect((await site.post([['doc', notes]])).body).toEqual({
        size: notes.size,
        attempts: ['rejected', 'rejected'],
      });
      expect([await readFile(key, 'utf8'), await readdir('kept').catch(() => [])]).toEqual([OWN_TEXT, []]);
    });
  });

  it('a file that multer-s3 sends in parts is a file, but a size rule throws for it', async () => {
    const serve = serveWith(s3(store));
    const bounded = await serve({ guard: { film: 'file|max:9999' } });
    expect((await bounded.post([['film', sixMegabytes]])).status).toBe(500);
    const unbounded = await serve({ guard: { film: 'required|file' } });
    expect((await unbounded.post([['film', sixMegabytes]])).status).toBe(200);
  });

  describe.each([
    ['multer-s3', s3],
    ['multer-cloud-storage', cloudStorage],
  ])('%s in remoteStorage()', (_, engine) => {
    it('has the true size, and keeps a file that passed', async () => {
      const site = await serveWith(remoteStorage(engine(store)))({ guard: { film: 'file|size:6144' } });
      expect((await site.post([['film', sixMegabytes]])).status).toBe(200);
      expect(store.objects.get('film.bin')?.length).toBe(sixMegabytes.size);
    });

    it("removes all of a refused request's files from the store, and none of the app's", async () => {
      const site = await serveWith(remoteStorage(engine(store)))({ guard: { film: 'file|max:1024' } });
      const { status } = await site.post([
        ['film', sixMegabytes],
        ['unruled', notes],
      ]);
      expect([status, await readFile('notes.txt', 'utf8')]).toEqual([422, OWN_TEXT]);
      await expect.poll(() => [...store.objects.keys()]).toEqual([]);
    });
  });

  it("remoteStorage() removes each file once with the app's function, when multer refuses too", async () => {
    const remove = vi.fn(({ key }: Express.MulterS3.File) =>
      s3Client(store).send(new DeleteObjectCommand({ Bucket: 'bucket', Key: key })),
    );
    const site = await serveWith(remoteStorage(s3(store), remove))({ guard: {}, limits: { files: 1 } });
    const { status } = await site.post([
      ['first', notes],
      ['second', notes],
    ]);
    expect([status, remove.mock.calls.length, store.objects.size]).toEqual([422, 1, 0]);
  });
});
