import { MAX_HOST_LENGTH, MAX_LABEL_LENGTH, SIGNS_IN_WORDS, toAsciiHost } from './host-name.js';

/** The longest part before the `@` that SMTP allows. */
export const MAX_LOCAL_LENGTH = 64;

/** The longest address that SMTP allows. */
export const MAX_ADDRESS_LENGTH = 254;

/** Control characters other than a tab, and symbols beyond ASCII such as emoji. */
const NEVER_ALLOWED = /(?![\t -~])[\p{S}\p{C}]/u;

/** What pasting or an input method leaves in an address: curly quotes, `、`, odd spaces, full-width or unseen letters. */
const STRAY = new RegExp(
  `(?![ -~]|(?<=[\\p{L}\\p{M}])[${SIGNS_IN_WORDS}]\\p{L})[\\p{P}\\p{Z}\\p{DI}\\uff01-\\uff5e]`,
  'u',
);

const WORD_CHARACTER = '[^\\0-/:-@[-`{-\\x7f¡¿]';
const WORD = new RegExp(WORD_CHARACTER);
const LABEL = new RegExp(`^(?:-*${WORD_CHARACTER})+$`);
const NON_ASCII = /[^ -~]/;

/** A misplaced dot, a separator, or a backslash or unescaped space before a word. */
const FAULT_OUTSIDE_QUOTES = new RegExp(`^\\.|\\.\\.|[,:;<>[\\])]|(?:\\\\|(?<!\\\\)[ \\t])${WORD_CHARACTER}`);

/** Quotes, comments, white space and address literals: legal, but many mail servers refuse them. */
const UNUSUAL = /["([]|(?<!\\)[ \t]/;

/** What follows an address's last `@`. */
export function domainOf(address: string): string {
  return address.slice(address.lastIndexOf('@') + 1);
}

/** Whether text is an address by RFC 5322 and RFC 6532, read as leniently as Laravel reads it, but for stray signs. */
export function isRfcEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || !isDomain(text.slice(at + 1))) return false;
  return !NEVER_ALLOWED.test(text) && !STRAY.test(text) && isLocalPart(text.slice(0, at));
}

/** Whether text is an RFC address with a dot in its domain, and with spaces only inside quotes or comments. */
export function isPlainEmail(text: string): boolean {
  if (!isRfcEmail(text) || !domainOf(text).includes('.')) return false;
  const [beforeQuotes = ''] = text.split('"', 1);
  return !/[ \t]/.test(withoutComments(beforeQuotes) ?? beforeQuotes);
}

/** Whether text is an address that uses nothing unusual, has a dot in its domain and keeps to SMTP's lengths. */
export function isStrictEmail(text: string): boolean {
  if (text.length > MAX_ADDRESS_LENGTH || !isRfcEmail(text) || UNUSUAL.test(text)) return false;
  return (
    /\.[^-]/.test(domainOf(text)) &&
    countBytes(text) <= MAX_ADDRESS_LENGTH &&
    countBytes(text.slice(0, text.lastIndexOf('@'))) <= MAX_LOCAL_LENGTH
  );
}

/** Plain words, and after them either a quoted string or text with comments. */
function isLocalPart(local: string): boolean {
  const special = local.search(/["(]/);
  const plain = special < 0 ? local : local.slice(0, special);
  if (plain.includes('@') || FAULT_OUTSIDE_QUOTES.test(plain) || local.endsWith('.')) return false;
  if (special < 0) return true;
  const rest = local.slice(special);
  if (rest.startsWith('(')) return isCommented(rest);
  const splitsWord = WORD.test(plain.slice(-1)) && WORD.test(rest.charAt(1));
  return !splitsWord && isQuoted(rest);
}

function isQuoted(text: string): boolean {
  return text.length > 1 && /[^\\]"$/.test(text.slice(-2)) && !/[^\\]["\t]/.test(text.slice(0, -1));
}

function isCommented(text: string): boolean {
  const outside = withoutComments(text);
  return outside !== undefined && !text.includes('@') && !/[,:;<>[\]"]/.test(outside);
}

function isDomain(domain: string): boolean {
  if (domain.length > MAX_HOST_LENGTH || countBytes(domain) > MAX_HOST_LENGTH) return false;
  if (domain.startsWith('[')) return /^\[[^[\]\\]*\]$/.test(domain);
  const name = withoutComments(domain, '(');
  // A comment may stand in any label but the last.
  if (name === undefined || name.startsWith('-') || name.lastIndexOf('(') > name.lastIndexOf('.')) return false;
  return name.split('.').every((label) => LABEL.test(label.replaceAll('(', 'c')) && fitsInLabel(label));
}

function fitsInLabel(label: string): boolean {
  return ((NON_ASCII.test(label) && toAsciiHost(label)) || label).length <= MAX_LABEL_LENGTH;
}

/** The text with `mark` in place of each comment, or `undefined` where its parentheses do not pair up. */
function withoutComments(text: string, mark = ''): string | undefined {
  let outside = '';
  let start = 0;
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '(' && depth++ === 0) outside += text.slice(start, index) + mark;
    if (text[index] !== ')') continue;
    if (--depth < 0) return undefined;
    start = index + 1;
  }
  return depth === 0 ? outside + text.slice(start) : undefined;
}

function countBytes(text: string): number {
  return NON_ASCII.test(text) ? new TextEncoder().encode(text).length : text.length;
}
