import { type Content, memoryContent } from './content.js';
import { diskContent, remoteContent } from './server-content.js';

/** The properties of a parser's description of a file. */
export type Properties = Readonly<Record<string, unknown>>;

const STORE_PROPERTY = /^(?:bucket|container)(?:name)?$/i;
/** A random number or a timestamp in a file's name. */
const GENERATED_PART = /[\da-f]{8,}/;
/** Some file systems keep times to two seconds. */
const TIME_RESOLUTION = 2000;

/** The content of one of multer's files, whichever storage engine took it. */
export function multerContent(record: Properties): Content {
  const { path, buffer } = record;
  const size = reportedSize(record);
  const local = typeof path === 'string' ? localContent(record, path) : undefined;
  if (local) return local;
  if (buffer instanceof Uint8Array) return memoryContent(buffer);
  // multer-s3 reports 0 for every file that it sends in several parts.
  return remoteContent(size > 0 || record.removeRemote ? size : Number.NaN);
}

/** The size that the engine states, or `NaN`. Google's API gives it as text. */
export function reportedSize({ size }: Properties): number {
  return typeof size === 'number' || (typeof size === 'string' && /^\d+$/.test(size)) ? Number(size) : Number.NaN;
}

/**
 * Each engine gives `path` its own meaning. In a remote store it is a key, often the client's file name, which may
 * also name a file of the app. So it is the upload's temporary file only if it was written while this process ran, and
 * has the upload's size or, where middleware has rewritten it, a name that the server made up.
 */
function localContent(record: Properties, path: string): Content | undefined {
  if (record.removeRemote || Object.keys(record).some((key) => STORE_PROPERTY.test(key))) return undefined;
  if (path === record.originalname && !record.destination) return undefined;
  const files = globalThis.process?.getBuiltinModule?.('node:fs');
  // `lstatSync` throws for a path that the system cannot take, such as one that is too long.
  const stats = files?.existsSync(path) ? files.lstatSync(path, { throwIfNoEntry: false }) : undefined;
  if (!stats?.isFile()) return undefined;

  // An app's tests may have replaced the global clocks.
  const isNew = stats.mtimeMs >= process.getBuiltinModule('node:perf_hooks').performance.timeOrigin - TIME_RESOLUTION;
  const isUpload = isNew && (stats.size === reportedSize(record) || hasGeneratedName(record, path));
  return isUpload ? diskContent(path, stats.size) : undefined;
}

/** Whether a record of multer's disk storage leads to a name that the client cannot have chosen. */
function hasGeneratedName({ destination, filename, originalname }: Properties, path: string): boolean {
  if (typeof destination !== 'string' || typeof filename !== 'string') return false;
  const generated = GENERATED_PART.exec(process.getBuiltinModule('node:path').basename(path))?.[0];
  const chosen = String(originalname)
    .toLowerCase()
    .replace(/[^\da-z]/g, '');
  return generated !== undefined && !chosen.includes(generated);
}
