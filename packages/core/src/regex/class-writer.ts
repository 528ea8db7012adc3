import type { CharacterClass, Range } from './character-class.js';
import type { CharacterSet } from './named-sets.js';

const LAST_CASED = 0x1e943;
const ASCII_LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BYTES = String.fromCharCode(...Array(256).keys());
let casedLetters: string | undefined;

/**
 * A class as JavaScript source that matches one code point. Both cases are spelt out, because the `i` flag
 * cannot be turned on for a part of a pattern, and would widen `\p{Lu}` too.
 */
export function writeUnicodeClass(characterClass: CharacterClass, caseless: boolean): string {
  if (!caseless) return writeClass(characterClass);
  casedLetters ??= listCasedLetters();
  return writeClass(withOtherCases(characterClass, casedLetters));
}

/** The bytes that a class matches. Only ASCII letters have a case there. */
export function bytesOf(characterClass: CharacterClass, caseless: boolean): readonly Range[] {
  return rangesMatching(writeClass(caseless ? withOtherCases(characterClass, ASCII_LETTERS) : characterClass), BYTES);
}

/** A class as JavaScript source, without regard to case. */
export function writeClass({ items, negated }: CharacterClass): string {
  const [only] = items;
  if (only && items.length === 1) {
    if (!isRange(only)) return writeSet({ members: only.members, negated: only.negated !== negated });
    if (only[0] === only[1] && !negated) return writeCharacter(only[0]);
  }
  const complements = items.filter((item) => !isRange(item) && item.negated) as CharacterSet[];
  const members = items.map((item) => (isRange(item) ? writeRange(item) : item.negated ? '' : item.members)).join('');
  if (complements.length === 0) return writeSet({ members, negated });
  // A look-ahead is never re-entered, so sets that overlap cause no backtracking.
  return `(?:(?${negated ? '!' : '='}[${members}]|${complements.map(writeSet).join('|')})[^])`;
}

function withOtherCases({ items, negated }: CharacterClass, letters: string): CharacterClass {
  const written = `[${items.filter(isRange).map(writeRange).join('')}]`;
  const others = letters.replace(new RegExp(written, 'gu'), '');
  return { items: [...items, ...rangesMatching(written, others, 'i')], negated };
}

/** The characters among `candidates`, which are in order, that some source matches. */
function rangesMatching(source: string, candidates: string, flags = ''): Range[] {
  const ranges: [number, number][] = [];
  for (const character of candidates.match(new RegExp(source, `gu${flags}`)) ?? []) {
    const code = character.codePointAt(0) as number;
    const last = ranges.at(-1);
    if (last?.[1] === code - 1) last[1] = code;
    else ranges.push([code, code]);
  }
  return ranges;
}

function listCasedLetters(): string {
  let letters = '';
  for (let code = 0; code <= LAST_CASED; code++) {
    const character = String.fromCodePoint(code);
    if (/\p{Changes_When_Casemapped}/u.test(character)) letters += character;
  }
  return letters;
}

function isRange(item: Range | CharacterSet): item is Range {
  return Array.isArray(item);
}

function writeSet({ members, negated }: CharacterSet): string {
  return `[${negated ? '^' : ''}${members}]`;
}

function writeRange([first, last]: Range): string {
  return first === last ? writeCharacter(first) : `${writeCharacter(first)}-${writeCharacter(last)}`;
}

/** One spelling that is right inside and outside a class, with and without the `u` flag. */
function writeCharacter(code: number): string {
  if (code > 0xff) return `\\u{${code.toString(16)}}`;
  const character = String.fromCharCode(code);
  if (/[$()*+./?[\\\]^{|}]/.test(character)) return `\\${character}`;
  return /[ -,.-~]/.test(character) ? character : `\\x${code.toString(16).padStart(2, '0')}`;
}
