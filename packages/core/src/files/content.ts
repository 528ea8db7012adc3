/** A file's bytes, wherever they are kept. */
export interface Content {
  /** The length in bytes; `NaN` where it is unknown. */
  readonly size: number;
  /** Where the bytes are on disk, if they are. */
  readonly path?: string;
  /** The bytes were sent elsewhere, and cannot be read. */
  readonly isRemote?: boolean;
  /** Up to `length` bytes from `start`; fewer only at the end. */
  read(start: number, length: number): Promise<Uint8Array>;
}

const CHUNK = 256 * 1024;

/** Bytes in memory. They are not copied. */
export function memoryContent(bytes: Uint8Array): Content {
  return { size: bytes.length, read: async (start, length) => bytes.subarray(start, start + length) };
}

/** The bytes of a web `Blob` or `File`. */
export function blobContent(blob: Blob): Content {
  return {
    size: blob.size,
    read: async (start, length) => new Uint8Array(await blob.slice(start, start + length).arrayBuffer()),
  };
}

/** All the bytes in order, a piece at a time. */
export async function* chunksOf(content: Content): AsyncGenerator<Uint8Array, void> {
  // Content of unknown size is not empty: reading it says why it cannot be read.
  for (let start = 0; !(start >= content.size); start += CHUNK) yield await content.read(start, CHUNK);
}
