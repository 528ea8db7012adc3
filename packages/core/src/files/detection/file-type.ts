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

/** A file without content. */
export const EMPTY: FileType = { mime: 'application/x-empty', extension: 'bin' };

/** A more exact type that still answers to the names of the first. */
export function refine(type: FileType, { also = [], ...exact }: FileType): FileType {
  const { also: others = [], ...general } = type;
  return { ...exact, also: [...also, general, ...others] };
}

/** A type that answers to the names of some others too. */
export function withAlso(type: FileType, ...others: FileType[]): FileType {
  return { ...type, also: [...(type.also ?? []), ...others] };
}
