import type { Key } from '../values/containers.js';
import { nameOf, type Pattern, parsePattern, WILDCARD } from '../values/path.js';

/** A key of a rules object, read. */
export interface FieldKey {
  /** The key as it was written. */
  readonly name: string;
  readonly pattern: Pattern;
  /** The dotted name that users see. */
  readonly attribute: string;
  /** The parts of the pattern before, between and after its wildcards. */
  readonly stretches: readonly Pattern[];
}

/** Reads a key of a rules object. A place in the data brings its own `pattern`. */
export function readFieldKey(name: string, pattern: Pattern = patternOf(name)): FieldKey {
  const stretches: Key[][] = [[]];
  for (const segment of pattern) {
    if (segment === WILDCARD) stretches.push([]);
    else stretches.at(-1)?.push(segment);
  }
  return { name, pattern, attribute: nameOf(pattern), stretches };
}

function patternOf(name: string): Pattern {
  if (name.split(/(?<!\\)\./).every((segment) => segment === '*' || !/(?<!\\)\*/.test(segment)))
    return parsePattern(name);
  throw new Error(
    `The field "${name}" has a * inside a key. A wildcard stands alone between dots; write \\* for a star.`,
  );
}
