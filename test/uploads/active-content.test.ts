import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { type FieldRules, Rule, UploadedFile, Validator } from '@formrequest/core';
import { beforeEach, expect, it } from 'vitest';
import { parsers } from './parsers.js';

const CONTENT = {
  html: '<!doctype html><script>go()</script>',
  'UTF-16 html': Buffer.from('\ufeff<script>go()</script>', 'utf16le'),
  xhtml: '<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"/>',
  svg: '<svg xmlns="http://www.w3.org/2000/svg" onload="go()"/>',
  xml: '<?xml version="1.0"?><a><script xmlns="http://www.w3.org/1999/xhtml">go()</script></a>',
  rss: '<?xml version="1.0"?><rss/>',
  js: 'go();',
  php: '<?php go();',
  png: await UploadedFile.fakeImage('a.png').bytes(),
};
type Kind = keyof typeof CONTENT;

let folder: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'active-'));
  return () => rm(folder, { recursive: true });
});

async function check(rules: FieldRules, name: string, kind: Kind) {
  const file = UploadedFile.fake(name, CONTENT[kind]);
  return { file, errors: (await Validator.make({ file }, { file: rules }).run()).errors().all() };
}

it.each<[FieldRules, string, Kind]>([
  ...(['html', 'UTF-16 html', 'xhtml', 'svg', 'xml', 'rss', 'php'] as const).flatMap(
    (kind): [FieldRules, string, Kind][] => [
      ['extensions:png,jpg', 'me.png', kind],
      ['mimetypes:*/*', 'me.png', kind],
    ],
  ),
  ['mimetypes:image/*', 'a.svg', 'svg'],
  ['mimetypes:text/*', 'a.html', 'html'],
  ['mimetypes:text/*', 'a.js', 'js'],
  ['mimetypes:text/*', 'a.html', 'js'],
  ['mimetypes:application/*', 'a.rss', 'rss'],
  ['extensions:svg', 'a.svg', 'html'],
  ['extensions:sketch', 'a.sketch', 'svg'],
  ['dimensions:min_width=1', 'a.svg', 'svg'],
  [Rule.file().types('image/*', 'pdf'), 'a.svg', 'svg'],
  [Rule.file().extensions('png'), 'me.png', 'html'],
])('refuses what a browser runs under %s: %s holding %s', async (rules, name, kind) => {
  expect((await check(rules, name, kind)).errors).toEqual([expect.stringContaining('is not allowed here')]);
});

it.each<[FieldRules, string, Kind, string]>([
  ['mimes:html', 'a', 'html', '.html'],
  ['extensions:htm', 'a.htm', 'html', '.html'],
  ['extensions:xhtml', 'a.xhtml', 'xhtml', '.html'],
  ['mimetypes:image/*,image/svg+xml', 'a', 'svg', '.svg'],
  ['mimetypes:image/*|extensions:png,svg', 'a.svg', 'svg', '.svg'],
  [Rule.imageFile(true).types('image/*'), 'a', 'svg', '.svg'],
  ['mimetypes:application/xml', 'a', 'xml', '.xml'],
  ['mimes:xml', 'a', 'rss', '.rss'],
  ['mimetypes:image/*', 'a.html', 'png', '.png'],
  ['extensions:plist', 'a.plist', 'xml', '.txt'],
  ['mimes:txt', 'a.js', 'js', '.txt'],
  ...(['html', 'xhtml', 'svg', 'xml', 'rss', 'js', 'php'] as const).map((kind): [FieldRules, string, Kind, string] => [
    'file',
    `a.${kind}`,
    kind,
    '.txt',
  ]),
])('accepts under %s a file %s holding %s, and stores it as %s', async (rules, name, kind, extension) => {
  const { file, errors } = await check(rules, name, kind);
  expect([errors, extname(await file.store(folder))]).toEqual([[], extension]);
});

it.each<[string, string, Kind]>([
  ['file', 'a.html', 'html'],
  ['file', 'a.SVG. ', 'svg'],
  ['file', 'a.phtml', 'php'],
  ['image', 'a.html', 'png'],
  ['mimes:txt', 'a.mjs', 'js'],
  ['mimes:svg', 'a.html', 'svg'],
])("does not store under the client's name what %s passed as %s", async (rules, name, kind) => {
  const { file, errors } = await check(rules, name, kind);
  await expect(file.store(folder, file.clientName)).rejects.toThrow('runs when it is served');
  expect([errors, await readdir(folder)]).toEqual([[], []]);
});

it.each<[string, string, Kind]>([
  ['extensions:js', 'a.js', 'js'],
  ['mimetypes:text/html', 'a.htm', 'html'],
  ['image:allow_svg', 'a.svg', 'svg'],
])('stores under a given name what %s names', async (rules, name, kind) => {
  expect(await (await check(rules, name, kind)).file.store(folder, name)).toBe(join(folder, name));
});

it.each(Object.entries(parsers))('goes by the rules in a handler behind %s', async (_, serve) => {
  const site = await serve({
    guard: { logo: 'mimes:svg', other: 'file', photo: 'extensions:png' },
    handler: ({ logo, other }) =>
      Promise.all([logo, other].map(async (file) => extname(await (file as UploadedFile).store(folder)))),
  });
  const svg = new File([CONTENT.svg], 'me.png');
  const stored = await site.post([
    ['logo', svg],
    ['other', svg],
  ]);
  expect(stored.body).toEqual(['.svg', '.txt']);
  expect((await site.post([['photo', svg]])).status).toBe(422);
});
