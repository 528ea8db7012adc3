import { unlessThrown } from '../values/unless-thrown.js';
import { isIpv4 } from './ip.js';

/** The most bytes that DNS allows in a name. */
export const MAX_HOST_LENGTH = 253;

/** The most bytes that DNS allows between two dots. */
export const MAX_LABEL_LENGTH = 63;

/** The punctuation that RFC 5892 allows in names, because Catalan, Hebrew, Tibetan and Japanese words need it. */
export const SIGNS_IN_WORDS = '\u00b7\u05f3\u05f4\u0f0b\u30fb';

/** The host of a URL's authority as DNS spells it, in lower case and Punycode; `undefined` where `new URL()` throws. */
export function toAsciiHost(authority: string, scheme = 'http'): string | undefined {
  // Punycode takes quadratic time, so what is far too long for a name never reaches it.
  if (authority.length - authority.lastIndexOf('@') > 4 * MAX_HOST_LENGTH) return undefined;
  return unlessThrown('TypeError', () => new URL(`${scheme}://${authority}`).hostname);
}

/** The name to look up in DNS for a URL's authority; `undefined` where it holds an IP address or no valid name. */
export function toDnsName(authority: string): string | undefined {
  const name = toAsciiHost(authority)?.replace(/\.$/, '');
  if (name === undefined || name.length > MAX_HOST_LENGTH || isIpv4(name)) return undefined;
  return name.split('.').every((label) => label.length <= MAX_LABEL_LENGTH && /^[\w-]+$/.test(label))
    ? name
    : undefined;
}
