import { FixedRules, type LazyRules, type MetaPart } from '../rules/builders/composed.js';
import type { JsonSchema } from '../rules/definition.js';
import { Definitions } from './definitions.js';
import { isSame, NOTES } from './keywords.js';
import { type Given, isInside } from './rule-tree.js';
import type { SchemaStyle } from './style.js';

/** The part of Standard JSON Schema that is read here. */
export interface ForeignSchema {
  readonly '~standard'?: {
    readonly jsonSchema?: Readonly<Record<SchemaStyle['side'], (options: { target: string }) => JsonSchema>>;
  };
}

/** A schema with a name. It is written when it is first needed, so that it can refer to itself. */
interface Named {
  readonly name: string;
  schema?: JsonSchema;
  write(): JsonSchema;
}

/** What one schema refers to: rules with an `id`, those of `Rule.lazy()`, and the named parts of other libraries' schemas. */
export class NamedSchemas {
  readonly #style: SchemaStyle;
  readonly #write: (rules: FixedRules) => JsonSchema;
  readonly #key: string;
  readonly #definitions: Definitions;
  readonly #named = new Map<FixedRules | MetaPart, Named>();

  constructor(style: SchemaStyle, write: (rules: FixedRules) => JsonSchema) {
    this.#style = style;
    this.#write = write;
    this.#key = style.target === 'draft-07' ? 'definitions' : '$defs';
    this.#definitions = new Definitions(`#/${this.#key}/`);
  }

  /** A schema together with all that it refers to. */
  standalone(schema: JsonSchema): JsonSchema {
    for (const named of this.#named.values()) this.#definitions.set(named.name, written(named));
    const all = new Definitions(`#/${this.#key}/`);
    const root = all.adopt({ ...schema, [this.#key]: this.#definitions.usedBy(schema) });
    const used = all.usedBy(root);
    return Object.keys(used).length > 0 ? { ...root, [this.#key]: used } : root;
  }

  /** The reference for a `Rule.lazy()`. An `id` inside or after it names the schema. */
  lazy(lazy: Given<LazyRules>, metas: readonly Given<MetaPart>[]): JsonSchema {
    const meta = metas.findLast(({ value }) => value.id !== undefined);
    const isAround = meta?.value.rules.rules.flat().some((rule) => Object(rule).value === lazy.value);
    if (meta && isAround) return this.#refTo(this.#define(meta.value, meta.value.id));
    return this.#refTo(this.#define(lazy.value(), meta && isInside(meta, [lazy]) ? meta.value.id : undefined));
  }

  /**
   * A schema as a reference to the rules with an `id` among its `metas`, and what it adds to those. Where it lacks any
   * of their keywords, as after `partial()`, there is none. A variant's `tags` always stay in place.
   */
  referTo(metas: readonly Given<MetaPart>[], schema: JsonSchema, tags: readonly string[] = []): JsonSchema | undefined {
    const meta = metas.findLast(({ value }) => value.id !== undefined)?.value;
    if (!meta) return undefined;
    const named = this.#define(meta, meta.id);
    const { properties: known = {}, required: demanded = [], ...keywords } = Object(written(named));
    const { properties = {}, required = [], ...own } = Object(schema);
    const fits =
      Object.keys(keywords).every((key) => NOTES.includes(key) || isSame(keywords[key], own[key])) &&
      Object.keys(known).every((key) => tags.includes(key) || isSame(known[key], properties[key])) &&
      demanded.every((key: string) => required.includes(key));
    const isImplied = (key: string): boolean =>
      isSame(keywords[key], own[key]) || (key === 'minProperties' && own[key] <= demanded.length);
    const added = Object.fromEntries(Object.entries(own).filter(([key]) => !isImplied(key)));
    const more = Object.entries(properties).filter(([key]) => tags.includes(key) || !Object.hasOwn(known, key));
    const moreRequired = required.filter((key: string) => tags.includes(key) || !demanded.includes(key));
    if (more.length + moreRequired.length === 0) return fits ? { ...this.#refTo(named), ...added } : undefined;
    if (!fits || 'additionalProperties' in keywords || added.allOf) return undefined;
    // Client generators ignore properties beside a reference.
    return {
      type: 'object',
      allOf: [this.#refTo(named)],
      properties: Object.fromEntries(more),
      required: moreRequired,
      ...added,
    };
  }

  /** The JSON Schema of another library's schema, where it has one. */
  foreign(rule: ForeignSchema): JsonSchema | undefined {
    const { side, target } = this.#style;
    try {
      const given = rule['~standard']?.jsonSchema?.[side]({ target });
      if (!given) return undefined;
      const schema = this.#definitions.adopt(given);
      const { type } = this.#definitions.inline(schema, 1);
      return { description: 'A custom rule may check more.', ...(type !== undefined && { type }), ...schema };
    } catch (error) {
      // By the standard, a library throws for what it cannot convert. It names no class of error for that.
      if (typeof (error as Error | undefined)?.message !== 'string') throw error;
      return undefined;
    }
  }

  #define(source: FixedRules | MetaPart, id = 'Schema'): Named {
    const [rules, metas] = source instanceof FixedRules ? [source, []] : [source.rules, [{ value: source }]];
    const named = this.#named.get(source) ?? {
      name: Definitions.draftName(id, this.#named.size),
      write: () => {
        const schema = this.#write(rules);
        return { ...schema, ...notesOf(metas, String(schema.description ?? '')) };
      },
    };
    this.#named.set(source, named);
    return named;
  }

  #refTo({ name }: Named): JsonSchema {
    return { $ref: `#/${this.#key}/${name}` };
  }
}

function written(named: Named): JsonSchema {
  named.schema ??= named.write();
  return named.schema;
}

/** What some `.meta()`s say of a value, with more for its description. */
export function notesOf(metas: readonly { readonly value: MetaPart }[], more: string): JsonSchema {
  const { id: _id, rules: _rules, ...notes } = Object.assign({}, ...metas.map(({ value }) => value));
  const description = [notes.description, more].filter(Boolean).join(' ');
  return { ...notes, ...(description && { description }) };
}
