import registry from 'mime';

/** One format of files. */
export interface FileType {
  /** The media type, in lower case and without parameters. */
  readonly mime: string;
  /** The usual extension, without a dot. */
  readonly extension: string;
}

/** All that some content truly is, with its own format first: a CSV file is also text, and an animated PNG is a PNG. */
export type FileTypes = readonly [FileType, ...FileType[]];

/** A pattern that tells a format, and the arguments of `typeOf()` for it. */
export type Mark = readonly [pattern: RegExp, extension: string, mime?: string];

/** Content that nothing recognised. */
export const UNKNOWN: FileType = { mime: 'application/octet-stream', extension: 'bin' };

/** A file without content. */
export const EMPTY: FileType = { mime: 'application/x-empty', extension: 'bin' };

/** The format of an extension. Give `mime` only where the registry of media types has another one, or none. */
export function typeOf(extension: string, mime: string = registry.getType(extension) ?? UNKNOWN.mime): FileType {
  return { mime, extension };
}

/** The first format whose mark is in a text. */
export function findMarked(marks: readonly Mark[], text: string): FileType | undefined {
  const mark = marks.find(([pattern]) => pattern.test(text));
  return mark && typeOf(mark[1], mark[2]);
}
