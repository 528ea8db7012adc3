import registry from 'mime';
import { normalizeName } from '../extensions.js';
import { type FileType, UNKNOWN } from './file-type.js';

/**
 * For a type's usual extension, the other names in wide use that the registry of media types does not tie to it.
 * Most of the media types are PHP's or a browser's, and are written without `x-`.
 */
const OTHER_NAMES = new Map(
  Object.entries({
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
  }),
);

/** Whether a type answers to one of some names: extensions (`jpeg`), media types (`image/jpeg`) or groups (`image/*`). */
export function answersTo(type: FileType, names: readonly string[]): boolean {
  return [type, ...(type.also ?? [])].some((each) => names.some((name) => matches(each, normalizeName(name))));
}

function matches({ mime, extension }: FileType, name: string): boolean {
  if (OTHER_NAMES.get(extension)?.includes(plainName(name))) return true;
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
