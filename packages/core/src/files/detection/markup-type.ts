import type { FileType } from './file-type.js';

const HTML: FileType = { mime: 'text/html', extension: 'html' };
const XML: FileType = { mime: 'text/xml', extension: 'xml' };

/** What may stand before the first element: an instruction, a comment, a piece of a document type, or the end of its subset. */
const PROLOG_PART = /\s*(?:<\?.*?\?>|<!--.*?-->|<![a-z](?:"[^"]*"|'[^']*'|[^"'>[])*[>[]|\]\s*>)/isy;

/** A start tag, unless it is never closed and names a column, as in the header `<TITLE>,<DATE>`. */
const START_TAG = /^\s*<(?:[\p{L}_][\w.-]*:)?([\p{L}_][\p{L}\w.-]*)(?:[\s/]|>(?![,;\t|](?!.*<\/)))/su;

const HTML_ELEMENTS = new Set(
  'html head body title meta link style script iframe object embed form input div table img a p h1 span'.split(' '),
);

/** Formats that are XML with a root element of their own. */
const XML_FORMATS = new Map<string, FileType>([
  ['gpx', { mime: 'application/gpx+xml', extension: 'gpx' }],
  ['kml', { mime: 'application/vnd.google-earth.kml+xml', extension: 'kml' }],
  ['rss', { mime: 'application/rss+xml', extension: 'rss' }],
  ['feed', { mime: 'application/atom+xml', extension: 'atom' }],
]);

/** SVG, HTML or XML, by the first element; `undefined` for other text. */
export function detectMarkupType(text: string, isWhole: boolean, namedExtension: string): FileType | undefined {
  const prolog = text.slice(0, prologLength(text));
  const body = text.slice(prolog.length);
  const root = START_TAG.exec(body)?.[1]?.toLowerCase();
  const isDeclared = /^\s*<\?xml\s/.test(prolog);

  if (root === 'svg') return { mime: 'image/svg+xml', extension: 'svg' };
  if (root === 'html' || /<!doctype\s+html/i.test(prolog)) return HTML;
  // A prolog that outlasts the sample may hide any element, so it must not pass as plain text.
  if (root === undefined) return isDeclared || (!isWhole && /^\s*(?:<[!?]|$)/.test(body)) ? XML : undefined;
  if (!isDeclared && HTML_ELEMENTS.has(root)) return HTML;
  const format = XML_FORMATS.get(root);
  if (format) return { ...format, also: [XML] };
  const isXml = isDeclared || namedExtension === 'xml' || /^[^>]*\sxmlns[:=]/.test(body);
  return isXml || body.trimEnd().toLowerCase().endsWith(`</${root}>`) ? XML : undefined;
}

function prologLength(text: string): number {
  let length = 0;
  PROLOG_PART.lastIndex = 0;
  while (PROLOG_PART.test(text)) length = PROLOG_PART.lastIndex;
  return length;
}
