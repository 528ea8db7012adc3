import { type DataMap, isContainer, isDense, isIndex, type Key, keysOf, valuesOf } from '../../values/containers.js';
import { mapOf } from '../../values/copy-map.js';
import { matchesPath, type Pattern, parsePattern, WILDCARD } from '../../values/path.js';

/** Matched against a field's whole path in snake case, so that `card.number` and `cardNumber` count too. */
const SECRET = new RegExp(
  [
    'pass_?(?:word|wd|phrase|code)|token|credential|[cx]srf|secret(?!ar)|credit_?card',
    '(?:api|access|private)_?key|(?:cards?|cc|security)_?(?:number|num|no(?![a-z]))|(?:security|recovery|backup|mfa|2fa|two_?factor)_?(?:code|answer)',
    '(?<![a-z])(?:pass|pwd?|pin|t?otp|cvv|cvc|csc|ssn|iban|jwt|authorization)(?![a-z])',
  ].join('|'),
);

/** No form nests deeper, and a session store must be able to serialise what it is given. */
const MAX_DEPTH = 32;

/** Far more than a form has. Each list and map counts as a value too. */
const MAX_VALUES = 10_000;

/**
 * The input that a form may show again: plain JSON without files, secrets or the fields of `dontFlash`. A field that
 * would take it past the limit is left out whole, and given to `onLeftOut`.
 */
export function toOldInput(input: DataMap, dontFlash: readonly string[], onLeftOut?: (field: string) => void): DataMap {
  const fields: [string, unknown][] = [];
  let room = MAX_VALUES;
  for (const key of Object.keys(input)) {
    const left = roomAfter(input[key], room, MAX_DEPTH);
    if (left < 0) {
      onLeftOut?.(key);
    } else {
      room = left;
      fields.push([key, input[key]]);
    }
  }
  const withheld = dontFlash.map((name) => parsePattern(name.replaceAll('\\.', '.')));
  return (copyOf(Object.fromEntries(fields), [], '', withheld) ?? {}) as DataMap;
}

/** Counts a value down from the room, and stops once that is negative. */
function roomAfter(value: unknown, room: number, levels: number): number {
  let left = room - 1;
  if (levels === 0 || !isContainer(value)) return left;
  for (const child of valuesOf(value)) {
    if (left < 0) break;
    left = roomAfter(child, left, levels - 1);
  }
  return left;
}

/** `parentName` is the end of the nearest key above that is no index. A list that loses an item becomes a map. */
function copyOf(value: unknown, path: string[], parentName: string, withheld: readonly Pattern[]): unknown {
  if (typeof value === 'string') {
    return withheld.some((pattern) => leadsTo(pattern, path)) || isJsonWithSecret(value, withheld) ? undefined : value;
  }
  if (value === null || typeof value === 'number' || typeof value === 'boolean') return value;
  if (!isContainer(value) || path.length >= MAX_DEPTH) return undefined;
  const entries = keysOf(value).flatMap((key): [Key, unknown][] => {
    const name = isIndex(key) ? undefined : String(key);
    if (key === '__proto__' || (name !== undefined && isSecret(`${parentName}_${name}`))) return [];
    const below = [...path];
    // The dots in a key are steps too. A withheld name counts at any depth, as the built-in ones do.
    for (const step of String(key).split('.', MAX_DEPTH)) {
      below.push(step);
      if (withheld.some((pattern) => matchesPath(pattern, below.slice(-pattern.length)))) return [];
    }
    const copy = copyOf((value as DataMap)[key], below, name?.slice(-16) ?? parentName, withheld);
    return copy === undefined ? [] : [[key, copy]];
  });
  if (isDense(value) && entries.length === value.length) return entries.map(([, item]) => item);
  return entries.length > 0 ? mapOf(entries) : undefined;
}

/** Text above a withheld field may stand for it: as a list of one, or as JSON. */
function leadsTo(pattern: Pattern, path: readonly string[]): boolean {
  const above = pattern.slice(0, path.length);
  return above.some((segment) => segment !== WILDCARD) && matchesPath(above, path);
}

/** JSON in a form's field need not be well-formed, since that may be why the form failed. */
function isJsonWithSecret(text: string, withheld: readonly Pattern[]): boolean {
  const names = /^[\s[]*\{/.test(text) ? (text.match(/(?<=")[^"]{1,100}(?="\s*:)/g) ?? []) : [];
  const isWithheld = (name: string): boolean => withheld.some((pattern) => pattern.length === 1 && pattern[0] === name);
  return names.some((name, index) => isSecret(`${names[index - 1] ?? ''}_${name}`) || isWithheld(name));
}

/** Each ancestor has had its own test. The nearest with a name matters by its last word, as in `cards.0.number`. */
function isSecret(name: string): boolean {
  return SECRET.test(name.replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+/g, '_').toLowerCase());
}
