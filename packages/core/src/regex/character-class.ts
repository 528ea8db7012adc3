import { readCharacter } from './escapes.js';
import { type CharacterSet, posixMembers } from './named-sets.js';
import type { Scanner } from './scanner.js';

/** The first and last code of a run of characters. */
export type Range = readonly [first: number, last: number];

/** Whatever matches one character. Ignoring case widens its ranges but not its named sets, as in PCRE. */
export interface CharacterClass {
  readonly items: readonly (Range | CharacterSet)[];
  readonly negated: boolean;
}

/** Reads a class after its `[`. */
export function readClass(scanner: Scanner, caseless: boolean): CharacterClass {
  if (scanner.peek(/^([:.=])[^\]]*\1\]/)) throw new SyntaxError('a POSIX class belongs inside a class: [[:alpha:]]');
  scanner.skip();
  const negated = scanner.take(/^\^/) !== undefined;
  const items: (Range | CharacterSet)[] = [];
  // A `]` in the first place is an ordinary member.
  do items.push(readItem(scanner, caseless));
  while (!scanner.take(/^\]/));
  return { items, negated };
}

function readItem(scanner: Scanner, caseless: boolean): Range | CharacterSet {
  const first = readMember(scanner, caseless);
  if (!scanner.take(/^-(?!(?:\\E|\\Q\\E)*\])/)) return typeof first === 'number' ? [first, first] : first;
  const last = readMember(scanner, caseless);
  if (typeof first === 'number' && typeof last === 'number' && first <= last) return [first, last];
  throw new SyntaxError('a range must run from one character up to another; write \\- for a hyphen');
}

function readMember(scanner: Scanner, caseless: boolean): number | CharacterSet {
  scanner.skip();
  const member = readPosixClass(scanner, caseless) ?? readCharacter(scanner, 'a "]"');
  scanner.skip();
  return member;
}

function readPosixClass(scanner: Scanner, caseless: boolean): CharacterSet | undefined {
  const [whole, mark, caret, name = ''] = scanner.take(/^\[([:.=])(\^?)([^[\]]*)\1\]/) ?? [];
  if (whole === undefined) return undefined;
  if (mark !== ':') throw new SyntaxError(`PCRE has no collating elements such as ${whole}`);
  const coversBothCases = caseless && !scanner.unicode && (name === 'upper' || name === 'lower');
  return { members: posixMembers(coversBothCases ? 'alpha' : name, scanner.unicode), negated: caret === '^' };
}
