import { type FileType, type FileTypes, typeOf } from './file-type.js';
import type { TextSample } from './text-sample.js';

/** A page, or a part of one. */
export const HTML: FileType = { mime: 'text/html', extension: 'html' };
const XML: FileType = { mime: 'text/xml', extension: 'xml' };

/** What may stand before the first element: instructions, comments, the pieces of a document type and the end of its subset. */
const PROLOG_PART = /\s*(?:<\?.*?\?>|<!--.*?-->|<![a-z](?:"[^"]*"|'[^']*'|[^"'>[])*[>[]|\]\s*>)/gisy;

/** A start tag, unless it is never closed and names a column, as in the header `<TITLE>,<DATE>`. */
const START_TAG = /^\s*<(?:[\p{L}_][\w.-]*:)?([\p{L}_][\p{L}\w.-]*)(?:[\s/]|>(?![,;\t|](?!.*<\/)))/su;

/** Elements that start a page. Those such as `b` and `i` also start plain text: subtitles, or the cells of a table. */
const PAGE_ELEMENTS = new Set(
  (
    'a article aside audio blockquote body button canvas center details dialog div dl embed figure footer form ' +
    'frameset h1 h2 h3 h4 h5 h6 head header iframe img input label li link main marquee meta nav noscript object ol ' +
    'p picture pre script section select span style table template textarea title tr ul video'
  ).split(' '),
);

/** A script, an event handler, or something that embeds another page. */
const ACTIVE_CONTENT =
  /<(?:[\w.-]{1,40}:)?(?:script|iframe|object|embed)\b|<[^<>]{1,200}[\s"'/](?:on[a-z]{3,30}\s*=|javascript:)|w3\.org\/1999\/xhtml/i;

/** The formats that are XML with a root element of their own, by that element. */
const XML_FORMATS = new Map(Object.entries({ gpx: 'gpx', kml: 'kml', rss: 'rss', feed: 'atom' }));

/** SVG, HTML or XML, by the first element; `undefined` for other text. */
export function detectMarkupTypes({ text, isWhole }: TextSample, namedExtension: string): FileTypes | undefined {
  const prolog = text.match(PROLOG_PART)?.join('') ?? '';
  const body = text.slice(prolog.length);
  const root = START_TAG.exec(body)?.[1]?.toLowerCase();
  const isDeclared = /^\s*<\?xml\s/.test(prolog);

  if (root === 'svg') return [typeOf('svg')];
  if (root === 'html' || /<!doctype\s+html/i.test(prolog)) return [HTML];
  // A prolog that outlasts the sample may hide any element, so it must not pass as plain text.
  if (root === undefined) return isDeclared || (!isWhole && /^\s*(?:<[!?]|$)/.test(body)) ? [XML] : undefined;
  const format = XML_FORMATS.get(root);
  if (format) return [typeOf(format), XML];
  if (isDeclared) return [XML];

  // Without a declaration, HTML and XML differ only in their words.
  const isActive = ACTIVE_CONTENT.test(body);
  if (namedExtension === 'xml' && !(isActive && PAGE_ELEMENTS.has(root))) return [XML];
  if (PAGE_ELEMENTS.has(root) || /^html?$/.test(namedExtension)) return [HTML];
  const isElement = body.trimEnd().toLowerCase().endsWith(`</${root}>`) || /^[^>]*\sxmlns[:=]/.test(body);
  if (isElement && !/^(?:md|markdown)$/.test(namedExtension)) return [XML];
  return isActive ? [HTML] : undefined;
}
