import { compileGrammar, type Phrase } from './grammar.js';
import { readIsoDate } from './iso.js';
import { PartialDate } from './partial-date.js';
import type { WrittenDate } from './written-date.js';

/** No longer text is a date, so none costs more than this much reading. */
export const MAX_DATE_LENGTH = 200;

const SEPARATORS = ' .,\t\n\0\u00a0\u202f';

let grammar: readonly Phrase[] | undefined;

/** Reads a date in any spelling that PHP's `strtotime` knows, absolute or relative. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length > MAX_DATE_LENGTH) return undefined;
  return readIsoDate(text) ?? readPhrases(text.trim());
}

function readPhrases(text: string): WrittenDate | undefined {
  const date = new PartialDate();
  let position = 0;
  while (position < text.length && date.isValid) {
    if (SEPARATORS.includes(text.charAt(position))) {
      position++;
      continue;
    }
    const phrase = longestPhraseAt(text, position);
    if (!phrase) return undefined;
    phrase.pattern.lastIndex = position;
    phrase.meaning(date, phrase.pattern.exec(text)?.groups ?? {});
    position = phrase.pattern.lastIndex;
  }
  return date.finish();
}

function longestPhraseAt(text: string, position: number): Phrase | undefined {
  grammar ??= compileGrammar();
  let longest: Phrase | undefined;
  let end = position;
  for (const phrase of grammar) {
    phrase.pattern.lastIndex = position;
    if (phrase.pattern.test(text) && phrase.pattern.lastIndex > end) {
      longest = phrase;
      end = phrase.pattern.lastIndex;
    }
  }
  return longest;
}
