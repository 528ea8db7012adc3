import { SIGNS_IN_WORDS, toAsciiHost } from './host-name.js';
import { isIpv6 } from './ip.js';

const MAX_EVERYDAY_LENGTH = 1000;
const EVERYDAY = /^https?:\/\/(?:(?!xn--)[a-z\d-]+\.)+[a-z]+(?::[1-5]?\d{1,4})?(?:[/?][\w.~&=+,:@/?%#-]*)?$/;

// Each part is searched for a fault instead of being matched whole, which needs no backtracking however long it is.
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const CREDENTIALS_FAULT = /[^\p{L}\p{M}\p{N}_.~!$&'()*+,%:-]|^:|:$/u;
const LABELS_FAULT = /[^\p{L}\p{N}\p{S}\p{M}_.-]|^\.|\.\./u;
const TOP_LEVEL_FAULT = /[^\p{L}\p{N}\p{M}]/u;
const PATH_CHARACTERS = `\\p{L}\\p{M}\\p{N}\\p{Pd}\\u200c\\u200d${SIGNS_IN_WORDS}_.~!$&'()*+,;=:@%/?[\\]|^`;
const PATH_FAULT = new RegExp(`[^${PATH_CHARACTERS}]`, 'u');
/** After the path, browsers leave more signs as they are. */
const QUERY_FAULT = new RegExp(`[^${PATH_CHARACTERS}{}\`\\\\#]`, 'u');

/** A test for absolute URLs that `new URL()` takes, with a host and one of these schemes, given in lower case. */
export function urlTest(schemes: ReadonlySet<string>): (value: unknown) => boolean {
  const allowsHttp = schemes.has('http');
  const allowsHttps = schemes.has('https');
  return (value) => {
    if (typeof value !== 'string') return false;
    if (value.length > MAX_EVERYDAY_LENGTH || !EVERYDAY.test(value)) return isUrl(value, schemes);
    return allowsHttp === allowsHttps ? allowsHttp : value.startsWith('https') === allowsHttps;
  };
}

/** The whole grammar, for which `urlTest` has a short cut. */
export function isUrl(text: string, schemes: ReadonlySet<string>): boolean {
  const [scheme, rest] = splitAt(text, '://');
  if (rest === '' || !schemes.has(scheme.toLowerCase())) return false;
  const end = rest.search(/[?#]|$/);
  const [authority, path] = splitAt(rest.slice(0, end), '/');
  if (!isAuthority(authority) || PATH_FAULT.test(path) || QUERY_FAULT.test(rest.slice(end))) return false;
  return toAsciiHost(authority, scheme) !== undefined;
}

function isAuthority(authority: string): boolean {
  const at = authority.indexOf('@');
  if (at >= 0 && !isCredentials(authority.slice(0, at))) return false;
  const host = authority.slice(at + 1).replace(/:\d+$/, '');
  return host.startsWith('[') && host.endsWith(']') ? isIpv6(host.slice(1, -1)) : isHostName(host);
}

function isCredentials(text: string): boolean {
  return (
    text !== '' &&
    !CREDENTIALS_FAULT.test(text) &&
    !BAD_ESCAPE.test(text) &&
    text.indexOf(':') === text.lastIndexOf(':')
  );
}

function isHostName(host: string): boolean {
  const name = host.endsWith('.') ? host.slice(0, -1) : host;
  const dot = name.lastIndexOf('.');
  if (dot < 0) return /^[\w-]+$/.test(name);
  const topLevel = name.slice(dot + 1);
  if (topLevel === '' || LABELS_FAULT.test(name)) return false;
  return !TOP_LEVEL_FAULT.test(topLevel) || /^xn--[a-z\d-]+$/i.test(topLevel);
}

function splitAt(text: string, separator: string): [before: string, after: string] {
  const index = text.indexOf(separator);
  return index < 0 ? [text, ''] : [text.slice(0, index), text.slice(index + separator.length)];
}
