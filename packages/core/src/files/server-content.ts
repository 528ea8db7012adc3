import type { Content } from './content.js';

/** Content that has a path. */
export type DiskContent = Content & { readonly path: string };

/** A file on disk. It is open only during a read, so there is nothing to close. */
export function diskContent(path: string, size: number): DiskContent {
  return {
    size,
    path,
    async read(start, length) {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - start)));
      const handle = await fileSystem().open(path);
      try {
        let filled = 0;
        while (filled < bytes.length) {
          const wanted = Math.min(bytes.length - filled, 2 ** 30);
          const { bytesRead } = await handle.read(bytes, filled, wanted, start + filled);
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
    'Use memory or disk storage, and send the file on after validation. Middleware that rewrites it must update its size.';
  return { size, isRemote: true, read: () => Promise.reject(new Error(problem)) };
}

/** Node's file system, fetched at the point of use so that browser bundles never see it. */
export function fileSystem(): typeof import('node:fs/promises') {
  const module = globalThis.process?.getBuiltinModule?.('node:fs/promises');
  if (module) return module;
  throw new Error('Files on disk need Node.js 20.19 or later. Elsewhere, use bytes() or stream().');
}
