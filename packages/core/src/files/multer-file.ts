import { warnOnce } from '../values/warn-once.js';
import { type Content, memoryContent } from './content.js';
import { diskContent, remoteContent } from './server-content.js';

/** The properties of a parser's description of a file. */
export type Properties = Readonly<Record<string, unknown>>;

const STORE_PROPERTY = /^(?:bucket|container)(?:name)?$/i;
/** Some file systems keep times to two seconds. */
const TIME_RESOLUTION = 2000;

/** The content of one of multer's files, whichever storage engine took it. */
export function multerContent(record: Properties): Content {
  const { path, buffer } = record;
  const size = reportedSize(record);
  if (typeof path === 'string' && isWrittenLocally(record, path, size)) return diskContent(path, size);
  if (buffer instanceof Uint8Array) return memoryContent(buffer);
  // multer-s3 reports 0 for every file that it sends in several parts.
  if (size > 0 || (size === 0 && record.removeRemote)) return remoteContent(size);
  warnOnce(
    'A multer storage engine reported no size for a file, so size rules fail it. Wrap the engine in remoteStorage().',
  );
  return remoteContent(Number.NaN);
}

/** The size that the engine states, or `NaN`. Google's API gives it as text. */
export function reportedSize({ size }: Properties): number {
  return typeof size === 'number' || (typeof size === 'string' && /^\d+$/.test(size)) ? Number(size) : Number.NaN;
}

/**
 * Each engine gives `path` its own meaning. In a remote store it is a key, often the client's file name, which may
 * also name a file of the app. So it counts only where it leads to a file of the upload's size, written while this
 * process ran.
 */
function isWrittenLocally(record: Properties, path: string, size: number): boolean {
  if (record.removeRemote || Object.keys(record).some((key) => STORE_PROPERTY.test(key))) return false;
  if (path === record.originalname && !record.destination) return false;
  const files = globalThis.process?.getBuiltinModule?.('node:fs');
  // `lstatSync` throws for a path that the system cannot take, such as one that is too long.
  const stats = files?.existsSync(path) ? files.lstatSync(path, { throwIfNoEntry: false }) : undefined;
  if (!stats?.isFile() || stats.size !== size) return false;
  // An app's tests may have replaced the global clocks.
  return stats.mtimeMs >= process.getBuiltinModule('node:perf_hooks').performance.timeOrigin - TIME_RESOLUTION;
}
