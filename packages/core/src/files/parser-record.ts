import { type Content, diskContent, memoryContent, remoteContent } from './content.js';
import { asUploadedFile, UploadedFile } from './uploaded-file.js';

/** What one parser's description of a file comes to. */
export interface ParserRecord {
  readonly file: UploadedFile;
  /** The form field, where the description names it. */
  readonly field?: string;
  /** Where the parser wrote the file. It does not follow `store()`, so a stored file is never discarded. */
  readonly temporaryPath: string | undefined;
}

type Properties = Readonly<Record<string, unknown>>;

const known = new WeakMap<object, ParserRecord>();

/** Reads a file of multer, formidable or express-fileupload, or a web `File`. The same object gives the same file. */
export function readParserRecord(value: object): ParserRecord | undefined {
  const file = asUploadedFile(value);
  if (file) return { file, temporaryPath: undefined };
  const record = known.get(value) ?? translate(value as Properties);
  if (record) known.set(value, record);
  return record;
}

/**
 * A field or file name as the client wrote it. Browsers send UTF-8, which busboy reads as Latin-1 by default;
 * real Latin-1 text is almost never valid UTF-8, so it stays as it is.
 */
export function repairName(name: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(name) || /[\u0100-\uffff]/.test(name)) return name;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(name, (letter) => letter.charCodeAt(0)));
  } catch {
    return name;
  }
}

function translate(record: Properties): ParserRecord | undefined {
  if (typeof record.fieldname === 'string' && typeof record.originalname === 'string') {
    return { ...toRecord(record, record.originalname, record.path, record.buffer), field: record.fieldname };
  }
  if (typeof record.mv === 'function') return toRecord(record, record.name, record.tempFilePath, record.data);
  if (typeof record.filepath === 'string' && typeof record.toJSON === 'function') {
    // With `fileWriteStreamHandler`, formidable names a path but writes nothing there.
    const path = record.createFileWriteStream ? undefined : record.filepath;
    return toRecord(record, record.originalFilename, path, undefined);
  }
  return undefined;
}

function toRecord(record: Properties, name: unknown, path: unknown, bytes: unknown): ParserRecord {
  const content = toContent(typeof record.size === 'number' ? record.size : undefined, path, bytes);
  const file = new UploadedFile(content, {
    clientName: typeof name === 'string' ? repairName(name).replaceAll('%22', '"') : '',
    clientType: typeof record.mimetype === 'string' ? record.mimetype : '',
    // Without a size, `max` would pass anything.
    truncated: Boolean(record.truncated) || Number.isNaN(content.size),
  });
  return { file, temporaryPath: content.path };
}

function toContent(size = Number.NaN, path: unknown, bytes: unknown): Content {
  // Storage engines for cloud services put an address in `path`.
  if (typeof path === 'string' && path !== '' && !/^\w{2,}:\/\//.test(path)) return diskContent(path, size);
  return bytes instanceof Uint8Array ? memoryContent(bytes) : remoteContent(size);
}
