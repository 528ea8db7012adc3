import { mkdtemp, readdir, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { UploadedFile } from '@formrequest/core';
import { validate } from '@formrequest/express';
import express from 'express';
import multer from 'multer';
import request from 'supertest';
import { beforeEach, describe, expect, it } from 'vitest';

let folder: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'local-'));
  return () => rm(folder, { recursive: true });
});

/** Stores the file as `kept/doc`, and answers with its size and text. */
function post(rules, ...before) {
  const guard = validate({ doc: rules });
  const app = express().post('/', ...before, guard, async (req, res) => {
    const doc = guard.from(req).file('doc') as UploadedFile;
    await doc.store(join(folder, 'kept'), 'doc');
    res.json({ size: doc.size, text: await doc.text() });
  });
  return request(app).post('/');
}

describe.each([
  ['a random name', undefined],
  ['a timestamp', (_req, file, done) => done(null, `${Date.now()}-${file.originalname}`)],
])('an upload under %s that middleware has rewritten', (_name, filename) => {
  const shorten = (req, _res, next) => void writeFile(req.file.path, 'Short.').then(() => next(), next);
  const upload = (rules) => {
    const storage = multer.diskStorage({ destination: folder, filename });
    return post(rules, multer({ storage }).single('doc'), shorten).attach('doc', Buffer.alloc(5000, 'a'), 'notes.txt');
  };

  it('is judged and stored as it is now', async () => {
    expect((await upload('mimes:txt|max:1')).body).toEqual({ size: 6, text: 'Short.' });
    expect(await readdir(folder)).toEqual(['kept']);
  });

  it('is removed after a refusal', async () => {
    expect((await upload('image')).status).toBe(422);
    expect(await readdir(folder)).toEqual([]);
  });
});

it.each(['file', 'files'])('never reads, moves or deletes the older file of a hand-made req.%s', async (key) => {
  const path = join(folder, 'fixture.txt');
  await writeFile(path, 'A fixture.');
  await utimes(path, 1e9, 1e9);
  const pretend = (req, _res, next) => {
    const file = { fieldname: 'doc', originalname: 'fixture.txt', path, size: 10 };
    req[key] = key === 'file' ? file : [file];
    next();
  };
  expect((await post('file', pretend)).status).toBe(500);
  expect((await post('file|min:1', pretend)).status).toBe(422);
  expect(await readFile(path, 'utf8')).toBe('A fixture.');
});
