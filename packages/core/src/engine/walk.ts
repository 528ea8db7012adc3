import { type Container, type DataMap, isContainer, type Key, keysOf } from '../values/containers.js';
import { isFilled } from '../values/filled.js';
import { type Pattern, readPath } from '../values/path.js';
import type { Entry } from './field.js';
import { Place, type Scope } from './place.js';

/** A container under a wildcard, and how far the walk has come in it. */
interface Level {
  readonly container: Container;
  readonly keys: readonly Key[];
  /** The keys that the wildcards above it took. */
  readonly above: readonly Key[];
  next: number;
}

/**
 * The places that an entry stands for, one at a time, in the order in which Laravel reports them.
 * That is the input's order, except that under a final wildcard single values come before containers that hold any.
 */
export class Walk {
  readonly #scope: Scope;
  readonly #entry: Entry;
  readonly #levels: Level[] = [];
  #round: 'unstarted' | 'first' | 'first, passing over' | 'containers' = 'unstarted';

  constructor(scope: Scope, entry: Entry) {
    this.#scope = scope;
    this.#entry = entry;
  }

  next(): Place | undefined {
    let place = this.#round === 'unstarted' ? this.#start('first') : undefined;
    while (!place) {
      const level = this.#levels.at(-1);
      if (level) place = this.#stepIn(level);
      else if (this.#round === 'first, passing over') place = this.#start('containers');
      else break;
    }
    return place;
  }

  #start(round: 'first' | 'containers'): Place | undefined {
    this.#round = round;
    const { field, keys } = this.#entry;
    let value = readPath(this.#scope.data, field.stretches[0] as Pattern);
    for (let taken = 1; taken <= keys.length; taken++) {
      value = readPath(value, [keys[taken - 1] as Key, ...(field.stretches[taken] as Pattern)]);
    }
    return this.#arrive(value, keys);
  }

  #stepIn(level: Level): Place | undefined {
    const key = level.keys[level.next++];
    if (key === undefined) return void this.#levels.pop();
    const keys = level.above.length === 0 ? [key] : [...level.above, key];
    const stretch = this.#entry.field.stretches[keys.length] as Pattern;
    const value = readPath((level.container as DataMap)[key], stretch);
    const isAtFinalWildcard = stretch.length === 0 && keys.length === this.#entry.field.stretches.length - 1;
    return isAtFinalWildcard && !this.#isInTurn(value) ? undefined : this.#arrive(value, keys);
  }

  /** The place, once every wildcard has its key; else the value is the next container to go through. */
  #arrive(value: unknown, keys: readonly Key[]): Place | undefined {
    if (keys.length === this.#entry.field.stretches.length - 1) return new Place(this.#scope, this.#entry, keys, value);
    if (isContainer(value)) this.#levels.push({ container: value, keys: keysOf(value), above: keys, next: 0 });
    return undefined;
  }

  #isInTurn(value: unknown): boolean {
    const holdsMore = isContainer(value) && isFilled(value);
    if (holdsMore && this.#round === 'first') this.#round = 'first, passing over';
    return holdsMore === (this.#round === 'containers');
  }
}

/** The place of a field without wildcards, which needs no walk. */
export function onlyPlaceOf(scope: Scope, entry: Entry): Place {
  return new Place(scope, entry, entry.keys, readPath(scope.data, entry.field.pattern));
}

/** A walk, for `for…of`. */
export function* placesOf(scope: Scope, entry: Entry): Generator<Place> {
  const walk = new Walk(scope, entry);
  for (let place = walk.next(); place; place = walk.next()) yield place;
}
