import registry from 'mime';
import { EMPTY, type FileType, type FileTypes, UNKNOWN } from './file-type.js';
import { KNOWN_EXTENSIONS } from './known-extensions.js';

/**
 * For a type's usual extension, the other names in wide use that the registry of media types does not tie to it.
 * Most of the media types are PHP's or a browser's, and are written without `x-`.
 */
const OTHER_NAMES: Readonly<Record<string, readonly string[]>> = {
  aac: ['audio/hx-aac-adts', 'audio/aacp'],
  aif: ['aiff', 'aifc'],
  avi: ['video/avi', 'video/msvideo'],
  bmp: ['image/ms-bmp'],
  cer: ['crt', 'der', 'application/x509-ca-cert'],
  cfb: ['application/cdfv2', 'application/ole-storage'],
  crt: ['cer', 'pem', 'application/pkix-cert', 'application/pem-file'],
  csv: ['application/csv', 'text/comma-separated-values'],
  exe: ['application/dosexec', 'application/vnd.microsoft.portable-executable'],
  gz: ['gzip'],
  ics: ['ical'],
  jpg: ['jfif', 'jif', 'pjp', 'pjpeg', 'image/jpg', 'image/pjpeg'],
  json: ['text/json'],
  m4a: ['3ga', 'audio/m4a'],
  mp3: ['audio/mpeg3'],
  mpg: ['vob'],
  opus: ['audio/opus'],
  otf: ['font/sfnt', 'application/vnd.ms-opentype'],
  rar: ['application/rar'],
  sqlite: ['sqlite3', 'application/vnd.sqlite3'],
  svg: ['image/svg'],
  'tar.gz': ['tgz'],
  ttf: ['font/sfnt', 'application/font-sfnt'],
  wav: ['audio/vnd.wave'],
  yaml: ['application/yaml'],
  yml: ['application/yaml'],
  zip: ['application/zip-compressed'],
};

/** Text and general containers, in which a format that detection does not know may come. */
const GENERAL = new Set(['bin', 'txt', 'sh', 'json', 'xml', 'zip', 'gz', 'cfb', 'sqlite', 'tif', 'mp4']);

/**
 * Whether a file answers to one of some names: extensions (`jpeg`), media types (`image/jpeg`) or groups (`image/*`).
 * For a format that content does not tell, such as `sketch`, its own extension decides.
 */
export function answersTo(types: FileTypes, namedExtension: string, names: readonly string[]): boolean {
  if (types[0] === EMPTY) return names.some((name) => name === EMPTY.mime || name === '*/*');
  const isGeneral = types.some(({ extension }) => GENERAL.has(extension));
  return names.some((name) => {
    if (types.some((each) => matches(each, name))) return true;
    return isGeneral && !isKnown(name) && (name === namedExtension || hasExtension(name, namedExtension));
  });
}

/** Whether detection knows the format of an extension or a media type. */
export function isKnown(name: string): boolean {
  return [name, ...(registry.getAllExtensions(name) ?? [])].some((each) => KNOWN_EXTENSIONS.includes(each));
}

/** Whether an extension or a media type stands for an extension, as `htm` and `text/html` do for `html`. */
export function namesExtension(name: string, extension: string): boolean {
  const mime = name.includes('/') ? name : registry.getType(name);
  return name === extension || (mime !== null && hasExtension(mime, extension));
}

function matches({ mime, extension }: FileType, name: string): boolean {
  if (OTHER_NAMES[extension]?.includes(plainName(name))) return true;
  if (!name.includes('/')) return name === extension || hasExtension(mime, name);
  if (name.endsWith('/*')) return name === '*/*' || mime.startsWith(name.slice(0, -1));
  return plainName(name) === plainName(mime) || hasExtension(name, extension);
}

/** The registry files dozens of unrelated extensions under the type that means "unknown". */
function hasExtension(mime: string, extension: string): boolean {
  return mime !== UNKNOWN.mime && registry.getAllExtensions(mime)?.has(extension) === true;
}

/** Many types were known with an `x-` before they were registered. */
function plainName(mime: string): string {
  return mime.replace('/x-', '/');
}
