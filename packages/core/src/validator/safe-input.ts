import { childOf, type DataMap, isContainer, keysOf } from '../values/containers.js';
import { mapOf } from '../values/copy-map.js';
import { Draft } from '../values/draft.js';
import { isFilled } from '../values/filled.js';
import { groupBy } from '../values/group-by.js';
import { type Path, type Pattern, parsePattern, readName, WILDCARD } from '../values/path.js';

/** Names as separate arguments or in arrays, as Laravel takes them. */
type Names<Name extends string = string> = readonly (Name | readonly Name[])[];

/** Reads data by dotted names, in which `*` stands for every item. No method changes the data. */
export class SafeInput<Data = DataMap> {
  readonly #data: DataMap;

  constructor(data: Data) {
    this.#data = data as DataMap;
  }

  /** All the data. */
  all(): Data {
    return this.#data as Data;
  }

  /** The value under a name, or the fallback where it is absent. A `*` gives a list, with `null` for absent values. */
  input<Name extends keyof Data & string>(name: Name): Data[Name];
  input(name: string, fallback?: unknown): unknown;
  input(name: string, fallback?: unknown): unknown {
    const value = readName(this.#data, name);
    return value === undefined ? fallback : value;
  }

  /** Whether every one of the names is there, even if empty. */
  has(...names: Names): boolean {
    return names.flat().every((name) => this.#find([name]).length > 0);
  }

  /** Whether any of the names is absent. */
  missing(...names: Names): boolean {
    return !this.has(...names);
  }

  /** Whether every one of the names holds a value that would pass `required`. */
  filled(...names: Names): boolean {
    return names.flat().every((name) => this.has(name) && this.#find([name]).every(([, value]) => isFilled(value)));
  }

  /** The data under these names alone. */
  only<Name extends keyof Data & string>(...names: Names<Name>): Pick<Data, Name>;
  only(...names: Names): Record<string, unknown>;
  only(...names: Names): object {
    const paths = this.#find(names).map(([path]) => path);
    return pick(this.#data, paths, false) as object;
  }

  /** The data without these names. */
  except<Name extends keyof Data & string>(...names: Names<Name>): Omit<Data, Name>;
  except(...names: Names): Record<string, unknown>;
  except(...names: Names): object {
    const draft = new Draft(this.#data);
    for (const [path] of this.#find(names)) draft.replace(path, undefined);
    return withoutAbsent(draft.data, this.#data) as object;
  }

  /** The same data with more values at its top level. */
  merge<More extends object>(values: More): SafeInput<Omit<Data, keyof More> & More> {
    return new SafeInput({ ...(this.#data as Data), ...values });
  }

  /** The names at the top level. */
  keys(): string[] {
    return Object.keys(this.#data);
  }

  /** All the data, which is also what `JSON.stringify` writes. */
  toJSON(): Data {
    return this.all();
  }

  #find(names: Names): [Path, unknown][] {
    return names.flat().flatMap((name) => findAll(this.#data, parsePattern(name), []));
  }
}

/** The places below a value that a pattern stands for and that are not absent, with their values. */
function findAll(value: unknown, pattern: Pattern, path: Path): [Path, unknown][] {
  const segment = pattern[path.length];
  if (segment === undefined) return value === undefined ? [] : [[path, value]];
  const keys = segment !== WILDCARD ? [segment] : isContainer(value) ? keysOf(value) : [];
  return keys.flatMap((key) => findAll(childOf(value, key), pattern, [...path, key]));
}

/** The parts of a value that lie on some paths. The items of a list may keep their indexes, in a map. */
export function pick(value: unknown, paths: readonly Path[], keepsIndexes: boolean, depth = 0): unknown {
  if (paths.some((path) => path.length === depth)) return value;
  const byKey = groupBy(paths, (path) => String(path[depth]));
  const children = [...byKey].map(
    ([key, below]) => [key, pick(childOf(value, key), below, keepsIndexes, depth + 1)] as const,
  );
  const picked = mapOf(children);
  return Array.isArray(value) && !keepsIndexes ? Object.values(picked) : picked;
}

/** Closes the gaps that removals left in the containers that were copied. */
function withoutAbsent(changed: unknown, original: unknown, isTop = true): unknown {
  if (!isContainer(changed) || (changed === original && !isTop)) return changed;
  const children = keysOf(changed).map(
    (key) => [key, withoutAbsent(childOf(changed, key), childOf(original, key), false)] as const,
  );
  return Array.isArray(changed) ? children.map(([, child]) => child) : mapOf(children);
}
