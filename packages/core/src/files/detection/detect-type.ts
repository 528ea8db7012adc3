import type { Content } from '../content.js';
import { detectBinaryType } from './binary-type.js';
import { EMPTY, type FileType, refine, UNKNOWN, withAlso } from './file-type.js';
import { isPdfAfterJunk, PDF, startsAsPdf } from './pdf.js';
import { buffered, lettersOf } from './reading.js';
import { readTextSample } from './text-sample.js';
import { detectTextType } from './text-type.js';

/** Formats that their content does not tell from a more general one, so that the name decides. */
const NAMED_VARIANTS = new Map(
  Object.entries({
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
  }),
);

/**
 * A file's type, from its content. `namedExtension` only chooses among formats that the content cannot tell apart,
 * such as CSV and Markdown.
 */
export async function detectType(source: Content, namedExtension: string): Promise<FileType> {
  if (source.size === 0) return EMPTY;
  const type = await detectContent(buffered(source), namedExtension);
  const general = [type, ...(type.also ?? [])].find(({ extension }) =>
    NAMED_VARIANTS.get(extension)?.includes(namedExtension),
  );
  return general ? withAlso(type, { mime: general.mime, extension: namedExtension }) : type;
}

/** Text is ruled out first, because signatures are so short that ordinary words match them. */
async function detectContent(content: Content, namedExtension: string): Promise<FileType> {
  const start = await lettersOf(content, 0, 1024);
  if (startsAsPdf(start)) return PDF;
  const sample = await readTextSample(content);
  const type = sample ? detectTextType(sample, namedExtension) : await detectBinaryType(content, start, namedExtension);
  const mayBePdf =
    type === UNKNOWN || (namedExtension === 'pdf' && type.also?.some(({ mime }) => mime === 'text/plain'));
  return mayBePdf && (await isPdfAfterJunk(content, start)) ? refine(type, PDF) : type;
}
