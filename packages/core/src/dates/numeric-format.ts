import { calendarDayNumber, HOUR, isCalendarDay, MINUTE, SECOND, widenYear } from './calendar.js';
import { scanIso, scanOffset } from './iso.js';
import { digitAt, type Scan, Scanner, twoDigitsAt } from './scanner.js';

/** The letters that the fast path reads, grouped by the part of a date that they give. */
const PARTS = ['Yy', 'mn', 'dj', 'HG', 'i', 's', 'vu', 'Pp'];

/** One letter of a format, or with `letter` empty the character `code`, which stands for itself. */
interface Token {
  readonly letter: string;
  readonly code: number;
  /** How many characters it takes, at least. */
  readonly width: number;
}

const WIDTHS: Readonly<Record<string, number>> = { Y: 4, n: 1, j: 1, G: 1, v: 3, u: 6, P: 6, p: 1 };

/**
 * The fast path for a format of numbers and plain characters, such as `d/m/Y H:i`, given as its letters and escapes.
 * A text that it matches is what the format writes. Any other text, and any other format, is left to `DateFormat`.
 */
export function numericScanner(format: readonly string[]): Scanner {
  // The commonest format has a reader without a loop.
  if (format.join('') === 'Y-m-d') return new Scanner((text, scan) => text.length === 10 && scanIso(text, scan));

  const parts = format.filter(isLetter).map((letter) => PARTS.find((part) => part.includes(letter)));
  const isNumeric =
    !parts.includes(undefined) &&
    new Set(parts).size === parts.length &&
    format.slice(0, -1).every((token) => token !== 'P' && token !== 'p') &&
    format.every((token) => /^\\?[^\d\s]$|^ $/.test(token));
  if (!isNumeric) return new Scanner(() => false);

  const tokens = format.map((token): Token => {
    const letter = isLetter(token) ? token : '';
    return { letter, code: token.charCodeAt(token.length - 1), width: letter ? (WIDTHS[letter] ?? 2) : 1 };
  });
  return new Scanner((text, scan) => scanTokens(tokens, text, scan));
}

/** Whether a token may stand for more than itself. */
function isLetter(token: string): boolean {
  return /^[a-z#?*+|!]$/i.test(token);
}

function scanTokens(tokens: readonly Token[], text: string, scan: Scan): boolean {
  let year = 1970;
  let month = 1;
  let day = 1;
  let hour = 0;
  let minute = 0;
  let second = 0;
  let fraction = 0;
  let position = 0;
  scan.offset = undefined;
  for (let index = 0; index < tokens.length; index++) {
    const { letter, code, width } = tokens[index] as Token;
    const start = position;
    position += width;
    if (position > text.length) return false;
    if (letter === '') {
      if (text.charCodeAt(start) !== code) return false;
    } else if (width === 2) {
      const number = twoDigitsAt(text, start);
      if (letter === 'm') month = number;
      else if (letter === 'd') day = number;
      else if (letter === 'H') hour = number;
      else if (letter === 'i') minute = number;
      else if (letter === 's') second = number;
      else year = widenYear(number);
    } else if (letter === 'Y') year = twoDigitsAt(text, start) * 100 + twoDigitsAt(text, start + 2);
    else if (letter === 'P' || letter === 'p') {
      if (!scanOffset(text, start, scan) || !isWrittenBy(letter, text, start, scan)) return false;
      position = text.length;
    } else if (width > 1) {
      for (let at = start; at < position && fraction < 1_000_000; at++) fraction = fraction * 10 + digitAt(text, at);
      if (fraction >= 10 ** width) return false;
      if (letter === 'u') fraction /= 1000;
    } else {
      // One digit or two, without a leading zero.
      let number = digitAt(text, start);
      if (position < text.length && digitAt(text, position) <= 9) {
        if (number === 0) return false;
        number = number * 10 + digitAt(text, position++);
      }
      if (letter === 'n') month = number;
      else if (letter === 'j') day = number;
      else hour = number;
    }
  }
  if (position < text.length || hour > 23 || minute > 59 || second > 59) return false;
  if (!isCalendarDay(year, month, day)) return false;
  scan.days = calendarDayNumber(year, month, day);
  scan.time = hour * HOUR + minute * MINUTE + second * SECOND + fraction;
  return true;
}

/** Both letters write `+02:00`. For UTC, `P` writes `+00:00` and `p` writes `Z`. */
function isWrittenBy(letter: 'P' | 'p', text: string, start: number, { offset }: Scan): boolean {
  return offset === 0 ? text.endsWith(letter === 'P' ? '+00:00' : 'Z') : text.length - start === 6;
}
