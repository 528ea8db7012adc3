import {
  type Container,
  childOf,
  type DataMap,
  isContainer,
  isMap,
  type Key,
  keysOf,
} from '../../values/containers.js';
import { isFilled } from '../../values/filled.js';
import { WILDCARD } from '../../values/path.js';
import type { Field } from '../plan/field.js';
import type { Guard } from '../plan/field-key.js';
import { tagOf } from '../plan/tree.js';
import { FieldContext } from './field-context.js';
import type { BoundField, RunState } from './run-state.js';

/** A container under a wildcard, and how far the walk has come in it. */
interface Level {
  readonly container: Container;
  readonly keys: readonly Key[];
  /** The wildcard's position in the pattern. */
  readonly depth: number;
  /** The keys that the wildcards above it took. */
  readonly above: readonly Key[];
  next: number;
}

/**
 * The places that a field stands for, one at a time, in the order in which Laravel reports them.
 * That is the input's order, except that under a final wildcard single values come before containers that hold any.
 */
export class Walk {
  private readonly state: RunState;
  private readonly field: Field;
  private readonly keys: readonly Key[];
  private levels: Level[] | undefined = undefined;
  private pass: 'unstarted' | 'single values' | 'containers' = 'unstarted';
  private hasSkippedContainer = false;

  constructor(state: RunState, field: Field, keys: readonly Key[]) {
    this.state = state;
    this.field = field;
    this.keys = keys;
  }

  next(): FieldContext | undefined {
    let context = this.pass === 'unstarted' ? this.start('single values') : undefined;
    while (!context && this.levels) {
      const level = this.levels.at(-1);
      if (level) context = this.nextIn(level);
      else if (this.pass === 'single values' && this.hasSkippedContainer) context = this.start('containers');
      else break;
    }
    return context;
  }

  private start(pass: 'single values' | 'containers'): FieldContext | undefined {
    this.pass = pass;
    return this.descend(this.state.data, 0, this.keys, 0);
  }

  private nextIn(level: Level): FieldContext | undefined {
    const key = level.keys[level.next++];
    if (key === undefined) return void this.levels?.pop();
    const value = (level.container as DataMap)[key];
    if (level.depth === this.field.pattern.length - 1) {
      const isLate = isNonEmptyContainer(value);
      this.hasSkippedContainer ||= isLate;
      if (isLate !== (this.pass === 'containers')) return undefined;
    }
    const keys = level.above.length === 0 ? [key] : [...level.above, key];
    return this.descend(value, level.depth + 1, keys, keys.length);
  }

  /** Follows the pattern to the place, or to a wildcard that has no key yet, whose container it then goes through. */
  private descend(start: unknown, from: number, keys: readonly Key[], taken: number): FieldContext | undefined {
    const { pattern, guards } = this.field.key;
    let value = start;
    for (let depth = from, used = taken; depth < pattern.length; depth++) {
      if (guards.length > 0 && !guardsHold(guards, depth, value)) return undefined;
      const segment = pattern[depth] as Key | typeof WILDCARD;
      const key = segment === WILDCARD ? keys[used++] : segment;
      if (key === undefined) {
        this.levels ??= [];
        if (isContainer(value))
          this.levels.push({ container: value, keys: keysOf(value), depth, above: keys, next: 0 });
        return undefined;
      }
      value = childOf(value, key);
    }
    return new FieldContext(this.state, this.field, keys, value);
  }
}

/** A walk, for `for…of`. */
export function* contextsOf(state: RunState, { field, keys }: BoundField): Generator<FieldContext> {
  const walk = new Walk(state, field, keys);
  for (let context = walk.next(); context; context = walk.next()) yield context;
}

/** Under a final wildcard, such a value runs after the single values. */
export function isNonEmptyContainer(value: unknown): boolean {
  return isContainer(value) && isFilled(value);
}

function guardsHold(guards: readonly Guard[], depth: number, value: unknown): boolean {
  for (const guard of guards) {
    if (guard.depth !== depth) continue;
    if (guard.tag === undefined ? !isMap(value) : tagOf(value, guard.tag) !== guard.value) return false;
  }
  return true;
}
