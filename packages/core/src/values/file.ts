/** What `UploadedFile` shows to code that must not load its readers. */
export abstract class FileValue {
  /** The length in bytes. */
  abstract readonly size: number;
  /** Whether the whole file arrived. */
  abstract isValid(): boolean;
}

/** Whether a value is an `UploadedFile` or a web `File`. Data that only looks like one is not. */
export function isFile(value: unknown): value is FileValue | File {
  return typeof value === 'object' && (value instanceof FileValue || value instanceof File);
}

/** Whether a value is an upload that did not arrive whole. */
export function isBrokenFile(value: unknown): boolean {
  return value instanceof FileValue && !value.isValid();
}

/** A file's length in bytes; `undefined` for any other value. It throws where the storage engine reported none. */
export function fileSize(value: unknown): number | undefined {
  if (!isFile(value)) return undefined;
  if (!Number.isNaN(value.size)) return value.size;
  throw new Error(
    'A size rule met an upload whose storage engine reported no size. Wrap the engine in remoteStorage().',
  );
}
