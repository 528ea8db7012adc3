import { unlessThrown } from '../values/unless-thrown.js';

/** Some characters, or all but those. `members` is the inside of a JavaScript class under the `u` flag. */
export interface CharacterSet {
  readonly members: string;
  readonly negated: boolean;
}

const HORIZONTAL = '\\t \\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000';
const VERTICAL = '\\n-\\r\\x85\\u2028\\u2029';
const ALPHANUMERIC = '\\p{L}\\p{N}';
const WORD = `${ALPHANUMERIC}_`;
const VISIBLE = '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Cf}';

type Meanings = readonly [bytes: string, unicode?: string];

/** PHP's `u` flag also makes these classes cover every script. */
const POSIX: ReadonlyMap<string, Meanings> = new Map<string, Meanings>([
  ['alnum', ['A-Za-z0-9', ALPHANUMERIC]],
  ['alpha', ['A-Za-z', '\\p{L}']],
  ['ascii', ['\\x00-\\x7f']],
  ['blank', ['\\t ', HORIZONTAL]],
  ['cntrl', ['\\x00-\\x1f\\x7f', '\\p{Cc}']],
  ['digit', ['0-9', '\\p{Nd}']],
  ['graph', ['!-~', VISIBLE]],
  ['lower', ['a-z', '\\p{Ll}']],
  ['print', [' -~', `${VISIBLE}\\p{Zs}`]],
  ['punct', ['!-/:-@\\[-`{-~', '\\p{P}$+<=>\\^`|~']],
  ['space', ['\\t-\\r ', HORIZONTAL + VERTICAL]],
  ['upper', ['A-Z', '\\p{Lu}']],
  ['word', ['\\w', WORD]],
  ['xdigit', ['0-9A-Fa-f']],
]);

const SHORTHANDS: Readonly<Record<string, string>> = { d: 'digit', s: 'space', w: 'word' };

const PCRE_PROPERTIES: ReadonlyMap<string, string> = new Map([
  ['any', '\\p{Any}'],
  ['l&', '\\p{LC}'],
  ['lc', '\\p{LC}'],
  ['xan', ALPHANUMERIC],
  ['xsp', HORIZONTAL + VERTICAL],
  ['xps', HORIZONTAL + VERTICAL],
  ['xwd', WORD],
]);

/** The members of `[:name:]`. */
export function posixMembers(name: string, unicode: boolean): string {
  const meanings = POSIX.get(name);
  if (!meanings) throw new SyntaxError(`[:${name}:] is not a POSIX class`);
  return (unicode && meanings[1]) || meanings[0];
}

/** What `\d`, `\s`, `\w`, `\h` and `\v` stand for; in capitals they stand for everything else. */
export function shorthandSet(letter: string, unicode: boolean): CharacterSet {
  const lower = letter.toLowerCase();
  const posix = SHORTHANDS[lower];
  const members = posix ? posixMembers(posix, unicode) : lower === 'h' ? HORIZONTAL : VERTICAL;
  return { members, negated: letter !== lower };
}

/** The members of `\p{name}`. As in PCRE, a bare script also covers the characters that it shares with others. */
export function propertyMembers(name: string): string {
  const own = PCRE_PROPERTIES.get(name.toLowerCase());
  if (own) return own;
  const [, key, value = ''] = /^(?:(sc|script|scx|script_extensions)[:=])?([\w -]+)$/i.exec(name) ?? [];
  const prefixes = key === undefined ? ['', 'scx='] : [/x/i.test(key) ? 'scx=' : 'sc='];
  const property = prefixes
    .flatMap((prefix) => spellingsOf(value).map((spelling) => prefix + spelling))
    .find((candidate) => unlessThrown('SyntaxError', () => new RegExp(`\\p{${candidate}}`, 'u')));
  if (property === undefined) throw new SyntaxError(`\\p{${name}} is not a Unicode property that JavaScript knows`);
  if (!property.startsWith('scx=')) return `\\p{${property}}`;
  return `\\p{${property}}\\p{${property.replace('scx', 'sc')}}`;
}

/** PCRE ignores case and separators in a name, and JavaScript does not. */
function spellingsOf(name: string): string[] {
  const words = name.trim().split(/[ _-]+|(?<=[a-z])(?=[A-Z])/);
  const titled = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase());
  return [name, titled.join('_'), titled.join(''), name.toUpperCase()];
}
