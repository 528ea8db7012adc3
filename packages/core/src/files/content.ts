/** A file's bytes, wherever they are kept. */
export interface Content {
  /** The length in bytes; `NaN` where it is unknown. */
  readonly size: number;
  /** Where the bytes are on disk, if they are. */
  readonly path?: string;
  /** Up to `length` bytes from `start`; fewer only at the end. */
  read(start: number, length: number): Promise<Uint8Array>;
}

/** How many bytes from the start of a file decide its type. */
export const HEAD = 64 * 1024;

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

/** A file on disk. It is open only during a read, so there is nothing to close. */
export function diskContent(path: string, size: number): Content {
  return {
    size,
    path,
    async read(start, length) {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - start)));
      const handle = await fileSystem().open(path);
      try {
        let filled = 0;
        while (filled < bytes.length) {
          const { bytesRead } = await handle.read(
            bytes,
            filled,
            Math.min(bytes.length - filled, 2 ** 30),
            start + filled,
          );
          if (bytesRead === 0) break;
          filled += bytesRead;
        }
        return bytes.subarray(0, filled);
      } finally {
        await handle.close();
      }
    },
  };
}

/** A file that the parser has already sent elsewhere, such as to object storage: at most its size is known. */
export function remoteContent(size: number): Content {
  const problem =
    'The upload parser kept this file neither in memory nor on disk at the size that it reported, so it cannot be read. ' +
    'Use memory or disk storage, and send the file on after validation.';
  return { size, read: () => Promise.reject(new Error(problem)) };
}

/** All the bytes in order, a piece at a time. */
export async function* chunksOf(content: Content): AsyncGenerator<Uint8Array, void> {
  // Content of unknown size is not empty: reading it says why it cannot be read.
  for (let start = 0; !(start >= content.size); start += CHUNK) yield await content.read(start, CHUNK);
}

/** Node's file system, fetched at the point of use so that browser bundles never see it. */
export function fileSystem(): typeof import('node:fs/promises') {
  const module = globalThis.process?.getBuiltinModule?.('node:fs/promises');
  if (module) return module;
  throw new Error('Files on disk need Node.js 20.19 or later. Elsewhere, use bytes() or stream().');
}

/** The same content for a reader that takes many small steps: each read fetches 64 KiB ahead. */
export function buffered(content: Content): Content {
  let window: { start: number; bytes: Uint8Array } | undefined;
  return {
    size: content.size,
    async read(start, length) {
      const end = Math.min(start + length, content.size);
      if (!window || start < window.start || end > window.start + window.bytes.length) {
        window = { start, bytes: await content.read(start, Math.max(length, HEAD)) };
      }
      return window.bytes.subarray(start - window.start, start - window.start + length);
    },
  };
}

/** A part of the content for reading numbers. Reading past its end throws a `RangeError`. */
export async function viewOf(content: Content, start: number, length: number): Promise<DataView> {
  const bytes = await content.read(start, length);
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
