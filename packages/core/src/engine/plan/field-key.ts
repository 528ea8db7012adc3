import { nameOf, type Pattern, parsePattern, WILDCARD } from '../../values/path.js';
import type { FlatRules, Nesting } from '../parse/flatten.js';
import { SELF } from '../parse/snapshot.js';

/** What a composed rule demands of the data before one of its fields is validated. */
export interface Guard {
  /** The value at this depth of the field's path must be a map. */
  readonly depth: number;
  /** In a union, that map's field `tag` must also have this value. */
  readonly tag?: string;
  readonly value?: string;
}

/** Where a field lies in the data. */
export interface FieldKey {
  /** The whole key, as it would be written with dots. */
  readonly name: string;
  readonly pattern: Pattern;
  /** The pattern of the container that holds the field. */
  readonly parentPattern: Pattern;
  /** The dotted name that users see. */
  readonly attribute: string;
  /** How many wildcards the pattern has. */
  readonly wildcards: number;
  /** The map in which its parameters name other fields, if it stands in a `Rule.object` or `Rule.union`. */
  readonly scope: Pattern | undefined;
  /** The outermost first. */
  readonly guards: readonly Guard[];
}

/** The key of a place in the data that has no rules. */
export function keyAt(pattern: Pattern): FieldKey {
  return createKey(nameOf(pattern), pattern, undefined, []);
}

const ROOT = keyAt([]);

/** The keys of some fields. They lie below `base`, which is the top of the data except in `Rule.forEach`. */
export function readFieldKeys({ names, nesting }: FlatRules, base = ROOT): FieldKey[] {
  // An item of `Rule.forEach` is there already, so the guards above it hold.
  // A leading `/` in a parameter means the top, unless fields there have such names themselves.
  const scope = base.scope ?? (names.some((name) => name.startsWith('/')) ? undefined : []);
  const top = { ...base, scope, guards: [] };
  const keys: FieldKey[] = [];
  names.forEach((name, index) => {
    const nested = nesting?.[index];
    keys.push(keyBelow(nested?.parent === undefined ? top : (keys[nested.parent] as FieldKey), name, nested));
  });
  return keys;
}

function keyBelow(parent: FieldKey, name: string, nesting: Nesting | undefined): FieldKey {
  if (name === SELF) return parent;
  const depth = parent.pattern.length;
  const wholeName = depth === 0 ? name : `${parent.name}.${name}`;
  const pattern = [...parent.pattern, ...patternOf(name)];
  if (!nesting || nesting.isList) return createKey(wholeName, pattern, parent.scope, parent.guards);

  // Input that is no map still needs the tag of a union that is the whole set, so the top has no guard of its own.
  const guards = [...(depth > 0 ? [{ depth }] : []), ...nesting.tags.map(([tag, value]) => ({ depth, tag, value }))];
  return createKey(wholeName, pattern, parent.pattern, [...parent.guards, ...guards]);
}

function createKey(name: string, pattern: Pattern, scope: Pattern | undefined, guards: readonly Guard[]): FieldKey {
  const wildcards = pattern.filter((segment) => segment === WILDCARD).length;
  return { name, pattern, parentPattern: pattern.slice(0, -1), attribute: nameOf(pattern), wildcards, scope, guards };
}

function patternOf(name: string): Pattern {
  const hasStrayStar = name.split(/(?<!\\)\./).some((segment) => segment !== '*' && /(?<!\\)\*/.test(segment));
  if (!hasStrayStar) return parsePattern(name);
  throw new Error(
    `The field "${name}" has a * inside a key. A wildcard stands alone between dots; write \\* for a star.`,
  );
}
