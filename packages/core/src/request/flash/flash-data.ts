import { type DataMap, isMap } from '../../values/containers.js';

/** Messages by field. */
export type FieldErrors = Readonly<Record<string, readonly string[]>>;

/** What a session holds between a failed form and the page that shows it. It is JSON, and a stored format. */
export interface FlashData {
  readonly version: 1;
  /** The location of the redirect. */
  readonly page: string;
  /** The errors by the name of their bag. */
  readonly errors: Readonly<Record<string, FieldErrors>>;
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
  return version === 1 && typeof page === 'string' && isMapOf(errors, isFieldErrors) && isMap(old)
    ? { version, page, errors, old, ...(typeof accept === 'string' && { accept }) }
    : undefined;
}

function isFieldErrors(value: unknown): value is FieldErrors {
  return isMapOf(value, isTextList);
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

function isMapOf<Item>(value: unknown, isItem: (item: unknown) => item is Item): value is Record<string, Item> {
  return isMap(value) && Object.values(value).every(isItem);
}
