/** Reads a pattern from left to right. */
export class Scanner {
  /** Whether characters are code points, as under the `u` flag, or bytes. */
  readonly unicode: boolean;
  #rest: string;

  constructor(text: string, unicode: boolean) {
    this.#rest = text;
    this.unicode = unicode;
  }

  /** What a pattern that starts with `^` matches here, if it does. */
  peek(pattern: RegExp): RegExpExecArray | undefined {
    return pattern.exec(this.#rest) ?? undefined;
  }

  /** Like `peek`, and moves past the match. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    if (match) this.#rest = this.#rest.slice(match[0].length);
    return match;
  }

  /** Reads one character. At the end it throws, naming what is `missing`. */
  next(missing: string): string {
    const character = this.take(/^./su)?.[0];
    if (character !== undefined) return character;
    throw new SyntaxError(`it ends where it needs ${missing}`);
  }

  /** Passes over what `ignored` matches, and rewrites `\Q…\E` here as escapes, so that no reader has to know it. */
  skip(ignored?: RegExp): void {
    for (;;) {
      const quoted = this.take(/^(?:\\E|\\Q(.*?)(?:\\E|$))/s);
      if (quoted) this.#rest = (quoted[1] ?? '').replace(/./gsu, toEscape) + this.#rest;
      else if (!ignored || !this.take(ignored)) return;
    }
  }
}

function toEscape(character: string): string {
  return `\\x{${character.codePointAt(0)?.toString(16)}}`;
}

/** The error for valid PCRE that has no equal in JavaScript. */
export function inexpressible(what: string): SyntaxError {
  return new SyntaxError(`JavaScript cannot express ${what}; rewrite the pattern, or use a closure`);
}
