import { type FileType, type FileTypes, findMarked, type Mark, typeOf } from './file-type.js';
import { isJson } from './json.js';
import { detectMarkupTypes, HTML } from './markup-type.js';
import type { TextSample } from './text-sample.js';

/** Text that neither a browser nor a server runs. */
export const TEXT: FileType = { mime: 'text/plain', extension: 'txt' };

const SIGNATURES: readonly Mark[] = [
  [/^\s*<\?(?:php\s|=)/i, 'php', 'text/x-php'],
  [/^#! ?\//, 'sh', 'text/x-shellscript'],
  [/^@echo off\b/i, 'bat', 'text/x-msdos-batch'],
  [/^\{\\rtf/, 'rtf', 'text/rtf'],
  [/^%!PS/, 'ps'],
  [/^\s*BEGIN:VCARD\s/i, 'vcf', 'text/vcard'],
  [/^\s*BEGIN:VCALENDAR\s/i, 'ics'],
  [/^WEBVTT(?:\s|$)/, 'vtt'],
];

/** Formats with a mark of their own that are plain text as well. */
const MARKED_FORMATS: readonly Mark[] = [
  [/^\s*solid\b.*[\r\n]\s*(?:facet\s+normal|endsolid)\b/i, 'stl'],
  // Its registered type is under `image/`, which would let text pass `image/*`.
  [/^\s*(?:999 *[\r\n]+\S.*[\r\n]\s*)*0 *[\r\n]+SECTION\s/, 'dxf', 'application/dxf'],
  [/^-----BEGIN (?:TRUSTED |X509 )?CERTIFICATE-----\s/m, 'crt'],
  [/^-----BEGIN (?:NEW )?CERTIFICATE REQUEST-----\s/m, 'csr', 'application/pkcs10'],
];

/** The format that an extension claims, if any text may be of it and nothing runs it. */
function unmarkedType(extension: string): FileType | undefined {
  if (extension === 'pem') return typeOf(extension, 'application/x-pem-file');
  if (extension === 'ndjson' || extension === 'jsonl') return typeOf(extension, 'application/x-ndjson');
  const isUnmarked = /^(?:txt|log|ini|conf|csv|tsv|md|markdown|css|yaml|yml|toml|sql|srt|tex|eml)$/.test(extension);
  return isUnmarked ? typeOf(extension) : undefined;
}

/** The formats of a text. Markup and programs are never plain text, whatever their name. */
export function detectTextTypes(sample: TextSample, namedExtension: string): FileTypes {
  const { text, isWhole } = sample;
  const signed = findMarked(SIGNATURES, text);
  if (signed) return [signed];
  const markup = detectMarkupTypes(sample, namedExtension);
  const named = unmarkedType(namedExtension);
  // Markdown may start with HTML of its own.
  if (markup) return markup[0] === HTML && named?.mime === 'text/markdown' ? [named] : markup;

  if ((/^\s*[[{]/.test(text) || namedExtension === 'json') && isJson(text, isWhole)) {
    if (namedExtension === 'geojson') return [typeOf('json'), typeOf('geojson')];
    return named ? [typeOf('json'), named, TEXT] : [typeOf('json')];
  }
  const tables = detectTables(sample);
  const plain: FileTypes = [named ?? tables[0] ?? TEXT, ...tables, TEXT];
  const marked = findMarked(MARKED_FORMATS, text);
  if (marked) return named ? [...plain, marked] : [marked, ...plain];
  // It stays text first: what passes as `txt` must never be stored as a page.
  return /^html?$/.test(namedExtension) && /<[a-z]\w*[\s/>]/i.test(text) ? [...plain, HTML] : plain;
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
  return separator === '\t' ? [typeOf('tsv'), typeOf('csv')] : [typeOf('csv')];
}
