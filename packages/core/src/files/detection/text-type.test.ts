import { describe, expect, it } from 'vitest';
import { UploadedFile } from '../uploaded-file.js';

const ENCODINGS: Record<string, (text: string) => Buffer> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'UTF-16LE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE with a mark': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

const extensionOf = (content: string | Uint8Array, name = 'upload'): Promise<string> =>
  UploadedFile.fake(name, content).extension();

describe.each(Object.entries(ENCODINGS))('text in %s', (_, encode) => {
  it.each([',', ';', '\t', '|'])('is CSV with %j between its cells and any line ending', async (separator) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      const rows = [
        ['name', 'note'],
        ['Zoë', `"one${separator}${ending}two"`],
        ['José', ''],
      ];
      const file = UploadedFile.fake('upload', encode(rows.map((row) => row.join(separator)).join(ending)));
      expect([await file.hasType('csv'), await file.hasType('text/csv'), await file.hasType('txt')]).toEqual([
        true,
        true,
        true,
      ]);
    }
  });

  it.each([
    ['Dear Zoë,\nsee you soon.\n', 'txt'],
    [' {"name": "Zoë"}\n', 'json'],
    ['<svg xmlns="http://www.w3.org/2000/svg"/>', 'svg'],
    ['<!DOCTYPE html><p>Hello', 'html'],
  ])('reads %j as %s', async (text, extension) => {
    expect(await extensionOf(encode(text))).toBe(extension);
  });
});

describe('text', () => {
  it.each(
    'BMW GIFT GIF89a MZ ID3 FORMAT SQLite BZh9 MP+ CWS OggS DRACO AC1020 %PDF %! [INFO] {name} <TITLE> <id> #!'.split(
      ' ',
    ),
  )('that starts with %s is still CSV', async (start) => {
    expect(await extensionOf(`${start},year\nvalue,2024\n`)).toBe('csv');
  });

  it.each([
    ['one column', 'ann@example.com\nbob@example.com\n'],
    ['a header alone', 'name,email'],
    ['a title above the header', 'Sales\n\nitem;price\nbolt;2,50\n'],
    ['a cell of HTML', 'id,body\n1,<script>x</script>\n'],
    ['an end-of-file mark', 'a,b\r\n1,2\r\n\x1a'],
    ['a stray control character', `a,b\n${'1,2\n'.repeat(50)}\x02,3`],
    ['one cell that is also JSON', '[1]'],
  ])('named .csv is CSV with %s', async (_, text) => {
    expect(await UploadedFile.fake('DATA.CSV', text).hasType('csv')).toBe(true);
  });

  it.each([
    ['notes.md', 'md'],
    ['notes.yml', 'yml'],
    ['notes.png', 'txt'],
    ['notes.html', 'txt'],
    ['notes.js', 'txt'],
    ['notes.json', 'txt'],
    ['notes.xml', 'txt'],
  ])('named %s is %s: a name chooses only among harmless formats', async (name, extension) => {
    expect(await extensionOf('Some words', name)).toBe(extension);
  });

  it('may be Markdown that starts with HTML, which is then not plain text', async () => {
    const file = UploadedFile.fake('README.md', '<p align="center">Logo</p>\n\n# Title');
    expect([await file.extension(), await file.hasType('txt', 'html')]).toEqual(['md', false]);
  });

  it('is not CSV when it is prose under another name', async () => {
    expect(await UploadedFile.fake('letter.txt', 'Dear Ann,\nit rains.\nYours\n').hasType('csv')).toBe(false);
  });

  it('is judged by its start when it is long, wherever that cuts a character', async () => {
    for (const pad of ['', 'x', 'xx']) expect(await extensionOf(pad + '名前,住所\n'.repeat(20_000))).toBe('csv');
  });

  it.each([
    ['a NUL', 'a,b\n1,\0\0\0'],
    ['many control characters', '\x01\x02\x03\x04\x05'],
    ['a byte-order mark before binary data', Buffer.from([0xfe, 0xff, 0, 0, 0, 1])],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0])],
    ['UTF-16 without a mark', Buffer.from('name,town\nAnn,Oslo\n', 'utf16le')],
    ['nothing', ''],
  ])('is not what holds %s', async (_, content) => {
    expect(await UploadedFile.fake('a.csv', content).hasType('csv', 'txt', 'text/*', 'audio/*')).toBe(false);
  });
});

