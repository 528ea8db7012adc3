import { type FileType, refine, withAlso } from './file-type.js';
import { isJson } from './json.js';
import { detectMarkupType, HTML } from './markup-type.js';
import type { TextSample } from './text-sample.js';

const TEXT: FileType = { mime: 'text/plain', extension: 'txt' };
const CSV: FileType = { mime: 'text/csv', extension: 'csv' };
const TSV: FileType = { mime: 'text/tab-separated-values', extension: 'tsv' };

const SIGNATURES: readonly [start: RegExp, mime: string, extension: string][] = [
  [/^\s*<\?(?:php\s|=)/i, 'text/x-php', 'php'],
  [/^#! ?\//, 'text/x-shellscript', 'sh'],
  [/^@echo off\b/i, 'text/x-msdos-batch', 'bat'],
  [/^\{\\rtf/, 'text/rtf', 'rtf'],
  [/^%!PS/, 'application/postscript', 'ps'],
  [/^\s*BEGIN:VCARD\s/i, 'text/vcard', 'vcf'],
  [/^\s*BEGIN:VCALENDAR\s/i, 'text/calendar', 'ics'],
  [/^WEBVTT(?:\s|$)/, 'text/vtt', 'vtt'],
];

/** Formats with a mark of their own that are plain text as well. */
const MARKED_FORMATS: readonly [mark: RegExp, mime: string, extension: string][] = [
  [/^\s*solid\b.*[\r\n]\s*(?:facet\s+normal|endsolid)\b/i, 'model/stl', 'stl'],
  // Its registered type is under `image/`, which would let text pass `image/*`.
  [/^\s*(?:999 *[\r\n]+\S.*[\r\n]\s*)*0 *[\r\n]+SECTION\s/, 'application/dxf', 'dxf'],
  [/^-----BEGIN (?:TRUSTED |X509 )?CERTIFICATE-----\s/m, 'application/x-x509-ca-cert', 'crt'],
  [/^-----BEGIN (?:NEW )?CERTIFICATE REQUEST-----\s/m, 'application/pkcs10', 'csr'],
];

/** Formats that any text may be, and that neither a browser nor a server runs. */
const UNMARKED_FORMATS = new Map(
  Object.entries({
    [TEXT.mime]: ['txt', 'log', 'ini', 'conf'],
    [CSV.mime]: ['csv'],
    [TSV.mime]: ['tsv'],
    'text/markdown': ['md', 'markdown'],
    'text/css': ['css'],
    'text/yaml': ['yaml', 'yml'],
    'application/toml': ['toml'],
    'application/sql': ['sql'],
    'application/x-ndjson': ['ndjson', 'jsonl'],
    'application/x-subrip': ['srt'],
    'application/x-tex': ['tex'],
    'application/x-pem-file': ['pem'],
    'message/rfc822': ['eml'],
  }).flatMap(([mime, extensions]) => extensions.map((extension) => [extension, { mime, extension }])),
);

/** The format of a text. Markup and programs are never plain text, whatever their name. */
export function detectTextType(sample: TextSample, namedExtension: string): FileType {
  const { text, isWhole } = sample;
  const signed = SIGNATURES.find(([start]) => start.test(text));
  if (signed) return { mime: signed[1], extension: signed[2] };
  const markup = detectMarkupType(sample, namedExtension);
  const named = UNMARKED_FORMATS.get(namedExtension);
  // Markdown may start with HTML of its own.
  if (markup) return markup === HTML && named?.mime === 'text/markdown' ? named : markup;

  if ((/^\s*[[{]/.test(text) || namedExtension === 'json') && isJson(text, isWhole)) {
    const also = named ? [named, TEXT] : [];
    if (namedExtension === 'geojson') also.push({ mime: 'application/geo+json', extension: 'geojson' });
    return { mime: 'application/json', extension: 'json', also };
  }
  const tables = detectTables(sample);
  const plain = { ...(named ?? tables[0] ?? TEXT), also: [...tables, TEXT] };
  const [, mime, extension] = MARKED_FORMATS.find(([mark]) => mark.test(text)) ?? [];
  if (mime && extension) return named ? withAlso(plain, { mime, extension }) : refine(plain, { mime, extension });
  // It stays text first: what passes as `txt` must never be stored as a page.
  return /^html?$/.test(namedExtension) && /<[a-z]\w*[\s/>]/i.test(text) ? withAlso(plain, HTML) : plain;
}

/** A table has two rows or more, and one separator cuts nearly all of them into the same number of cells. */
function detectTables({ text, isWhole }: TextSample): FileType[] {
  const lines = text.replace(/"[^"]*"/g, 'quoted').split(/[\r\n]+/, 101);
  if (!isWhole) lines.pop();
  const rows = lines.filter((line) => line.trim() !== '');
  const separator = ['\t', ',', ';', '|'].find((candidate) => {
    const widths = rows.map((row) => row.split(candidate).length).sort((a, b) => a - b);
    const usual = widths[widths.length >> 1] ?? 0;
    return usual > 1 && widths.filter((width) => width === usual).length >= Math.max(2, widths.length * 0.6);
  });
  if (separator === undefined) return [];
  return separator === '\t' ? [TSV, CSV] : [CSV];
}
