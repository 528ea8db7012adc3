import { type FileType, withAlso } from './file-type.js';

/** Text that starts with an element. */
interface Markup {
  readonly root: string;
  /** The sample from that element on. */
  readonly body: string;
  readonly isWhole: boolean;
  readonly namedExtension: string;
}

/** A page, or a part of one. */
export const HTML: FileType = { mime: 'text/html', extension: 'html' };
const XML: FileType = { mime: 'text/xml', extension: 'xml' };

/** What may stand before the first element: an instruction, a comment, a piece of a document type, or the end of its subset. */
const PROLOG_PART = /\s*(?:<\?.*?\?>|<!--.*?-->|<![a-z](?:"[^"]*"|'[^']*'|[^"'>[])*[>[]|\]\s*>)/isy;

/** A start tag, unless it is never closed and names a column, as in the header `<TITLE>,<DATE>`. */
const START_TAG = /^\s*<(?:[\p{L}_][\w.-]*:)?([\p{L}_][\p{L}\w.-]*)(?:[\s/]|>(?![,;\t|](?!.*<\/)))/su;

/** Elements that make a page whatever the file's name. */
const PAGE_ELEMENTS = elements('html head body meta link style script iframe object embed input img');

/** Elements that make a page, unless the file is named as XML and holds nothing that runs. */
const SHARED_ELEMENTS = elements('title form div table a p h1 span');

/** Elements that make a page where they are closed, since text such as `<main> hello` starts the same way. */
const BLOCK_ELEMENTS = elements(
  'address article aside audio blockquote button canvas center details dialog dl fieldset figure footer frameset h2 ' +
    'h3 h4 h5 h6 header label li main marquee nav noscript ol picture pre section select tbody td template textarea ' +
    'thead tr ul video',
);

/** Elements that also turn up in plain text, such as subtitles and cells of a table. */
const INLINE_ELEMENTS = elements('abbr b base br cite code em font hr i mark q s small strong sub sup time u');

/** A script, an event handler, or something that embeds another page. */
const ACTIVE_CONTENT =
  /<(?:[\w.-]{1,40}:)?(?:script|iframe|object|embed)\b|[\s"'/]on[a-z]{3,30}\s*=|javascript:|w3\.org\/1999\/xhtml/i;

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
  const format = XML_FORMATS.get(root);
  if (format) return { ...format, also: [XML] };
  if (isDeclared) return XML;
  return detectUndeclared({ root, body, isWhole, namedExtension });
}

/** Whether text that does not start with markup holds some HTML further on. */
export function holdsHtml(text: string): boolean {
  return Array.from(text.matchAll(/<([a-z]\w*)[\s/>]/gi)).some(([, name = '']) => isHtmlElement(name.toLowerCase()));
}

/** Without a declaration, HTML and XML differ only in their words. */
function detectUndeclared({ root, body, isWhole, namedExtension }: Markup): FileType | undefined {
  if (PAGE_ELEMENTS.has(root)) return HTML;
  const lowerBody = body.trimEnd().toLowerCase();
  const endsWithRoot = lowerBody.endsWith(`</${root}>`);
  const isActive = ACTIVE_CONTENT.test(body);
  if (SHARED_ELEMENTS.has(root)) {
    const isClosed = endsWithRoot || !isWhole || /^[^>]*\/>$/.test(lowerBody);
    return namedExtension === 'xml' && isClosed && !isActive ? withAlso(XML, HTML) : HTML;
  }

  const isNamedHtml = /^html?$/.test(namedExtension);
  if (endsWithRoot || namedExtension === 'xml' || /^[^>]*\sxmlns[:=]/.test(body)) {
    return isHtmlElement(root) && (isNamedHtml || isMarkdown(namedExtension)) ? withAlso(XML, HTML) : XML;
  }
  if (!isHtmlElement(root)) return undefined;
  if (isActive || isNamedHtml) return HTML;
  return BLOCK_ELEMENTS.has(root) && lowerBody.includes(`</${root}>`) && !isMarkdown(namedExtension) ? HTML : undefined;
}

function isHtmlElement(name: string): boolean {
  return [PAGE_ELEMENTS, SHARED_ELEMENTS, BLOCK_ELEMENTS, INLINE_ELEMENTS].some((names) => names.has(name));
}

function isMarkdown(extension: string): boolean {
  return extension === 'md' || extension === 'markdown';
}

function elements(names: string): ReadonlySet<string> {
  return new Set(names.split(' '));
}

function prologLength(text: string): number {
  let length = 0;
  PROLOG_PART.lastIndex = 0;
  while (PROLOG_PART.test(text)) length = PROLOG_PART.lastIndex;
  return length;
}
