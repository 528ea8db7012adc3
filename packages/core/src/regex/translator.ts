import { Captures } from './captures.js';
import { type CharacterClass, type Range, readClass } from './character-class.js';
import { bytesOf, writeClass, writeUnicodeClass } from './class-writer.js';
import { readCharacter } from './escapes.js';
import { type CharacterSet, shorthandSet } from './named-sets.js';
import { inexpressible, Scanner } from './scanner.js';

/** A PCRE pattern in JavaScript's terms. */
export interface Translation {
  readonly regExp: RegExp;
  /** Text beyond ASCII must be given to it as UTF-8 bytes, one in each character. */
  readonly needsBytes: boolean;
}

/** A translated part of a pattern. */
interface Piece {
  readonly source: string;
  readonly mayBeEmpty: boolean;
}

const COMMENT = /^\(\?#[^)]*\)/;
const COMMENT_OR_SPACE = /^(?:\(\?#[^)]*\)|[\t-\r \x85\u200e\u200f\u2028\u2029]|#[^\n]*)/;
const QUANTIFIER = /^(?:[*+?]|\{(\d+)(?:,\d*)?\})/;
const INLINE_FLAGS = '\\(\\?(\\^?)([imnsxJU]*)(?:-([imnsxJU]*))?';
const FLAG_SETTING = new RegExp(`^${INLINE_FLAGS}\\)`);
const FLAG_GROUP = new RegExp(`^${INLINE_FLAGS}:`);
const NAMED_GROUP = /^\(\?(?:P?<([^\W\d]\w*)>|'([^\W\d]\w*)')/;
const REFERENCE = /^(?:\\[gk]\{(-?\w+)\}|\\g(-?\d+)|\\k<(\w+)>|\\k'(\w+)'|\(\?P=(\w+)\)|\\([1-7](?!\d)|[89]\d*))/;
const NEWLINE: Range = [10, 10];

/**
 * Translates the text between a pattern's delimiters. Without the `u` flag, that text is in bytes.
 * Flags become explicit source, never JavaScript's flags, so that they can change in the middle of a pattern.
 */
export class Translator {
  readonly #scanner: Scanner;
  readonly #captures = new Captures();
  #flags: string;
  #looksBehind = false;
  #atomicGroups = 0;
  /** Repeats of what may be empty. The two engines leave those at different points, which shows only in captures. */
  #emptyRepeats = 0;
  #seesBytes = false;
  #needsCase = false;
  #hasCaselessReference = false;

  constructor(body: string, flags: string) {
    this.#scanner = new Scanner(body, flags.includes('u'));
    this.#flags = flags;
  }

  translate(): Translation {
    const { unicode } = this.#scanner;
    const anchored = this.#has('A');
    const source = this.#captures.dropUnused(this.#alternatives().source);
    if (this.#scanner.peek(/^\)/)) throw new SyntaxError('it has a ")" that closes nothing');
    if (this.#hasCaselessReference && this.#needsCase) {
      throw inexpressible('a reference that ignores case beside parts that respect it');
    }
    const flags = (this.#hasCaselessReference ? 'i' : '') + (unicode ? 'u' : '');
    return { regExp: new RegExp(anchored ? `^(?:${source})` : source, flags), needsBytes: !unicode && this.#seesBytes };
  }

  #alternatives(): Piece {
    const { certain } = this.#captures;
    const branches = [this.#sequence()];
    while (this.#scanner.take(/^\|/)) {
      this.#captures.certain = certain;
      branches.push(this.#sequence());
      this.#captures.certain = certain;
    }
    return { source: branches.map((it) => it.source).join('|'), mayBeEmpty: branches.some((it) => it.mayBeEmpty) };
  }

  #sequence(): Piece {
    const pieces: Piece[] = [];
    for (this.#skip(); !this.#scanner.peek(/^(?:[|)]|$)/); this.#skip()) {
      const setting = this.#scanner.take(FLAG_SETTING);
      if (setting) this.#setFlags(setting);
      else pieces.push(this.#assertion() ?? this.#repetition());
    }
    return { source: pieces.map((it) => it.source).join(''), mayBeEmpty: pieces.every((it) => it.mayBeEmpty) };
  }

  #assertion(): Piece | undefined {
    const written = this.#scanner.take(/^(?:[$^]|\\[AGzZbBK])/)?.[0];
    if (written === undefined) return undefined;
    if (written === '\\B') this.#seesBytes = true;
    return { source: writeAssertion(written, this.#has('m'), this.#scanner.unicode), mayBeEmpty: true };
  }

  #repetition(): Piece {
    const { certain } = this.#captures;
    const emptyRepeats = this.#emptyRepeats;
    const atom = this.#reference() ?? this.#group() ?? this.#character();
    this.#skip();
    const [quantifier, least] = this.#scanner.take(QUANTIFIER) ?? [];
    if (quantifier === undefined) return atom;

    const mayBeEmpty = atom.mayBeEmpty || quantifier === '*' || quantifier === '?' || Number(least) === 0;
    if (mayBeEmpty) this.#captures.certain = certain;
    if (atom.mayBeEmpty) this.#emptyRepeats++;
    const source = (/^\(\?<?[=!]/.test(atom.source) ? `(?:${atom.source})` : atom.source) + quantifier;
    this.#skip();
    const manner = this.#scanner.take(/^[?+]/)?.[0];
    if (manner === '+') return { source: this.#atomic(source, emptyRepeats), mayBeEmpty };
    return { source: (manner === '?') === this.#has('U') ? source : `${source}?`, mayBeEmpty };
  }

  #reference(): Piece | undefined {
    const match = this.#scanner.take(REFERENCE) ?? this.#takeLongReference();
    if (!match) return undefined;
    if (this.#looksBehind) throw inexpressible('a reference inside a look-behind');
    if (this.#has('i')) this.#hasCaselessReference = true;
    else this.#needsCase = true;
    return { source: this.#captures.refer(match.slice(1).join('')), mayBeEmpty: true };
  }

  /** `\12` is a reference after twelve groups, and an octal character before. */
  #takeLongReference(): RegExpExecArray | undefined {
    const digits = /^\\([1-9]\d+)/;
    return Number(this.#scanner.peek(digits)?.[1]) <= this.#captures.count ? this.#scanner.take(digits) : undefined;
  }

  #group(): Piece | undefined {
    if (!this.#scanner.peek(/^\(/)) return undefined;
    const lookaround = this.#scanner.take(/^\(\?<?[=!]/)?.[0];
    if (lookaround) return this.#lookaround(lookaround);
    const emptyRepeats = this.#emptyRepeats;
    if (this.#scanner.take(/^\(\?>/)) {
      const { source, mayBeEmpty } = this.#groupBody();
      return { source: this.#atomic(source, emptyRepeats), mayBeEmpty };
    }
    const setting = this.#scanner.take(FLAG_GROUP);
    const name = setting ? undefined : this.#scanner.take(NAMED_GROUP)?.slice(1).join('');
    if (!setting && !name && !this.#scanner.take(/^\((?![?*])/)) {
      throw inexpressible(`a group that starts with "${this.#scanner.peek(/^.{2,3}/s)?.[0]}"`);
    }
    const number = setting || (!name && this.#has('n')) ? undefined : this.#captures.open(name);
    const { source, mayBeEmpty } = this.#groupBody(setting);
    if (number === undefined) return { source: `(?:${source})`, mayBeEmpty };
    if (emptyRepeats === this.#emptyRepeats) this.#captures.certain = [...this.#captures.certain, number];
    return { source: `(?<g${number}>${source})`, mayBeEmpty };
  }

  #lookaround(opening: string): Piece {
    const { certain } = this.#captures;
    const emptyRepeats = this.#emptyRepeats;
    const outer = this.#looksBehind;
    this.#looksBehind = opening.includes('<');
    const { source } = this.#groupBody();
    if (opening !== '(?=' || emptyRepeats !== this.#emptyRepeats) this.#captures.certain = certain;
    // A negative test can hold between two bytes of one character.
    if (opening.endsWith('!')) this.#seesBytes = true;
    this.#looksBehind = outer;
    return { source: `${opening}${source})`, mayBeEmpty: true };
  }

  #groupBody(setting?: RegExpExecArray): Piece {
    const outer = this.#flags;
    if (setting) this.#setFlags(setting);
    const body = this.#alternatives();
    this.#scanner.next('a ")"');
    this.#flags = outer;
    return body;
  }

  /** A look-ahead gives nothing back, and the reference consumes what it found. */
  #atomic(source: string, emptyRepeatsBefore: number): string {
    if (this.#looksBehind) throw inexpressible('an atomic group or possessive quantifier inside a look-behind');
    if (this.#emptyRepeats > emptyRepeatsBefore) throw inexpressible('an atomic repeat of something that may be empty');
    const name = `a${++this.#atomicGroups}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  #character(): Piece {
    const scanner = this.#scanner;
    if (scanner.peek(QUANTIFIER)) throw new SyntaxError('it has a quantifier with nothing to repeat');
    if (scanner.peek(/^\{,\d+\}/)) throw new SyntaxError('PHP versions disagree about {,n}; write {0,n} or \\{,n}');
    if (scanner.peek(/^\\g[<']/)) throw inexpressible('a call of a group');
    if (!scanner.take(/^\\R/)) return { source: this.#write(this.#readClass()), mayBeEmpty: false };
    const vertical = this.#write(classOf(shorthandSet('v', scanner.unicode)));
    return { source: `(?:\\r\\n|(?!\\r\\n)${vertical})`, mayBeEmpty: false };
  }

  #readClass(): CharacterClass {
    const scanner = this.#scanner;
    if (scanner.take(/^\\N(?!\{\D)/)) return { items: [NEWLINE], negated: true };
    if (scanner.take(/^\./)) return { items: this.#has('s') ? [] : [NEWLINE], negated: true };
    if (scanner.take(/^\[/)) return readClass(scanner, this.#has('i'));
    return classOf(readCharacter(scanner, 'a character'));
  }

  #write(characterClass: CharacterClass): string {
    const caseless = this.#has('i');
    if (!caseless || /\\p\{L[ult]\}/.test(writeClass(characterClass))) this.#needsCase = true;
    if (this.#scanner.unicode) return writeUnicodeClass(characterClass, caseless);
    const bytes = bytesOf(characterClass, caseless);
    if (bytes.some(([, last]) => last > 0x7f)) this.#seesBytes = true;
    return writeClass({ items: bytes, negated: false });
  }

  #setFlags([, reset, on = '', off = '']: RegExpExecArray): void {
    if (on.includes('xx')) throw inexpressible('the xx flag');
    const kept = reset ? this.#flags.replace(/[imnsx]/g, '') : this.#flags;
    this.#flags = (kept + on).replace(new RegExp(`[${off}]`, 'g'), '');
  }

  #has(flag: string): boolean {
    return this.#flags.includes(flag);
  }

  #skip(): void {
    this.#scanner.skip(this.#has('x') ? COMMENT_OR_SPACE : COMMENT);
  }
}

function classOf(member: number | CharacterSet): CharacterClass {
  return { items: [typeof member === 'number' ? [member, member] : member], negated: false };
}

function writeAssertion(written: string, multiline: boolean, unicode: boolean): string {
  if (written === '^') return multiline ? '(?:^|(?<=\\n)(?!$))' : '^';
  if (written === '$') return multiline ? '(?=\\n|$)' : '$';
  if (written === '\\A' || written === '\\G') return '^';
  if (written === '\\z') return '$';
  if (written === '\\Z') return '(?=\\n?$)';
  // `\K` moves the start of the reported match, which a rule never looks at.
  if (written === '\\K') return '';
  if (!unicode) return written;
  const word = `[${shorthandSet('w', true).members}]`;
  const [afterWord, afterOther] = written === '\\b' ? ['!', '='] : ['=', '!'];
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}
