import { BoundedCache } from '../values/bounded-cache.js';
import { detachedText } from '../values/text.js';
import { closingIndex } from './delimiters.js';
import { type Matcher, testOf } from './matcher.js';
import { Translator } from './translator.js';

const NON_ASCII = /[\x80-\uffff]/;

const CHUNK = 8192;
const matchers = new BoundedCache<string, Matcher>(500);

/** Reads a pattern as `preg_match` does. It throws a `SyntaxError` where that is wrong or has no equal here. */
export function matcherForPcre(given: string): Matcher {
  const pattern = detachedText(given);
  return matchers.remember(pattern, () => {
    const { body, flags } = splitDelimited(pattern);
    const { regExp, needsBytes } = new Translator(flags.includes('u') ? body : toBytes(body), flags).translate();
    const test = testOf(regExp, needsBytes ? toBytes : undefined);
    return { test, portableSource: needsBytes || regExp.ignoreCase ? undefined : regExp.source };
  });
}

/** Splits `/body/flags`, `#body#flags` or `{body}flags` the way `preg_match` does. */
function splitDelimited(pattern: string): { body: string; flags: string } {
  const text = pattern.trimStart();
  const end = /^[!-~]/.test(text) && !/^[a-z\d\\]/i.test(text) ? closingIndex(text, 0) : -1;
  if (end < 0) throw new SyntaxError('it must stand between delimiters, as in /^[a-z]+$/');
  const flags = text.slice(end + 1).replace(/[ \r\n]/g, '');
  const unknown = /[^imsxnuADSUXJ]/.exec(flags);
  if (!unknown) return { body: text.slice(1, end), flags };
  throw new SyntaxError(`"${unknown[0]}" is not a flag; a delimiter inside the pattern needs a backslash`);
}

/** The text's UTF-8 bytes, one in each character. */
function toBytes(text: string): string {
  if (!NON_ASCII.test(text)) return text;
  const bytes = new TextEncoder().encode(text);
  let result = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    result += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + CHUNK));
  }
  return result;
}