describe('JSON', () => {
  const record = '{"text":"a \\"quoted\\" ] , \\\\","list":[1.5e3,true,null,{}]},';

  it('is recognised wherever the sample cuts a long file', async () => {
    for (let pad = 0; pad < record.length; pad++) {
      expect(await extensionOf(`[${' '.repeat(pad)}${record.repeat(2000)}0]`)).toBe('json');
    }
  });

  it.each([
    ['one long string', `{"data":"${'x'.repeat(100_000)}"}`, true],
    ['a lone number', '42', true],
    ['a missing bracket', '{"a": [1}', false],
    ['a long log', '[INFO] started\n'.repeat(10_000), false],
    ['long lines of JSON', '{"a":1}\n'.repeat(10_000), false],
  ])('named .json with %s', async (_, text, isJson) => {
    expect(await UploadedFile.fake('a.json', text).hasType('json')).toBe(isJson);
  });

  it('is also GeoJSON when named so', async () => {
    expect(await UploadedFile.fake('map.geojson', '{"type":"Point"}').hasType('geojson')).toBe(true);
  });
});

describe('markup and programs', () => {
  const doctype = '<!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd"';

  it.each([
    ['<svg>\n</svg>', 'svg'],
    ['<?xml version="1.0"?>\n<!-- <html> -->\n<?xml-stylesheet href="a.css"?><svg/>', 'svg'],
    [`<?xml version="1.0"?>${doctype}><svg/>`, 'svg'],
    [`${doctype} [\n<!ENTITY a "<b>]>"><!-- it's -->\n]>\n<svg/>`, 'svg'],
    ['<s:svg xmlns:s="http://www.w3.org/2000/svg"/>', 'svg'],
    ['<html><body><svg></svg></body></html>', 'html'],
    ['<?xml version="1.0"?><html xmlns="http://www.w3.org/1999/xhtml"/>', 'html'],
    ['\n <!-- note --> <SCRIPT>go()</SCRIPT>', 'html'],
    ['<script>;go()</script>\na,b\n', 'html'],
    ['<img src=x onerror=go()>', 'html'],
    ['<?xml version="1.0"?><table><svg/></table>', 'xml'],
    ['<order><id>1</id></order>\n', 'xml'],
    ['<order xmlns="urn:shop"/>', 'xml'],
    ['<?xml version="1.0"?><gpx/>', 'gpx'],
    ['<ann> hello\n<bob> hi', 'txt'],
    ['<?php echo 1;', 'php'],
    ['#!/usr/bin/env node\nrun(1,2)\nrun(3,4)', 'sh'],
    ['@ECHO OFF\r\ndir', 'bat'],
    ['{\\rtf1\\ansi Hello}', 'rtf'],
    ['%PDF-1.4\n1 0 obj\n<<>>\nendobj\n%%EOF', 'pdf'],
    ['\r\n%PDF-1.7\n\0\0', 'pdf'],
    ['BEGIN:VCALENDAR\r\nEND:VCALENDAR', 'ics'],
  ])('%j is %s, although it is named .txt', async (text, extension) => {
    const file = UploadedFile.fake('notes.txt', text);
    expect([await file.extension(), await file.hasType('txt', 'csv')]).toEqual([extension, extension === 'txt']);
  });

  it.each([`<!--${'x'.repeat(70_000)}-->`, ' '.repeat(70_000)])(
    'cannot hide behind a long preamble (%#)',
    async (preamble) => {
      expect(await UploadedFile.fake('a.txt', `${preamble}<script>go()</script>`).hasType('txt')).toBe(false);
    },
  );
});
