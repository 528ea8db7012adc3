import leven from 'leven';
import { parseDate } from './parse.js';
import { COUNT_WORDS, MONTH_WORDS, UNIT_WORDS, WEEKDAY_WORDS } from './words.js';

const DAY_WORDS = ['now', 'today', 'tomorrow', 'yesterday', 'midnight', 'noon'];

/** The date that a text which is none would be with its words spelt right: `tomorrow` for `tomorow`. */
export function intendedDate(text: string): string | undefined {
  // A name such as `month` or `start_day` is a field's, so only a phrase is held against all the words.
  const tables = /\s/.test(text) ? [WEEKDAY_WORDS, MONTH_WORDS, UNIT_WORDS, COUNT_WORDS] : [];
  const words = [...DAY_WORDS, ...tables.flatMap((table) => [...table.keys()])];
  const corrected = text.replace(/[a-z]+/gi, (written) => {
    const word = written.toLowerCase();
    return words.includes(word) ? written : (words.find((known) => isNearMiss(word, known)) ?? written);
  });
  return corrected !== text && parseDate(corrected) ? corrected : undefined;
}

/** A short word is one edit from many real names, as `now` is from `new`, so it must keep its letters. */
function isNearMiss(word: string, known: string): boolean {
  const distance = leven(word, known);
  if (distance > 2 || word[0] !== known[0]) return false;
  const hasSameLetters = [...(word + known)].every((letter) => word.includes(letter) && known.includes(letter));
  return hasSameLetters || distance <= (known.length > 7 ? 2 : known.length > 4 ? 1 : 0);
}
