import { countCodePoints } from '../values/text.js';
import { MAX_ADDRESS_LENGTH, MAX_LOCAL_LENGTH } from './email-rfc.js';
import { MAX_LABEL_LENGTH } from './host-name.js';
import { isIpv4, isIpv6 } from './ip.js';

const MAX_WRITTEN_LENGTH = 320;

const ASCII_LOCAL_PART = localPartPattern('');
const LABEL = /^[a-z\d](?:[a-z\d-]*[a-z\d])?$/i;
let unicodeLocalPart: RegExp | undefined;

/** Whether text is an address to PHP's `FILTER_VALIDATE_EMAIL`. */
export function isFilterEmail(text: string): boolean {
  return passesFilter(text, ASCII_LOCAL_PART);
}

/** The same with `FILTER_FLAG_EMAIL_UNICODE`, which allows letters and digits of any script before the `@`. */
export function isUnicodeFilterEmail(text: string): boolean {
  unicodeLocalPart ??= localPartPattern('\\p{L}\\p{N}');
  return passesFilter(text, unicodeLocalPart);
}

function passesFilter(text: string, localPart: RegExp): boolean {
  const at = text.length > MAX_WRITTEN_LENGTH ? -1 : text.lastIndexOf('@');
  if (at < 1 || /[\r\n\0]/.test(text)) return false;
  const local = text.slice(0, at);
  const domain = text.slice(at + 1);
  if (!localPart.test(local) || !(isHostName(domain) || isAddressLiteral(domain))) return false;
  // Quotes and the backslashes that escape do not count towards the lengths.
  const length = countCodePoints(local.replace(/\\(.)|"/g, '$1'));
  return length <= MAX_LOCAL_LENGTH && length + 1 + domain.length <= MAX_ADDRESS_LENGTH;
}

/** Atoms and quoted strings, with dots between them. */
function localPartPattern(extraCharacters: string): RegExp {
  const atom = `[\\w!#$%&'*+/=?^\`{|}~${extraCharacters}-]+`;
  const quoted = `"(?:(?![\\t "\\\\])[\\0-\\x7f${extraCharacters}]|\\\\[\\0-\\x7f])*"`;
  return new RegExp(`^(?:${atom}|${quoted})(?:\\.(?:${atom}|${quoted}))*$`, 'u');
}

function isHostName(domain: string): boolean {
  return (
    /\.[a-z][^.]*$/i.test(domain) &&
    domain.split('.').every((label) => label.length <= MAX_LABEL_LENGTH && LABEL.test(label))
  );
}

/** RFC 5321 lets `::` stand only for two groups or more. */
function isAddressLiteral(domain: string): boolean {
  const [, tag, address = ''] = /^\[(IPv6:)?(.*)\]$/i.exec(domain) ?? [];
  return tag ? isIpv6(address, 2) : isIpv4(address);
}
