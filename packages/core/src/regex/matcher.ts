/** A pattern that is ready to use. */
export interface Matcher {
  /** Whether it matches somewhere in a text; `undefined` where the text is too long for the engine to tell. */
  test(text: string): boolean | undefined;
  /** The same pattern for JSON Schema, which reads it with the `u` flag alone, if it means the same there. */
  readonly portableSource: string | undefined;
}

/** What may mean something else once the `u` flag is added. Most of it would match half of an emoji before. */
const CHANGED_BY_UNICODE = /\\[DSWBpPu]|\[\^|\(\?<?!|(?<!\\)(?:\\\\)*\.|[^ -~]/;

/** Uses a copy of a `RegExp` that keeps no position between calls. A sticky one matches only at the start. */
export function matcherForRegExp({ source, flags, sticky }: RegExp): Matcher {
  const regExp = new RegExp(sticky ? `(?<![\\s\\S])(?:${source})` : source, flags.replace(/[dgy]/g, ''));
  return {
    test: testOf(regExp),
    portableSource: isPortable(regExp) ? regExp.source : undefined,
  };
}

/** The test for a `RegExp` that keeps no position. `encode` gives the text in the form that it reads. */
export function testOf(regExp: RegExp, encode?: (text: string) => string): Matcher['test'] {
  return (text) => {
    try {
      return regExp.test(encode ? encode(text) : text);
    } catch (error) {
      // The engine ran out of stack. V8 and Safari call that a RangeError, and Firefox an InternalError.
      if (error instanceof TypeError) throw error;
      return undefined;
    }
  };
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
