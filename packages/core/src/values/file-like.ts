/** Whether a value is an `UploadedFile` or a web `File`. It goes by the tag, so that a bundle needs no code for files. */
export function isFileLike(value: unknown): value is { readonly size: number } {
  if (typeof value !== 'object' || value === null) return false;
  const tag = (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
  return tag === 'UploadedFile' || tag === 'File';
}
