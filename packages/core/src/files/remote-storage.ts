/** A multer storage engine. */
export interface StorageEngine<Request, File> {
  _handleFile(request: Request, file: File, callback: (error?: unknown, details?: object) => void): void;
  _removeFile(request: Request, file: File, callback: (error: Error | null) => void): void;
}

/** The part of multer's file that is used here. */
interface IncomingFile {
  readonly stream: { readonly readableLength: number; push(chunk: Uint8Array | null): boolean };
}

/**
 * Wraps a multer engine that sends files elsewhere, such as multer-s3. Size rules then see the bytes that arrived, and
 * the files of a refused request are removed from the store: by `remove` if it is given, and otherwise by the engine.
 */
export function remoteStorage<Request, File extends IncomingFile>(
  engine: StorageEngine<Request, File>,
  remove?: (file: File) => unknown,
): StorageEngine<Request, File> {
  const removeFile = async (request: Request, file: File): Promise<unknown> => {
    if (remove) return remove(file);
    return new Promise<void>((resolve, reject) => {
      engine._removeFile(request, file, (error) => (error ? reject(error) : resolve()));
    });
  };

  return {
    _handleFile(request, file, callback) {
      // Bytes are counted as the parser adds them: those that an engine peeks at and puts back come out twice.
      const { stream } = file;
      const push = stream.push.bind(stream);
      let size = stream.readableLength;
      stream.push = (chunk) => {
        size += chunk?.length ?? 0;
        return push(chunk);
      };
      engine._handleFile(request, file, (error, details) => {
        if (error) return callback(error);
        // Both multer and `errorHandler()` clean up after a parser's error, and a second removal would fail.
        let removal: Promise<unknown> | undefined;
        const removeRemote = (): Promise<unknown> => (removal ??= removeFile(request, { ...file, ...details }));
        callback(null, { ...details, size, removeRemote });
      });
    },
    _removeFile(request, file: File & { removeRemote?: () => Promise<unknown> }, callback) {
      (file.removeRemote?.() ?? removeFile(request, file)).then(() => callback(null), callback);
    },
  };
}
