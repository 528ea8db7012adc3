import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { diskContent, remoteContent } from '../../files/server-content.js';
import { UploadedFile } from '../../files/uploaded-file.js';
import type { Exchange } from '../http/exchange.js';
import { RequestInput } from './request-input.js';

const details = { clientName: 'blob', clientType: 'application/json' };
const part = (content, more = {}) => UploadedFile.fake('blob', content, { ...details, ...more });

async function textsOf(files) {
  const headers = { 'content-type': 'multipart/form-data; boundary=b' };
  const input = new RequestInput({ headers, files } as unknown as Exchange, {}, 64);
  await input.readParts();
  return (name) => input.textOfPart(input.get([name]));
}

it('gives the text of a JSON part, from memory or from disk', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'json-parts-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await writeFile(join(folder, 'part'), '[1]');
  const textOf = await textsOf({
    a: part('{"é":1}'),
    b: new UploadedFile(diskContent(join(folder, 'part'), 3), details),
  });
  expect([textOf('a'), textOf('b')]).toEqual(['{"é":1}', '[1]']);
});

it('gives the text of a Blob that has no type', async () => {
  const clientType = 'application/octet-stream';
  const textOf = await textsOf({
    a: part('[1]', { clientType }),
    b: UploadedFile.fake('b.bin', '[2]', { clientType }),
  });
  expect([textOf('a'), textOf('b')]).toEqual(['[1]', undefined]);
});

it('gives none for another type, a cut part, other encodings, or what passes a megabyte in all', async () => {
  const files = {
    plain: part('1', { clientType: 'text/plain' }),
    cut: part('1', { truncated: true }),
    latin1: part(Uint8Array.of(34, 0xe9, 34)),
    large: part(1024),
  };
  const textOf = await textsOf({ ...files, small: part('1') });
  expect([...Object.keys(files), 'absent', 'small'].map(textOf)).toEqual([...Array(5).fill(undefined), '1']);
});

it('says why a part in remote storage cannot be read, but only when asked for it', async () => {
  const textOf = await textsOf({ a: new UploadedFile(remoteContent(2), details) });
  expect(() => textOf('a')).toThrow('Use memory or disk storage');
});
