import { gzipSync } from 'node:zlib';
import { UploadedFile, Validator } from '@formrequest/core';
import { describe, expect, it } from 'vitest';
import { asf, bytes, heif, join, MP3_FRAMES, matroska, mp4, PDF } from './samples.js';

type Content = string | Uint8Array;

const zeros = (length: number): Buffer => Buffer.alloc(length);
const tar = Buffer.concat([Buffer.concat([bytes('a.txt')], 257), bytes('ustar\0')], 1024);
const CERTIFICATE = '-----BEGIN CERTIFICATE-----\nMIIB\n-----END CERTIFICATE-----\n';

async function passes(name: string, content: Content, rules: string): Promise<boolean> {
  return (await Validator.make({ file: UploadedFile.fake(name, content) }, { file: rules }).run()).passes();
}

describe('mimes', () => {
  it.each<[name: string, content: Content, passing: string, failing: string]>([
    ['blob', matroska('webm', 2), 'webm weba audio/webm audio/* video/webm', 'mkv'],
    ['film.weba', matroska('webm', 2, 1), 'webm video/webm', 'weba audio/*'],
    ['film.webm', matroska('matroska', 1), 'webm mkv', 'audio/*'],
    ['blob', matroska('matroska', 2), 'mka audio/*', 'webm'],
    ['blob', mp4('mp42', 'soun'), 'm4a mp4 audio/mp4 audio/x-m4a audio/*', 'mp3'],
    ['voice.m4a', mp4('3gp4', 'soun'), 'm4a 3gp audio/3gpp', 'mp3'],
    ['film.m4a', mp4('isom', 'soun', 'vide'), 'mp4', 'm4a audio/*'],
    ['film.m4v', mp4('mp42', 'vide'), 'm4v mp4', 'mov'],
    ['blob', asf('audio', 'video'), 'wmv asf video/x-ms-wmv', 'wma'],
    ['song.wmv', asf('audio'), 'wma asf', 'wmv video/*'],
    ['blob', join(zeros(417), MP3_FRAMES), 'mp3 audio/mpeg', 'wav'],
    ['blob', join(zeros(100_000), 'ID3\x03\0\0\0\0\0\x02ab', zeros(50), MP3_FRAMES), 'mp3', 'wav'],
    ['blob', join('ID3\x03\0\0\0\0\0\x02a longer tag', MP3_FRAMES), 'mp3', 'wav'],
    ['blob', join('FORM\0\0\0\x20AIFFCOMM', zeros(20)), 'aiff aif audio/x-aiff', 'wav'],
    ['blob', join('\xff\xf1\x50\x80\x01', zeros(20)), 'aac audio/x-hx-aac-adts', 'mp3'],
    ['blob', join('\0\0\x01\xba\x21\0\x01', zeros(20)), 'mpg mpeg video/mpeg', 'mp4'],
    ['blob', join('\xff\xd8\xff\xe0\0\x10JFIF'), 'jfif pjpeg jpg', 'png'],
    ['scan.dng', join('II*\0\x08\0\0\0', zeros(20)), 'dng tiff', 'nef'],
    ['blob', gzipSync(tar), 'tgz tar.gz gz', 'tar zip'],
    ['words.tgz', gzipSync('words'), 'gz gzip', 'tgz'],
    ['a.pdf', `HTTP/1.1 200 OK\r\nContent-Type: application/pdf\r\n\r\n${PDF}`, 'pdf', 'html'],
    ['blob', join(zeros(128), PDF), 'pdf', 'txt'],
    ['logo.ai', PDF, 'ai pdf', 'eps'],
    ['a.cer', `Issuer: CN=a\n${CERTIFICATE}`, 'crt cer pem txt', 'csr'],
    ['a.crt', join('0\x82\x01\x6d0\x82\x01\x13\xa0\x03\x02\x01\x02\x02\x01\x070\n\x06\0'), 'crt cer der', 'pem'],
    ['a.pfx', join('0\x82\x03\xfc\x02\x01\x030\x82\0\0'), 'pfx p12', 'crt'],
    ['style.css', 'body { color: red; }', 'css text/css txt', 'html'],
    ['blob', 'solid cube\n facet normal 0 0 1\n', 'stl txt', 'dxf'],
    ['blob', join(zeros(80), '\x01\0\0\0', Buffer.alloc(50, 0x80)), 'stl', 'txt'],
    ['blob', '999\r\nA comment\r\n  0\r\nSECTION\r\n  2\r\n', 'dxf image/vnd.dxf', 'image/*'],
    ['a.yml', 'name: x\n', 'yaml application/yaml application/x-yaml', 'json'],
    ['a.ipynb', '{"cells":[]}', 'ipynb json', 'har'],
    ['a.xsd', '<?xml version="1.0"?><schema/>', 'xsd xml', 'xsl'],
    ['a.html', '<h2>News</h2>\n<p>Hello</p>\n', 'html', 'txt'],
    ['a.html', '<ul><li>One</li></ul>', 'html', 'txt'],
    ['a.htm', 'Hello,<br>world', 'html txt', 'xml'],
    ['a.md', '<details>\n<summary>More</summary>\n</details>\n', 'md', 'txt html'],
    ['a.md', '<h2>News</h2>\n\nHello', 'md', 'html'],
    ['a.xml', '<table name="users"><row id="1"/></table>', 'xml', 'txt'],
    ['a.csv', '<b>Name</b>,age\nAnn,3\n', 'csv', 'html'],
    ['a.txt', 'Hello\0', 'txt', 'bin'],
    ['a.csv', join('BMW,Audi\r\n1,2\r\n', zeros(200_000)), 'csv txt', 'bmp'],
    ['a.txt', join(Buffer.from('\ufeffHello, world', 'utf16le'), zeros(7)), 'txt', 'bin'],
    ['a.sketch', join('PK\x03\x04', zeros(40)), 'sketch', 'pages'],
    ['a.js', 'go();', 'js text/javascript txt', 'py'],
    ['a.py', '#!/usr/bin/env python\n', 'py', 'js txt'],
    ['a.plist', '<?xml version="1.0"?><plist/>', 'plist xml', 'txt'],
    ['a.tga', join('\0\0\x0a\0\x01', zeros(40)), 'tga image/x-tga', 'image/*'],
  ])('knows %s (%#)', async (name, content, passing, failing) => {
    for (const type of passing.split(' ')) expect(await passes(name, content, `mimes:${type}`), type).toBe(true);
    for (const type of failing.split(' ')) expect(await passes(name, content, `mimes:${type}`), type).toBe(false);
  });

  it.each<[name: string, content: Content]>([
    ['a.pdf', `<html><script>go()</script>\n${PDF}`],
    ['a.pdf', `Hello <script>go()</script>\n${PDF}`],
    ['a.pdf', `\0<?php go(); ?>\n${PDF}`],
    ['a.pdf', `#!/bin/sh\ngo\n${PDF}`],
    ['a.pdf', `go() /*\n${PDF}*/`],
    ['a.pdf', 'A PDF starts with %PDF-1.4'],
    ['a.mp3', join('<script>go()</script>', MP3_FRAMES)],
    ['a.mp3', join(zeros(9), '<script>go()</script>', MP3_FRAMES)],
    ['a.txt', '<script>go()</script>\0\0'],
    ['a.txt', '<?php go();\0'],
    ['a.txt', join('Some words\n', zeros(70_000), '<script>go()</script>')],
    ['a.txt', '<h2>News</h2>\n<p>Hello</p>\n'],
    ['a.txt', '<video src=x onerror=go()>'],
    ['a.css', '<style>a { color: red }</style>'],
    ['a.xml', '<div><script>go()</script></div>'],
    ['a.xml', '<table onclick="go()"></table>'],
    ['a.xml', '<html><body>Hello</body></html>'],
    ['a.md', '<svg xmlns="http://www.w3.org/2000/svg"></svg>'],
    ['a.crt', `<?php go(); ?>\n${CERTIFICATE}`],
    ['a.crt', 'Some words'],
    ['a.stl', 'solid advice\nfor all'],
    ['a.docx', 'EncryptedPackage'],
    ['a.sketch', join('MZ', zeros(64))],
    ['a.sketch', '<html></html>'],
    ['a.sketch', ''],
  ])('does not take %s at its name (%#)', async (name, content) => {
    expect(await passes(name, content, `mimes:${name.slice(2)}`)).toBe(false);
  });

  it('never gives the extension of a page to what passes as text', async () => {
    expect(await UploadedFile.fake('a.html', 'Hello <script>go()</script>').extension()).toBe('txt');
  });

  it.each<[rules: string, name: string, content: Content, message: string]>([
    ['mimes:csv', 'a.csv', '', 'File is an empty file.'],
    ['image', 'a.png', '', 'File is an empty file.'],
    ['mimes:json', 'a.json', '{"a":1,}', 'File is not valid JSON.'],
    ['mimetypes:application/json', 'a.json', "['a']", 'File is not valid JSON.'],
    ['mimes:geojson', 'a.geojson', '{"a":[1}', 'File is not valid JSON.'],
    ['mimes:csv', 'a.csv', Buffer.from('a,b\n1,2', 'utf16le'), 'File does not hold plain text.'],
    ['mimes:csv', 'a.csv', gzipSync('a,b'), 'File does not hold plain text.'],
    ['mimes:csv', 'a.json', '{"a":1,}', 'File must be one of these file types: csv.'],
    ['mimes:pdf', 'a.csv', gzipSync('a,b'), 'File must be one of these file types: pdf.'],
  ])('names the cause where %s refuses %s (%#)', async (rules, name, content, message) => {
    const validator = await Validator.make({ file: UploadedFile.fake(name, content) }, { file: rules }).run();
    expect(validator.errors().all()).toEqual([expect.stringContaining(message)]);
  });
});

