import { BoundedCache } from '../values/bounded-cache.js';
import { splitDelimited } from './delimiters.js';
import { type Matcher, testOf } from './matcher.js';
import { translate } from './translator.js';

const NON_ASCII = /[\x80-\uffff]/;

const CHUNK = 8192;
const matchers = new BoundedCache<string, Matcher>(500);

/** Reads a pattern as `preg_match` does. It throws a `SyntaxError` where that is wrong or has no equal here. */
export function matcherForPcre(pattern: string): Matcher {
  return matchers.remember(pattern, () => {
    const { body, flags } = splitDelimited(pattern);
    const { regExp, needsBytes } = translate(flags.includes('u') ? body : toBytes(body), flags);
    const test = testOf(regExp, needsBytes ? toBytes : undefined);
    return { test, portableSource: needsBytes || regExp.ignoreCase ? undefined : regExp.source };
  });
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
