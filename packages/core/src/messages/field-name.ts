import { isIndex, isMap, type Key } from '../values/containers.js';
import { nameOf, type Pattern, WILDCARD } from '../values/path.js';
import { toSnakeCase } from '../values/text.js';
import type { Language } from './language.js';
import { fillTemplate } from './template.js';

/** What is known about the fields on the way to a place. */
export interface NameSource {
  readonly language: Language;
  /** The name that the app gives a field. */
  givenName(name: string): string | undefined;
  /** The text of `:position` and its kin for a place. */
  position(path: Pattern, placeholder: string): string | undefined;
  /** The input at a place, if there is any. */
  read(path: Pattern): unknown;
  /** A key, cut to the length that a message may repeat. */
  shorten(key: string): string;
}

/** One level of a name. Only the words of a `field` take in those of the field inside it: "address zip code". */
interface Part {
  readonly kind: 'field' | 'entry' | 'closed';
  readonly text: string;
}

/** Before a capital that follows a small letter, and before the last capital of `HTMLBody`, but not of `IDs`. */
const WORD_BREAK = /(?=\p{Lu})(?<=\p{Ll}\d*)|(?<=[\p{Lu}\d])(?=\p{Lu}(?!s(?!\p{Ll}))\p{Ll})|[\s_]+/u;

/** Where no input tells a list from a map, a greater number is taken for a key, as in `totals.2026`. */
const MAX_GUESSED_INDEX = 99;

/** A key as Laravel words it for `:attribute`: `first_name` and `firstName` as "first name". */
export function toLaravelWords(name: string): string {
  const joined = name.replace(/\s+(.?)/g, (_, letter: string) => letter.toUpperCase());
  return toSnakeCase(joined).replaceAll('_', ' ');
}

/**
 * A place as shipped sentences name it: `items.0.unitPrice` is "unit price in entry 1 of items".
 * `pattern` is the rule's key, whose wildcards tell the client's keys from the names of fields.
 */
export function nameInWords(path: Pattern, pattern: Pattern, source: NameSource): string {
  const parts: Part[] = [];
  for (let depth = 0; depth < path.length; depth++) {
    const key = path[depth] as Pattern[number];
    const isMapKey = path.length > 1 && (pattern[depth] === WILDCARD || isIndex(String(key)));
    if (key !== WILDCARD) addLevel(parts, path.slice(0, depth + 1), isMapKey, source);
    else if (depth === path.length - 1)
      parts.push({ kind: 'entry', text: source.language.translate('field_names.any') });
    else if (parts.length > 0) parts.push({ ...(parts.pop() as Part), kind: 'closed' });
  }
  return parts.reduce((parent, { text: name }, index) => {
    const key = parts[index - 1]?.kind === 'entry' ? 'field_names.in_entry' : 'field_names.in_list';
    return index === 0 ? name : source.language.translate(key, { name, parent });
  }, '');
}

function addLevel(parts: Part[], path: Pattern, isMapKey: boolean, source: NameSource): void {
  const { language } = source;
  const key = path.at(-1) as Key;
  const position = isPosition(path, source) ? Number(key) + 1 : undefined;
  const shown = position ?? source.shorten(String(key));
  const isEntry = position !== undefined || isMapKey;
  const given = source.givenName(nameOf(path));
  // A given name stands for the fields around it too, but only one with a position tells which entry they are in.
  const parent = (given !== undefined || !isEntry) && parts.at(-1)?.kind === 'field' ? parts.pop() : undefined;

  if (given !== undefined) {
    const text = fillTemplate(given, (placeholder) => source.position(path, placeholder));
    const isForEveryEntry = isEntry && given === source.givenName(nameOf([...path.slice(0, -1), WILDCARD]));
    if (text !== given) parts.splice(0, parts.length, { kind: 'closed', text });
    else parts.push({ kind: isEntry ? 'closed' : 'field', text: isForEveryEntry ? `${text} ${shown}` : text });
  } else if (isEntry) {
    parts.push({
      kind: 'entry',
      text: language.translate(position ? 'field_names.position' : 'field_names.key', { key: shown }),
    });
  } else {
    const name = toWords(String(shown));
    const text = parent ? language.translate('field_names.in_group', { name, parent: parent.text }) : name;
    parts.push({ kind: 'field', text });
  }
}

/** Whether a path ends in a list's index. A form's list may arrive as a map, but a map without `0` holds IDs or years. */
function isPosition(path: Pattern, source: NameSource): boolean {
  const key = path.at(-1) as Key;
  if (typeof key === 'number' || key === '0') return true;
  if (!isIndex(key)) return false;
  const parent = source.read(path.slice(0, -1));
  return isMap(parent) ? Object.hasOwn(parent, 0) : Array.isArray(parent) || Number(key) <= MAX_GUESSED_INDEX;
}

/** `zip_code` as "zip code", and `userID` as "user ID". */
function toWords(key: string): string {
  if (/^[a-z]+$/.test(key)) return key;
  const words = key.split(WORD_BREAK).filter(Boolean).join(' ');
  return words.replace(/[\p{L}\d]+/gu, (word) => (/\p{Lu}{2}/u.test(word) ? word : word.toLowerCase())) || key;
}