it.each([
  ['Backup.TAR.gz', true],
  ['backup.gz', false],
  ['guitar.gz', false],
  ['backup.tar.gz.exe', false],
])('extensions:tar.gz judges %s as %s', async (name, verdict) => {
  expect(await passes(name, '', 'extensions:tar.gz')).toBe(verdict);
});

it.each([
  ['an animated AVIF', heif('avis'), 121, 81],
  ['the primary image of a HEIC', heif('heic'), 121, 81],
  ['a HEIC with long item numbers', heif('heic', { wide: true }), 121, 81],
  ['a HEIC turned by a quarter', heif('heic', { quarters: 3 }), 81, 121],
  ['an AVIF turned by a quarter', heif('avif', { quarters: 1 }), 81, 121],
  ['a HEIC turned upside down', heif('heic', { quarters: 2 }), 121, 81],
  ['an OS/2 bitmap', join('BM', zeros(12), '\x0c\0\0\0\x78\0\x50\0\x01\0\x08\0'), 120, 80],
  ['a bitmap stored from the top', join('BM', zeros(12), '\x28\0\0\0\x78\0\0\0\xb0\xff\xff\xff'), 120, 80],
])('dimensions measures %s', async (_, content, width, height) => {
  expect(await passes('a', content, `image|dimensions:width=${width},height=${height}`)).toBe(true);
});

