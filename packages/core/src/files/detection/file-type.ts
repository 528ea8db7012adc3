/** What a file's content is. */
export interface FileType {
  /** The media type, in lower case and without parameters. */
  readonly mime: string;
  /** The usual extension, without a dot. */
  readonly extension: string;
  /** What else it truly is: a CSV file is also text, and an animated PNG is a PNG. */
  readonly also?: readonly FileType[];
}

/** Content that nothing recognised. */
export const UNKNOWN: FileType = { mime: 'application/octet-stream', extension: 'bin' };

/** Names in wide use, most of them PHP's, that the registry of media types does not tie to an extension. */
const OTHER_NAMES = new Map([
  ['application/csv', 'csv'],
  ['text/comma-separated-values', 'csv'],
  ['text/json', 'json'],
  ['application/rar', 'rar'],
  ['application/zip-compressed', 'zip'],
  ['application/dosexec', 'exe'],
  ['application/vnd.microsoft.portable-executable', 'exe'],
  ['image/jpg', 'jpg'],
  ['image/svg', 'svg'],
]);

/** Whether a type answers to one of some names: extensions (`jpeg`), media types (`image/jpeg`) or groups (`image/*`). */
export async function answersTo(type: FileType, names: readonly string[]): Promise<boolean> {
  const { default: registry } = await import('mime');
  // The registry files dozens of unrelated extensions under the type that means "unknown".
  const extensionsOf = (mime: string): ReadonlySet<string> | null =>
    mime === UNKNOWN.mime ? null : registry.getAllExtensions(mime);

  const matches = ({ mime, extension }: FileType, name: string): boolean => {
    if (!name.includes('/')) return name === extension || extensionsOf(mime)?.has(name) === true;
    if (name.endsWith('/*')) return name === '*/*' || mime.startsWith(name.slice(0, -1));
    if (plainName(name) === plainName(mime) || OTHER_NAMES.get(plainName(name)) === extension) return true;
    return extensionsOf(name)?.has(extension) === true;
  };
  return [type, ...(type.also ?? [])].some((each) => names.some((name) => matches(each, normalizeName(name))));
}

/** An extension or a media type as a programmer may write it (` .JPG`), in its plain form (`jpg`). */
export function normalizeName(name: string): string {
  return name.trim().toLowerCase().replace(/^\./, '');
}

/** Many types were known with an `x-` before they were registered. */
function plainName(mime: string): string {
  return mime.replace('/x-', '/');
}
