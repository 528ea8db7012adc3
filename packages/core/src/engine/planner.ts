import type { Rules } from '../rules/rule-set.js';
import { BoundedCache } from '../values/bounded-cache.js';
import type { DataMap } from '../values/containers.js';
import { nameOf, type Pattern } from '../values/path.js';
import { type Entry, Field } from './field.js';
import { readFieldKey } from './field-key.js';
import { arePlain, areSameItems, type Custom, flattenRules, type Item } from './items.js';
import { Layout, type Plan } from './layout.js';
import type { RuleRegistry } from './registry.js';
import { splitRules } from './rule-text.js';

/** The cache starts again when it holds this many fields, which is several hundred request classes. */
const MAX_NODES = 5000;

/** How many different rules a field may have after the same earlier fields, before it counts as varying. */
const ALTERNATIVES = 16;

const VARYING = Symbol('varying');

const NONE: readonly never[] = [];

/** One field of a cached plan. The way from the root to a node spells a rules object, key by key. */
interface Node {
  readonly name: string;
  /** The rules as they are compared; they are `VARYING` where they differ from request to request. */
  readonly source: string | readonly Item[] | typeof VARYING;
  readonly entry: Entry | undefined;
  readonly parent: Node | undefined;
  /** How many alternatives each next field may have. It shrinks, or varying fields would multiply the plans. */
  readonly room: number;
  readonly next: Map<string, Node[]>;
  /** The next node that was taken last, which spares the look-up. */
  recent: Node | undefined;
  /** The plan for the rules that end here, with gaps for the entries that each run brings. */
  plan: { readonly entries: readonly (Entry | undefined)[]; readonly layout: Layout } | undefined;
}

/** An entry that belongs to one run, and its index. */
type Slot = readonly [index: number, entry: Entry];

/** Finds the plan for a rules object again by comparing keys and strings, and builds it where there is none. */
export class Planner {
  readonly #registry: RuleRegistry;
  readonly #varyingFields = new BoundedCache<string, Field>(200);
  #root = createNode('', VARYING, undefined, undefined, ALTERNATIVES);
  #nodes = 0;
  /** A field whose parameter never repeats is built on every request, and most of it is as it was. */
  #lastBuilt: Field | undefined = undefined;

  constructor(registry: RuleRegistry) {
    this.#registry = registry;
  }

  /** The plan for some rules. Builders see `data`, which is absent when rules are described. */
  plan(rules: Rules, data: DataMap | undefined): Plan {
    let node = this.#root;
    let slots: Slot[] | undefined;
    let index = 0;
    for (const name in rules) {
      const given = rules[name];
      const { recent } = node;
      if (recent !== undefined && recent.name === name && isSource(recent, given)) node = recent;
      else if (given === undefined || !Object.hasOwn(rules, name)) continue;
      else {
        slots ??= [];
        node = node.recent = this.#step(node, name, given, data, slots, index);
      }
      index++;
    }
    return node.plan && !slots?.length ? (node.plan as Plan) : this.#complete(node, slots ?? NONE);
  }

  /** The entry for one field, outside any cached plan. */
  entry(name: string, given: unknown, data: DataMap | undefined): Entry {
    if (typeof given === 'string') return { field: this.#field(name, given), customs: NONE, keys: NONE };
    const { items, customs } = flattenRules(name, given, data, this.#registry);
    return { field: this.#field(name, items), customs, keys: NONE };
  }

  /** An entry without rules, to word an error about a place that has none. The path may be the client's, so it is not cached. */
  bareEntry(path: Pattern): Entry {
    return { field: new Field(readFieldKey(nameOf(path), path), NONE, this.#registry), customs: NONE, keys: NONE };
  }

  /** A field built from a pipe string or from items; from the cache where they are all text. */
  #field(name: string, source: string | readonly Item[]): Field {
    const isText = typeof source === 'string' || source.every((item) => typeof item === 'string');
    if (!isText) return this.#build(name, source);
    const key = `${name.length}:${name}${typeof source === 'string' ? `|${source}` : JSON.stringify(source)}`;
    return this.#varyingFields.remember(key, () => this.#build(name, source));
  }

  #build(name: string, source: string | readonly Item[]): Field {
    const items = typeof source === 'string' ? splitRules(source, this.#registry) : source;
    const like = this.#lastBuilt?.name === name ? this.#lastBuilt : undefined;
    const field = new Field(like ?? readFieldKey(name), items, this.#registry, { like });
    if (arePlain(items)) this.#lastBuilt = field;
    return field;
  }

  /** The node for the next field. What belongs to this run alone goes into `slots`. */
  #step(from: Node, name: string, given: unknown, data: DataMap | undefined, slots: Slot[], index: number): Node {
    const flat = typeof given === 'string' ? undefined : flattenRules(name, given, data, this.#registry);
    const source = flat?.items ?? (given as string);
    const customs: readonly Custom[] = flat?.customs ?? NONE;
    const node = this.#nextNode(from, name, source);
    if (!node.entry || customs.length > 0) {
      slots.push([index, { field: node.entry?.field ?? this.#field(name, source), customs, keys: NONE }]);
    }
    return node;
  }

  #nextNode(from: Node, name: string, source: string | readonly Item[]): Node {
    const alternatives = from.next.get(name) ?? [];
    let varying: Node | undefined;
    for (const node of alternatives) {
      if (isSource(node, source)) return node;
      if (!node.entry) varying = node;
    }
    const isFixed = alternatives.length < from.room && (typeof source === 'string' || arePlain(source));
    if (!isFixed && varying) return varying;

    const room = alternatives.length === 0 ? from.room : Math.max(1, from.room >> 2);
    const entry = isFixed ? { field: this.#build(name, source), customs: NONE, keys: NONE } : undefined;
    const node = createNode(name, isFixed ? source : VARYING, entry, from, room);
    from.next.set(name, [...alternatives, node]);
    this.#nodes++;
    return node;
  }

  #complete(end: Node, slots: readonly Slot[]): Plan {
    const fixed = end.plan?.entries ?? entriesUpTo(end);
    const entries = fixed.slice() as Entry[];
    let fitsLayout = true;
    for (const [index, entry] of slots) {
      entries[index] = entry;
      if (!fixed[index] && (entry.field.isPerItem || entry.field.keepsKeys.length > 0)) fitsLayout = false;
    }
    if (this.#nodes > MAX_NODES) {
      this.#root = createNode('', VARYING, undefined, undefined, ALTERNATIVES);
      this.#nodes = 0;
    }
    if (!fitsLayout) return { entries, layout: new Layout(entries, () => false) };
    end.plan ??= { entries: fixed, layout: new Layout(entries, (index) => fixed[index] !== undefined) };
    return { entries, layout: end.plan.layout };
  }
}

function createNode(
  name: string,
  source: Node['source'],
  entry: Entry | undefined,
  parent: Node | undefined,
  room: number,
): Node {
  return { name, source, entry, parent, room, next: new Map(), recent: undefined, plan: undefined };
}

function isSource({ source }: Node, given: unknown): boolean {
  return source === given || (typeof source === 'object' && Array.isArray(given) && areSameItems(source, given));
}

function entriesUpTo(end: Node): (Entry | undefined)[] {
  const entries = [];
  for (let node = end; node.parent; node = node.parent) entries.push(node.entry);
  return entries.reverse();
}
