import type { FieldOutline } from '../../rules/definition.js';
import type { RunningValidator } from '../../rules/rule-set.js';
import type { DataMap, Key } from '../../values/containers.js';
import { type Pattern, WILDCARD } from '../../values/path.js';
import type { MovableContext } from '../compile/validator.js';
import { FieldContext } from '../context/field-context.js';
import type { RunState } from '../context/run-state.js';
import type { Field } from '../plan/field.js';
import { mayMeet } from '../plan/plan-shape.js';

const NO_KEYS: readonly Key[] = [];

/**
 * The context that the fast path moves from value to value. It reads siblings straight from their parent, and notes
 * where a check asked for something that the interpreter might see differently.
 */
export class FastContext extends FieldContext implements MovableContext {
  /** Whether a check may have read inside a field that can be excluded with its children. */
  hasReadExcludable = false;
  /** Whether a check asked for rules that only `Rule.forEach` can tell. */
  hasReadItemRules = false;
  #parent: unknown = undefined;
  readonly #excludable: readonly Pattern[];

  constructor(state: RunState) {
    super(state, state.plan.fields[0] as Field, NO_KEYS, undefined);
    this.#excludable = state.plan.cached.shape.excludableParents;
  }

  moveTo(field: Field, keys: readonly Key[], value: unknown, parent?: unknown): void {
    this.field = field;
    this.keys = keys;
    this.value = value;
    this.#parent = parent;
  }

  override get data(): DataMap {
    this.hasReadExcludable = true;
    return super.data;
  }

  override get validator(): RunningValidator {
    this.hasReadExcludable = true;
    return super.validator;
  }

  override read(other: Pattern): unknown {
    const own = this.field.pattern;
    if (this.#excludable.length > 0) this.#noteRead(other, own);
    const depth = own.length - 1;
    const key = other[depth];
    const isSibling = this.#parent !== undefined && other.length === own.length && startsAlike(other, own, depth);
    if (!isSibling || key === WILDCARD) return super.read(other);
    return Object.hasOwn(this.#parent as DataMap, key as Key) ? (this.#parent as DataMap)[key as Key] : undefined;
  }

  override once<Result>(compute: (data: unknown) => Result, reads?: readonly Pattern[]): Result {
    if (this.#excludable.length > 0) for (const other of reads ?? [[]]) this.#noteRead(other, []);
    return super.once(compute);
  }

  override outlineOf(other: Pattern): FieldOutline | undefined {
    const { cached, fields } = this.state.plan;
    if (cached.shape.hasForEach) {
      this.hasReadItemRules ||= fields.some(({ isPerItem, pattern }) => isPerItem && mayMeet(pattern, other));
    }
    return super.outlineOf(other);
  }

  /** A field that reads inside its own excludable parent is safe: if that were excluded, the field would not run. */
  #noteRead(other: Pattern, own: Pattern): void {
    this.hasReadExcludable ||= this.#excludable.some(
      (parent) =>
        mayMeet(parent, other) &&
        !(startsAlike(parent, other, parent.length) && startsAlike(parent, own, parent.length)),
    );
  }
}

function startsAlike(first: Pattern, second: Pattern, length: number): boolean {
  for (let index = 0; index < length; index++) if (first[index] !== second[index]) return false;
  return true;
}