describe('text()', () => {
  const text = 'Zoë;€ 5;😀\r\n';
  const utf16 = (from: string): Buffer => Buffer.from(from, 'utf16le');

  it.each([
    ['UTF-8', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE', utf16(`\ufeff${text}`)],
    ['UTF-16BE', utf16(`\ufeff${text}`).swap16()],
  ])('follows the byte-order mark of %s, whatever encoding is given', async (_, content) => {
    const file = UploadedFile.fake('a.csv', content);
    expect([await file.text(), await file.text('windows-1252')]).toEqual([text, text]);
  });

  it.each([
    ['Windows-1252', bytes('Zo\xeb;1'), 'not UTF-8 text'],
    ['UTF-16 without a mark', utf16('Ann;1'), 'not UTF-8 text'],
    ['UTF-16 that is cut short', utf16('\ufeffAnn').subarray(0, -1), 'not UTF-16LE text'],
    ['UTF-32', bytes('\xff\xfe\0\0A\0\0\0'), 'not UTF-16LE text'],
  ])('throws for %s, and names the encoding', async (_, content, message) => {
    await expect(UploadedFile.fake('a.csv', content).text()).rejects.toThrow(message);
  });

  it('reads a code page that is given', async () => {
    expect(await UploadedFile.fake('a.csv', bytes('Zo\xeb \x93\x80\x94')).text('windows-1252')).toBe('Zoë “€”');
    expect(await UploadedFile.fake('a.csv', bytes('\x93\xfa\x96\x7b')).text('shift_jis')).toBe('日本');
  });
});

it.each(['a.png', 'a.jpg'])('a fake %s states the size of its whole content', async (name) => {
  const end = name === 'a.png' ? 'IEND\xaeB`\x82' : '\xff\xd9';
  for (const side of [1, 8, 9, 333]) {
    const file = UploadedFile.fakeImage(name, side, 2 * side);
    const content = Buffer.from(await file.bytes());
    expect([content.length, content.subarray(-end.length)]).toEqual([file.size, bytes(end)]);
  }
});
