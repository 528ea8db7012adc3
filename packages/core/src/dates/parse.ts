import { BoundedCache } from '../values/bounded-cache.js';
import { readingsOf } from './day-order.js';
import { compileGrammar, type Phrase } from './grammar.js';
import { isMisread, type Match } from './misreads.js';
import { PartialDate } from './partial-date.js';
import type { WrittenDate } from './written-date.js';

/** No longer text is a date, so none costs more than this much reading. */
export const MAX_DATE_LENGTH = 200;

const SEPARATORS = ' .,\t\n\0\u00a0\u202f';

/** The zone's name, in the user's language, with which `Date.prototype.toString()` ends. */
const ZONE_COMMENT = /(?<=GMT[+-]\d{4}) \(.+\)$/;

let grammar: readonly Phrase[] | undefined;

/** A value is read by each of its rules, by its sibling's and by the cast. */
const recentInput = new BoundedCache<string, WrittenDate | false>(2);

/** Reads a date in any spelling that PHP's `strtotime` knows, absolute or relative. Ask `ambiguityOf()` first. */
export function parseDate(text: string): WrittenDate | undefined {
  if (text.length > MAX_DATE_LENGTH) return undefined;
  const readings = readingsOf(text);
  return readPhrases((readings.find(({ isReal }) => isReal) ?? readings[0])?.text ?? text, []);
}

/** Two days, in ISO 8601, that a date such as `12/04/2026` may mean; `undefined` for any other value. */
export function ambiguityOf(value: unknown): { first: string; second: string } | undefined {
  if (typeof value !== 'string' || value.length > MAX_DATE_LENGTH) return undefined;
  const [first, second] = readingsOf(value).filter(({ isReal }) => isReal);
  return first && second && readPhrases(first.text, []) && { first: first.day, second: second.day };
}

/** Reads a client's date like `parseDate`, but refuses what is ambiguous or misread. The result is shared: do not change it. */
export function parseInput(text: string): WrittenDate | undefined {
  return text.length > MAX_DATE_LENGTH ? undefined : recentInput.remember(text, readInput) || undefined;
}

function readInput(text: string): WrittenDate | false {
  const [reading, otherReading] = readingsOf(text);
  if (otherReading || reading?.isReal === false) return false;
  const matches: Match[] = [];
  const date = readPhrases(reading?.text ?? text, matches);
  return date !== undefined && !isMisread(matches, date) && date;
}

/** Reads a text phrase by phrase, and adds each to `matches`. */
function readPhrases(whole: string, matches: Match[]): WrittenDate | undefined {
  const text = whole.trim().replace(ZONE_COMMENT, '');
  const date = new PartialDate();
  let index = 0;
  while (index < text.length && date.isValid) {
    if (SEPARATORS.includes(text.charAt(index))) {
      index++;
      continue;
    }
    const phrase = longestPhraseAt(text, index);
    if (!phrase) return undefined;
    phrase.pattern.lastIndex = index;
    const parts = phrase.pattern.exec(text)?.groups ?? {};
    date[phrase.meaning](parts);
    matches.push({ text: text.slice(index, phrase.pattern.lastIndex), index, parts });
    index = phrase.pattern.lastIndex;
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
