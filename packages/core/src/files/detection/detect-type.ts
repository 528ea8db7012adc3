import type { Content } from '../content.js';
import { detectBinaryTypes } from './binary-type.js';
import { EMPTY, type FileTypes, typeOf, UNKNOWN } from './file-type.js';
import { buffered, lettersOf } from './reading.js';
import { readTextSample } from './text-sample.js';
import { detectTextTypes, TEXT } from './text-type.js';

/** Formats that their content does not tell from a more general one, so that the name decides. */
const NAMED_VARIANTS: Readonly<Record<string, readonly string[]>> = {
  html: ['xhtml'],
  jar: ['apk'],
  json: ['gltf', 'har', 'ipynb', 'jsonld', 'topojson', 'webmanifest'],
  m4a: ['m4b', 'm4r'],
  mkv: ['webm'],
  mp4: ['m4v'],
  pdf: ['ai'],
  tif: ['arw', 'cr2', 'dng', 'nef'],
  ttf: ['otf'],
  xml: ['dae', 'musicxml', 'tcx', 'xlf', 'xliff', 'xsd', 'xsl', 'xslt'],
};

/** What a page or a script needs, and stray HTTP, mail or printer headers do not. */
const CODE = /[<(`$|]|#!/;

/**
 * A file's types, from its content. `namedExtension` only chooses among formats that the content cannot tell apart,
 * such as CSV and Markdown.
 */
export async function detectTypes(source: Content, namedExtension: string): Promise<FileTypes> {
  if (source.size === 0) return [EMPTY];
  const types = await detectContent(buffered(source), namedExtension);
  const general = types.find(({ extension }) => NAMED_VARIANTS[extension]?.includes(namedExtension));
  return general ? [...types, typeOf(namedExtension, general.mime)] : types;
}

/** Text is ruled out first, because signatures are so short that ordinary words match them. */
async function detectContent(content: Content, namedExtension: string): Promise<FileTypes> {
  const start = await lettersOf(content, 0, 1024);
  // A PDF may be all text or mostly binary, and blank space may come before its signature.
  if (/^(?:\xef\xbb\xbf)?\s*%PDF-\d/.test(start)) return [typeOf('pdf')];
  const text = await readTextSample(content);
  const types = text ? detectTextTypes(text, namedExtension) : await detectBinaryTypes(content, start, namedExtension);
  const mayBePdf = types[0] === UNKNOWN || (namedExtension === 'pdf' && types.includes(TEXT));
  return mayBePdf && (await isPdfAfterJunk(content, start)) ? [typeOf('pdf'), ...types] : types;
}

/**
 * Readers look for the signature in the first kilobyte, since a faulty download leaves headers before it. So that a
 * text about PDF is none, it must have objects and an end as well.
 */
async function isPdfAfterJunk(content: Content, start: string): Promise<boolean> {
  const signature = start.search(/%PDF-\d/);
  if (signature < 0 || CODE.test(start.slice(0, signature))) return false;
  const hasObject = /\d \d+ obj\b/.test(await lettersOf(content, signature, 1024));
  return hasObject && (await lettersOf(content, Math.max(0, content.size - 1024), 1024)).includes('%%EOF');
}
