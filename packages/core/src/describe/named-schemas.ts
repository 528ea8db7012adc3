import { ComposedRule, type Meta } from '../rules/builders/composed.js';
import type { JsonSchema } from '../rules/definition.js';
import { Definitions } from './definitions.js';
import { isSame, NOTES, withoutEmpty } from './keywords.js';
import type { Reference } from './rule-tree.js';
import type { SchemaStyle } from './style.js';

/** The part of Standard JSON Schema that is read here. */
type Converters = Record<SchemaStyle['side'], (options: { target: string }) => JsonSchema>;

/** A schema with a name. It is written when it is first needed, so that it can refer to itself. */
type Named = { readonly name: string; schema?: JsonSchema };

/** What one schema refers to: rules with an `id`, those of `Rule.lazy()`, and the named parts of other libraries' schemas. */
export class NamedSchemas {
  readonly #style: SchemaStyle;
  readonly #write: (rules: ComposedRule) => JsonSchema;
  readonly #key: string;
  readonly #definitions: Definitions;
  readonly #named = new Map<Reference['source'], Named>();

  constructor(style: SchemaStyle, write: (rules: ComposedRule) => JsonSchema) {
    this.#style = style;
    this.#write = write;
    this.#key = style.target === 'draft-07' ? 'definitions' : '$defs';
    this.#definitions = new Definitions(`#/${this.#key}/`);
  }

  /** A schema together with all that it refers to. */
  standalone(schema: JsonSchema): JsonSchema {
    for (const [source, { name }] of this.#named) this.#definitions.set(name, this.#written(source));
    const all = new Definitions(`#/${this.#key}/`);
    const root = all.adopt({ ...schema, [this.#key]: this.#definitions.usedBy(schema) });
    return { ...root, ...withoutEmpty({ [this.#key]: all.usedBy(root) }) };
  }

  /** The reference to some rules. A number keeps their name unique, until `adopt()` cuts it off. */
  refTo({ source, id = 'Schema' }: Reference): JsonSchema {
    const named = this.#named.get(source) ?? { name: `${id.replace(/[/~]/g, '_')}\0${this.#named.size}` };
    this.#named.set(source, named);
    return { $ref: `#/${this.#key}/${named.name}` };
  }

  /**
   * A schema as a reference to the rules with an `id` among its `metas`, and what it adds to those. Where it lacks any
   * of their keywords, as after `partial()`, there is none. A variant's `tags` always stay in place.
   */
  referTo(metas: readonly Meta[], schema: JsonSchema, tags: readonly string[] = []): JsonSchema | undefined {
    const meta = metas.findLast(({ id }) => id !== undefined);
    if (!meta) return undefined;
    const ref = this.refTo({ source: meta, id: meta.id });
    const { properties: known = {}, required: demanded = [], ...keywords } = Object(this.#written(meta));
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
    if (more.length + moreRequired.length === 0) return fits ? { ...ref, ...added } : undefined;
    if (!fits || 'additionalProperties' in keywords || added.allOf) return undefined;
    // Client generators ignore properties beside a reference.
    return { type: 'object', allOf: [ref], properties: Object.fromEntries(more), required: moreRequired, ...added };
  }

  /** The JSON Schema of another library's schema, where it has one. */
  foreign(rule: unknown): JsonSchema | undefined {
    const { side, target } = this.#style;
    try {
      const converters: Converters | undefined = Object(rule)['~standard']?.jsonSchema;
      const given = converters?.[side]({ target });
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

  #written(source: Reference['source']): JsonSchema {
    const named = this.#named.get(source) as Named;
    if (named.schema) return named.schema;
    const [rules, metas] = source instanceof ComposedRule ? [source, []] : [source.rules, [source]];
    const schema = this.#write(rules);
    named.schema = { ...schema, ...notesOf(metas, String(schema.description ?? '')) };
    return named.schema;
  }
}

/** What some `.meta()`s say of a value, with more for its description. */
export function notesOf(metas: readonly Meta[], more: string): JsonSchema {
  const { id: _id, rules: _rules, ...notes } = Object.assign({}, ...metas);
  return { ...notes, ...withoutEmpty({ description: [notes.description, more].filter(Boolean).join(' ') }) };
}
