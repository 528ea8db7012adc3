import { type DataMap, isMap } from '../../values/containers.js';

/** What a session holds between a failed form and the page that shows it. It is JSON, and a stored format. */
export interface FlashData {
  readonly version: 1;
  /** The location of the redirect. */
  readonly page: string;
  /** The messages by the name of their bag, and then by field. */
  readonly errors: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  readonly old: DataMap;
  /** The `Accept` header of a client that was redirected though it asks for no page. Its next request repeats it. */
  readonly accept?: string;
}

/** The session's key for flash data. koa-session would not store one that began with an underscore. */
export const FLASH_KEY = 'formrequest';

/** The bag that errors go into unless another is named. */
export const DEFAULT_BAG = 'default';

/** Stored flash data; `undefined` where it is damaged or of another version. */
export function parseFlashData(stored: unknown): FlashData | undefined {
  if (!isMap(stored)) return undefined;
  const { version, page, errors, old, accept } = stored;
  if (version !== 1 || typeof page !== 'string' || !isBags(errors) || !isMap(old)) return undefined;
  return { version, page, errors, old, ...(typeof accept === 'string' && { accept }) };
}

function isBags(value: unknown): value is FlashData['errors'] {
  const isMessages = (list: unknown): boolean => Array.isArray(list) && list.every((item) => typeof item === 'string');
  return isMap(value) && Object.values(value).every((bag) => isMap(bag) && Object.values(bag).every(isMessages));
}
