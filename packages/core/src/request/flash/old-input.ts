import {
  type Container,
  type DataMap,
  isContainer,
  isDense,
  isIndex,
  type Key,
  keysOf,
  valuesOf,
} from '../../values/containers.js';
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
  return new OldInputCopier(withheld).copyContainer(Object.fromEntries(fields), '') as DataMap;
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

/** Walks the input once. The path is one stack, so that a value costs the same at any depth. */
class OldInputCopier {
  readonly #withheld: readonly Pattern[];
  readonly #path: Key[] = [];
  /** The rows of a list repeat their names, and each is tested once. */
  readonly #secrets = new Map<string, boolean>();

  constructor(withheld: readonly Pattern[]) {
    this.#withheld = withheld;
  }

  /** `parentName` is the end of the nearest key above that is no index. A list that loses an item becomes a map. */
  copyContainer(container: Container, parentName: string): Container {
    if (isDense(container)) {
      const items = container.map((item, index) => this.#copyChild(index, item, parentName));
      return items.includes(undefined) ? withoutGaps([...items.entries()]) : items;
    }
    const map = container as DataMap;
    return withoutGaps(keysOf(map).map((key) => [key, this.#copyChild(key, map[key], parentName)]));
  }

  #copyChild(key: Key, value: unknown, parentName: string): unknown {
    const name = isIndex(key) ? undefined : String(key);
    if (name !== undefined && this.#isSecret(`${parentName}_${name}`)) return undefined;
    const depth = this.#path.length;
    const copy = this.#enter(key) ? this.#copyValue(value, name?.slice(-16) ?? parentName) : undefined;
    this.#path.length = depth;
    return copy;
  }

  #copyValue(value: unknown, parentName: string): unknown {
    if (typeof value === 'string') return this.#mayHoldWithheld() ? undefined : value;
    if (value === null || typeof value === 'number' || typeof value === 'boolean') return value;
    if (!isContainer(value) || this.#path.length >= MAX_DEPTH) return undefined;
    const copy = this.copyContainer(value, parentName);
    return Array.isArray(copy) || Object.keys(copy).length > 0 ? copy : undefined;
  }

  /** Goes down a key, whose dots are steps too, unless it is withheld. A name counts at any depth, as the built-in ones do. */
  #enter(key: Key): boolean {
    for (const step of String(key).split('.', MAX_DEPTH)) {
      this.#path.push(step);
      if (this.#withheld.some((pattern) => matchesPath(pattern, this.#path.slice(-pattern.length)))) return false;
    }
    return true;
  }

  /** Text above a withheld field may stand for it: as a list of one, or as JSON. */
  #mayHoldWithheld(): boolean {
    const path = this.#path;
    return this.#withheld.some((pattern) => pattern[0] !== WILDCARD && matchesPath(pattern.slice(0, path.length), path));
  }

  /** Each ancestor has had its own test. The nearest with a name matters by its last word, as in `cards.0.number`. */
  #isSecret(name: string): boolean {
    const known = this.#secrets.get(name);
    if (known !== undefined) return known;
    const isSecret = SECRET.test(name.replace(/(?<=[a-z])(?=[A-Z])|[^A-Za-z0-9]+/g, '_').toLowerCase());
    this.#secrets.set(name, isSecret);
    return isSecret;
  }
}

function withoutGaps(entries: readonly (readonly [Key, unknown])[]): DataMap {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
