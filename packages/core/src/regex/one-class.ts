/** `^[a-z0-9_]{3,20}$`, `^\d+$` and the like, as for a user name or a postal code. */
const ONE_CLASS = /^\^(\[(?:\\.|[^\\\]])*\]|\\[dw])(?:(\+)|\*|\{(\d+)(,?)(\d*)\})\$$/;

/** On longer text, the regular expression makes up for the cost of calling it. */
const MAX_LENGTH = 32;

/**
 * For a pattern that only repeats one class of characters, a test that takes half its time on short ASCII text.
 * `false` decides nothing.
 */
export function oneClassTest({ source, flags }: RegExp): ((text: string) => boolean) | undefined {
  const match = flags.includes('v') ? null : ONE_CLASS.exec(source);
  if (!match) return undefined;
  const [, characters, plus, least = plus ? '1' : '0', comma, most] = match;
  const min = Number(least);
  const max = Math.min(comma === '' ? min : Number(most || Infinity), MAX_LENGTH);
  const one = new RegExp(characters as string, flags);
  const isInClass = Uint8Array.from({ length: 128 }, (_, code) => (one.test(String.fromCharCode(code)) ? 1 : 0));

  return (text) => {
    if (text.length < min || text.length > max) return false;
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index);
      if (code > 127 || isInClass[code] === 0) return false;
    }
    return true;
  };
}
