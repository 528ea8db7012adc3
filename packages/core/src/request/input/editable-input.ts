import { childOf, type DataMap, isContainer, type Key, keysOf } from '../../values/containers.js';
import { copyMap } from '../../values/copy-map.js';
import { type Path, readPath } from '../../values/path.js';
import { InputTree } from './input-tree.js';

/**
 * The input as hooks change it. Changes collect in a tree until all the data is asked for, so a hook that reads and
 * merges one value in each row of a list does not copy the list each time.
 */
export class EditableInput {
  declare private built: DataMap;
  declare private edits: InputTree | undefined;
  /** The changes that the rules made. Most handlers read only the validated data, so these wait until input is read. */
  declare private deferred: (() => void)[] | undefined;
  declare private assigned?: [Path, unknown][];

  constructor(data: DataMap) {
    this.built = data;
    this.edits = undefined;
    this.deferred = undefined;
  }

  /** The input with every change so far. Later changes leave it as it is. */
  get data(): DataMap {
    if (this.deferred) this.catchUp();
    if (this.edits) this.replace(this.edits.toMap());
    return this.built;
  }

  get(path: Path): unknown {
    this.catchUp();
    return this.edits ? this.edits.get(path) : readPath(this.built, path);
  }

  /** Puts a value at a path. `undefined` removes what is there. */
  set(path: Path, value: unknown): void {
    if (this.get(path) === value) return;
    this.edits ??= new InputTree(this.built);
    this.edits.set(path, value);
  }

  replace(data: DataMap): void {
    this.deferred = undefined;
    this.built = data;
    this.edits = undefined;
  }

  /** Puts what a field's source gave in the place of what the client sent under the field's name. */
  assign(path: Path, value: unknown): void {
    this.defer(() => this.set(path, value));
    this.assigned ??= [];
    this.assigned.push([path, value]);
  }

  /** Takes over the values that a validator prepared. Excluded fields stay, and so do changes made since it got its data. */
  adopt(given: DataMap, getPrepared: () => DataMap): void {
    this.defer(() => {
      const prepared = getPrepared();
      for (const [path, value] of this.assigned ?? []) {
        if (this.get(path) === value) this.set(path, withPrepared(value, value, readPath(prepared, path)));
      }
      this.replace(withPrepared(this.data, given, prepared) as DataMap);
    });
  }

  private defer(change: () => void): void {
    if (this.deferred) this.deferred.push(change);
    else this.deferred = [change];
  }

  private catchUp(): void {
    const changes = this.deferred;
    if (!changes) return;
    this.deferred = undefined;
    for (const change of changes) change();
  }
}

/** `current` keeps its kind, so a body that is a list, and rows with a gap, stay maps by the client's indexes. */
function withPrepared(current: unknown, given: unknown, prepared: unknown): unknown {
  if (prepared === given || prepared === undefined) return current;
  const isAlike = isContainer(given) && (Array.isArray(given) ? Array.isArray(prepared) : isContainer(prepared));
  if (!isAlike) return current === given ? prepared : current;
  if (!isContainer(current)) return current;
  const copy = (Array.isArray(current) ? current.slice() : copyMap(current as DataMap)) as Record<Key, unknown>;
  for (const key of keysOf(prepared as DataMap)) {
    const value = withPrepared(childOf(current, key), childOf(given, key), childOf(prepared, key));
    if (value !== undefined && key !== '__proto__') copy[key] = value;
  }
  return copy;
}
