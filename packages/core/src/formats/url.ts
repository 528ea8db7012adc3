import { isIpv6 } from './ip.js';

const MAX_EVERYDAY_LENGTH = 2048;
const EVERYDAY = /^https?:\/\/(?:[a-z\d-]+\.)+[a-z]+(?::\d+)?(?:[/?][\w.~&=+/?-]*)?$/;

// Each part is searched for a fault instead of being matched whole, which needs no backtracking however long it is.
const BAD_ESCAPE = /%(?![\da-f]{2})/i;
const CREDENTIALS_FAULT = /[^\p{L}\p{N}_.%:-]|^:|:$/u;
const LABELS_FAULT = /[^\p{L}\p{N}\p{S}\p{M}_.-]|^\.|\.\./u;
const TOP_LEVEL_FAULT = /[^\p{L}\p{N}\p{M}]/u;
const PATH_FAULT = /[^\p{L}\p{N}_.~!$&'()*+,;=:@%/?-]/u;
const QUERY_FAULT = /[^\p{L}\p{N}_.~!$&'()*+,;=:@%/?[\]-]/u;

/** A test for absolute URLs that have a host and one of these schemes, given in lower case. */
export function urlTest(schemes: ReadonlySet<string>): (text: string) => boolean {
  const allowsHttp = schemes.has('http');
  const allowsHttps = schemes.has('https');
  return (text) => {
    if (text.length > MAX_EVERYDAY_LENGTH || !EVERYDAY.test(text)) return isUrl(text, schemes);
    return text[4] === 's' ? allowsHttps : allowsHttp;
  };
}

/** The whole grammar, for which `urlTest` has a short cut. */
export function isUrl(text: string, schemes: ReadonlySet<string>): boolean {
  const [scheme, rest] = splitAt(text, '://');
  if (rest === '' || !schemes.has(scheme.toLowerCase()) || BAD_ESCAPE.test(rest)) return false;
  const [resource, fragment] = splitAt(rest, '#');
  const [location, query] = splitAt(resource, '?');
  const [authority, path] = splitAt(location, '/');
  return isAuthority(authority) && !PATH_FAULT.test(path) && !QUERY_FAULT.test(query) && !PATH_FAULT.test(fragment);
}

function isAuthority(authority: string): boolean {
  const at = authority.indexOf('@');
  if (at >= 0 && !isCredentials(authority.slice(0, at))) return false;
  const host = authority.slice(at + 1).replace(/:\d+$/, '');
  return host.startsWith('[') && host.endsWith(']') ? isIpv6(host.slice(1, -1)) : isHostName(host);
}

function isCredentials(text: string): boolean {
  return text !== '' && !CREDENTIALS_FAULT.test(text) && text.indexOf(':') === text.lastIndexOf(':');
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
