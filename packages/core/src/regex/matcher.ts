import { BoundedCache } from '../values/bounded-cache.js';
import { splitDelimited } from './delimiters.js';
import { oneClassTest } from './one-class.js';
import { type Translation, translate } from './translator.js';

/** A pattern that is ready to use. */
export interface Matcher {
  /** Whether it matches somewhere in a text; `undefined` where the text is too long for the engine to tell. */
  test(text: string): boolean | undefined;
  /** The same pattern for JSON Schema, which reads it with the `u` flag alone, if it means the same there. */
  readonly portableSource: string | undefined;
}

const NON_ASCII = /[\x80-\uffff]/;

/** What may mean something else once the `u` flag is added. Most of it would match half of an emoji before. */
const CHANGED_BY_UNICODE = /\\[DSWBpPu]|\[\^|\(\?<?!|(?<!\\)(?:\\\\)*\.|[^ -~]/;

const CHUNK = 8192;
const matchers = new BoundedCache<string, Matcher>(500);

/** Reads a pattern as `preg_match` does. It throws a `SyntaxError` where that is wrong or has no equal here. */
export function matcherForPcre(pattern: string): Matcher {
  return matchers.remember(pattern, () => {
    const { body, flags } = splitDelimited(pattern);
    const translation = translate(flags.includes('u') ? body : toBytes(body), flags);
    const { regExp, needsBytes } = translation;
    return { test: testOf(translation), portableSource: needsBytes || regExp.ignoreCase ? undefined : regExp.source };
  });
}

/** Uses a copy of a `RegExp` that keeps no position between calls. A sticky one matches only at the start. */
export function matcherForRegExp({ source, flags, sticky }: RegExp): Matcher {
  const regExp = new RegExp(sticky ? `(?<![\\s\\S])(?:${source})` : source, flags.replace(/[dgy]/g, ''));
  return {
    test: testOf({ regExp, needsBytes: false }),
    portableSource: isPortable(regExp) ? regExp.source : undefined,
  };
}

function testOf({ regExp, needsBytes }: Translation): Matcher['test'] {
  const test: Matcher['test'] = (text) => {
    try {
      return regExp.test(needsBytes ? toBytes(text) : text);
    } catch (error) {
      // The engine ran out of stack. V8 and Safari call that a RangeError, and Firefox an InternalError.
      if (error instanceof TypeError) throw error;
      return undefined;
    }
  };
  const quickTest = oneClassTest(regExp);
  return quickTest ? (text) => quickTest(text) || test(text) : test;
}

function isPortable({ source, flags }: RegExp): boolean {
  if (flags !== '') return flags === 'u';
  try {
    return !CHANGED_BY_UNICODE.test(new RegExp(source, 'u').source);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return false;
  }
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
