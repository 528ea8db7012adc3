import { type CharacterSet, propertyMembers, shorthandSet } from './named-sets.js';
import { inexpressible, type Scanner } from './scanner.js';

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

/** Reads a character or an escape, which stands for one character (given as its code) or for a set. */
export function readCharacter(scanner: Scanner, missing: string): number | CharacterSet {
  const character = scanner.next(missing);
  if (character !== '\\') return character.codePointAt(0) as number;

  const shorthand = scanner.take(/^[dswhv]/i);
  if (shorthand) return shorthandSet(shorthand[0], scanner.unicode);

  const property = scanner.take(/^(p)(?:\{(\^?)([^}]*)\}|([a-z]))/i);
  if (property) {
    const [, letter, caret, braced, bare = ''] = property;
    return { members: propertyMembers(braced ?? bare), negated: (letter === 'P') !== (caret === '^') };
  }

  const code = readCode(scanner);
  if (code === undefined) return readEscapedCharacter(scanner);
  if (code > 0xff && !scanner.unicode) throw new SyntaxError('a character above \\xff needs the u flag');
  if (code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) {
    throw new SyntaxError(`\\x{${code.toString(16)}} is not a character`);
  }
  return code;
}

function readCode(scanner: Scanner): number | undefined {
  const hex = scanner.take(/^(?:(?:x\{|N\{U\+)([\da-fA-F]+)\}|x(?!\{)([\da-fA-F]{0,2}))/);
  if (hex) return Number.parseInt(hex[1] || hex[2] || '0', 16);
  const octal = scanner.take(/^(?:o\{([0-7]+)\}|[0-7]{1,3})/);
  if (octal) return Number.parseInt(octal[1] ?? octal[0], 8);
  const control = scanner.take(/^c[ -~]/);
  return control && control[0].toUpperCase().charCodeAt(1) ^ 0x40;
}

function readEscapedCharacter(scanner: Scanner): number {
  const character = scanner.next('a character after the backslash');
  if (!/[a-zA-Z]/.test(character)) return character.codePointAt(0) as number;
  const control = CONTROLS[character];
  if (control !== undefined) return control;
  if (character === 'X' || character === 'C') throw inexpressible(`\\${character}`);
  if (character === 'u') throw new SyntaxError('PCRE has no \\u; write \\x{…}');
  throw new SyntaxError(`\\${character} is incomplete, or has no meaning where it stands`);
}
