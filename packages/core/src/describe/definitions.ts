import type { JsonSchema } from '../rules/definition.js';
import { isSame, withoutEmpty } from './keywords.js';

/** The named schemas of one document, to which its `$ref`s point. */
export class Definitions {
  readonly #base: string;
  readonly #schemas: Map<string, unknown>;

  /** `base` is the pointer to their place, such as `#/$defs/`. */
  constructor(base: string, taken: object = {}) {
    this.#base = base;
    this.#schemas = new Map(Object.entries(taken));
  }

  set(name: string, schema: JsonSchema): void {
    this.#schemas.set(name, schema);
  }

  /**
   * Takes over the definitions of a schema that stands alone, and gives the rest of it. Equal definitions become one.
   * A name ends at any NUL in it. One that is taken by another gets the `suffix`, and then a number.
   */
  adopt({ $schema: _dialect, $defs, definitions, ...root }: JsonSchema, suffix = ''): JsonSchema {
    const own = Object.entries(Object($defs ?? definitions)).map(([id, schema]) => ({
      pointer: `#/${$defs ? '$defs' : 'definitions'}/${id.replaceAll('~', '~0').replaceAll('/', '~1')}`,
      id: id.replace(/\0.*/, '').replace(/[^\w.-]/g, '_'),
      schema,
    }));
    const targetOf = (ref: string): number => all.findIndex(({ pointer }) => `${ref}/`.startsWith(`${pointer}/`));
    const all = [...own, { pointer: '#', id: 'Schema', schema: root }];
    // The root needs a name only where it refers to itself.
    const isRecursive = refsIn(all).some((ref) => targetOf(ref) === own.length);
    const named = isRecursive ? all : own;

    const names = named.map(({ id }) => id);
    const moved = <Value>(value: Value): Value =>
      withRefs(value, (ref, rest) => {
        const index = targetOf(ref);
        return { $ref: this.#base + names[index] + ref.slice(all[index]?.pointer.length), ...rest };
      });
    const clashes = (name: string, index: number): boolean =>
      !isSame(this.#schemas.get(name) ?? moved(named[names.indexOf(name)]?.schema), moved(named[index]?.schema));
    // A new name changes the schemas that refer to it, which may then clash in their turn.
    const tries = named.map((): number => (suffix ? 0 : 1));
    for (let index = names.findIndex(clashes); index >= 0; index = names.findIndex(clashes)) {
      const count = (tries[index] ?? 0) + 1;
      tries[index] = count;
      names[index] = `${named[index]?.id}${suffix}${count > 1 ? count : ''}`;
    }
    for (const [index, name] of names.entries()) this.#schemas.set(name, moved(named[index]?.schema));
    return moved(isRecursive ? { $ref: '#' } : root);
  }

  /** The definition that a schema refers to. */
  targetOf({ $ref }: JsonSchema): JsonSchema | undefined {
    return this.#schemas.get(String($ref).slice(this.#base.length)) as JsonSchema | undefined;
  }

  /** A value with each definition in the place of its references. One that recurs or lies too deep keeps only its type. */
  inline<Value>(value: Value, depth = 5, open: readonly string[] = []): Value {
    return withRefs(value, (ref, rest) => {
      const name = ref.slice(this.#base.length);
      const schema: JsonSchema = Object(this.#schemas.get(name));
      const isCut = open.includes(name) || open.length >= depth;
      return {
        ...(isCut ? withoutEmpty({ type: schema.type }) : this.inline(schema, depth, [...open, name])),
        ...rest,
      };
    });
  }

  /** The definitions that a value refers to, directly or through others. */
  usedBy(value: unknown): Record<string, unknown> {
    const namesIn = (each: unknown): string[] =>
      refsIn(each).map((ref) => ref.slice(this.#base.length).replace(/\/.*/, ''));
    const used = new Set(namesIn(value));
    for (const name of used) for (const inner of namesIn(this.#schemas.get(name))) used.add(inner);
    return Object.fromEntries([...this.#schemas].filter(([name]) => used.has(name)));
  }
}

/** A copy of some JSON in which each object with a local `$ref` is replaced. `rest` is its other keywords. */
function withRefs<Value>(value: Value, replace: (ref: string, rest: JsonSchema) => JsonSchema): Value {
  return JSON.parse(JSON.stringify(value ?? null), (_key, each) => {
    if (typeof each?.$ref !== 'string' || !each.$ref.startsWith('#')) return each;
    const { $ref, ...rest } = each;
    return replace($ref, rest);
  });
}

function refsIn(value: unknown): string[] {
  const refs: string[] = [];
  withRefs(value, (ref, rest) => {
    refs.push(ref);
    return rest;
  });
  return refs;
}
