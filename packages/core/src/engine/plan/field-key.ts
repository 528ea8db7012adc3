import { nameOf, type Pattern, parsePattern, WILDCARD } from '../../values/path.js';

/** Begins the patterns inside a `Rule.lazy()`, and stands for the place that has that rule, however deep it lies. */
export const LAZY = '\0lazy';

/** Where a field lies in the data. */
export interface FieldKey {
  /** The whole key, as it would be written with dots. */
  readonly name: string;
  readonly pattern: Pattern;
  /** The dotted name that users see, where the pattern alone tells it. */
  readonly attribute: string | undefined;
  /** The end of that name, with its dot, where that is no wildcard. */
  readonly suffix: string | undefined;
  /** The map in which its parameters name other fields: the enclosing `Rule.object()`, or the top. */
  readonly scope: Pattern | undefined;
  /** The depth of the value within which `distinct` compares. */
  readonly rowsDepth: number;
}

/** The key of a place that no rule names. */
export function keyAt(pattern: Pattern, name = nameOf(pattern), scope?: Pattern, rowsDepth = 0): FieldKey {
  const isFixed = pattern[0] !== LAZY && !pattern.includes(WILDCARD);
  const last = pattern.at(-1);
  const suffix = last === WILDCARD ? undefined : `.${last}`;
  return { name, pattern, attribute: isFixed ? nameOf(pattern) : undefined, suffix, scope, rowsDepth };
}

/** The key of the whole input. */
export const TOP: FieldKey = /* @__PURE__ */ keyAt([], '', []);

/** The key of a field that is written relative to another. */
export function keyBelow(parent: FieldKey, name: string, scope: Pattern | undefined): FieldKey {
  const hasStrayStar = name.split(/(?<!\\)\./).some((segment) => segment !== '*' && /(?<!\\)\*/.test(segment));
  if (hasStrayStar) {
    throw new Error(
      `The field "${name}" has a * inside a key. A wildcard stands alone between dots; write \\* for a star.`,
    );
  }
  const below = parsePattern(name);
  const depth = parent.pattern.length;
  const rowsDepth = below.includes(WILDCARD) ? depth : parent.rowsDepth;
  return keyAt([...parent.pattern, ...below], depth === 0 ? name : `${parent.name}.${name}`, scope, rowsDepth);
}

/** A key as error messages quote it. */
export function quoted({ name }: FieldKey): string {
  return name === '' ? 'the whole input' : `the field "${name}"`;
}

/** How many segments two patterns have in common at their start. */
export function sharedDepth(first: Pattern, second: Pattern): number {
  let depth = 0;
  while (depth < first.length && first[depth] === second[depth]) depth++;
  return depth;
}

/** Whether two patterns can lead to one place, or one to a place below the other's. */
export function mayOverlap(first: Pattern, second: Pattern): boolean {
  return first.every((left, depth) => {
    const right = second[depth];
    return right === undefined || left === WILDCARD || right === WILDCARD || String(left) === String(right);
  });
}
