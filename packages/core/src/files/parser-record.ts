import { unlessThrown } from '../values/unless-thrown.js';
import { type Content, memoryContent } from './content.js';
import { multerContent, type Properties, reportedSize } from './multer-file.js';
import { diskContent, fileSystem, remoteContent } from './server-content.js';
import { asUploadedFile, UploadedFile } from './uploaded-file.js';

/** What one parser's description of a file comes to. */
export interface ParserRecord {
  readonly file: UploadedFile;
  /** The form field, where the description names it. */
  readonly field?: string;
  /** Removes what the parser wrote. It does not follow `store()`, so a stored file is never discarded. */
  readonly remove?: () => Promise<unknown>;
}

const known = new WeakMap<object, ParserRecord>();

/** Reads a file of multer, formidable or express-fileupload, or a web `File`. The same object gives the same file. */
export function readParserRecord(value: object): ParserRecord | undefined {
  const file = asUploadedFile(value);
  if (file) return { file };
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
  const bytes = Uint8Array.from(name, (letter) => letter.charCodeAt(0));
  return unlessThrown('TypeError', () => new TextDecoder('utf-8', { fatal: true }).decode(bytes)) ?? name;
}

function translate(record: Properties): ParserRecord | undefined {
  if (typeof record.fieldname === 'string' && typeof record.originalname === 'string') {
    return { ...toRecord(record, record.originalname, multerContent(record)), field: record.fieldname };
  }
  // The other two parsers choose their paths themselves, and no client can send the methods that mark their files.
  if (typeof record.mv === 'function') return toRecord(record, record.name, contentAt(record.tempFilePath, record));
  if (typeof record.filepath === 'string' && typeof record.toJSON === 'function') {
    // With `fileWriteStreamHandler`, formidable names a path but writes nothing there.
    const path = record.createFileWriteStream ? undefined : record.filepath;
    return toRecord(record, record.originalFilename, contentAt(path, record));
  }
  return undefined;
}

function toRecord(record: Properties, name: unknown, content: Content): ParserRecord {
  const file = new UploadedFile(content, {
    clientName: typeof name === 'string' ? repairName(name).replaceAll('%22', '"') : '',
    clientType: typeof record.mimetype === 'string' ? record.mimetype : '',
    truncated: Boolean(record.truncated),
  });
  const { removeRemote } = record;
  if (typeof removeRemote === 'function') return { file, remove: async () => removeRemote() };
  const { path } = content;
  return { file, remove: path === undefined ? undefined : async () => fileSystem().rm(path, { force: true }) };
}

function contentAt(path: unknown, record: Properties): Content {
  if (typeof path === 'string' && path !== '') return diskContent(path, reportedSize(record));
  return record.data instanceof Uint8Array ? memoryContent(record.data) : remoteContent(reportedSize(record));
}
