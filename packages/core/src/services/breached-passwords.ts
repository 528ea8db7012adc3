import { DEFAULT_TIMEOUT, timeouts } from './lookups.js';

/** Answers `Password.uncompromised()`. */
export interface BreachedPasswords {
  /** How many times a password has appeared in known leaks. */
  count(password: string): Promise<number>;
}

/** The options of `pwnedPasswords()`. */
export interface PwnedPasswordsOptions {
  /** The address to which the hash's first five digits are appended. The default is that of Have I Been Pwned. */
  readonly url?: string;
  /** How many milliseconds the whole answer may take. The default is 5,000. */
  readonly timeout?: number;
  /** Told of a time-out or an outage, which counts as no leak. It may throw to make that an error. The default logs it. */
  readonly onError?: (error: unknown) => void;
}

const PREFIX_LENGTH = 5;

/** One line of a range: the rest of a hash, and its count. */
const RANGE_LINE = /^[\da-f]{35}:\d+\s*$/i;

/**
 * Asks a k-anonymity range service, which sees only five digits of the password's SHA-1 hash, and pads its answer
 * so that the size tells nothing. This is the default `breachedPasswords` service.
 */
export function pwnedPasswords({
  url = 'https://api.pwnedpasswords.com/range/',
  timeout = DEFAULT_TIMEOUT,
  onError = logOutage,
}: PwnedPasswordsOptions = {}): BreachedPasswords {
  // A wrong address must throw here: later it would look like an outage, and every password would pass.
  const base = new URL(url.endsWith('/') ? url : `${url}/`);
  if (base.username || base.password)
    throw new Error('The url of pwnedPasswords() cannot hold a user name or a password.');
  const service: BreachedPasswords = {
    async count(password) {
      const hash = await sha1(password);
      try {
        const range = await fetchRange(new URL(hash.slice(0, PREFIX_LENGTH), base), timeout);
        return Number(new RegExp(`^${hash.slice(PREFIX_LENGTH)}:(\\d+)`, 'im').exec(range)?.[1] ?? 0);
      } catch (error) {
        onError(error);
        return 0;
      }
    },
  };
  timeouts.set(service, timeout);
  return service;
}

/** Says that a password passed unchecked. Neither the password nor its hash is in the line. */
export function logOutage(error: unknown): void {
  const { message, cause } = error as Error & { cause?: { code?: string } };
  const reason = cause?.code ? `${message} (${cause.code})` : message;
  console.warn(`FormRequest: uncompromised() could not check a password, and let it pass: ${reason}`);
}

async function fetchRange(url: URL, timeout: number): Promise<string> {
  const response = await fetch(url, { headers: { 'Add-Padding': 'true' }, signal: AbortSignal.timeout(timeout) });
  const body = await response.text();
  const lines = body.trim().split('\n');
  // A proxy's sign-in page or a wrong address also answers 200. A padded range is never empty.
  if (response.ok && lines.every((line) => RANGE_LINE.test(line))) return body;
  const answer = response.ok ? 'something that is not a range of hashes' : `status ${response.status}`;
  throw new Error(`The breached-password service at ${url.origin} answered with ${answer}.`);
}

async function sha1(text: string): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-1', new TextEncoder().encode(text)));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0').toUpperCase()).join('');
}
