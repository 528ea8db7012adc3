import type { Rules } from '../rules/rule-set.js';
import { BoundedCache } from '../values/bounded-cache.js';
import type { DataMap } from '../values/containers.js';
import { nameOf, type Pattern } from '../values/path.js';
import { type Entry, Field } from './field.js';
import { readFieldKey } from './field-key.js';
import { arePlain, areSameItems, flattenRules } from './items.js';
import { Layout, type Plan } from './layout.js';
import { PlanNode, type Source } from './plan-node.js';
import type { RuleRegistry } from './registry.js';
import { splitRules } from './rule-text.js';

/** The cache starts again when it holds this many fields, which is several hundred request classes. */
const MAX_NODES = 5000;

const MAX_FIELDS_PER_TEXT = 16;

const NONE: readonly never[] = [];

/** An entry that belongs to one run, and its place among the others. */
interface Slot extends Entry {
  readonly index: number;
}

/** Finds the plan for a rules object again by comparing keys and strings, and builds it where there is none. */
export class Planner {
  readonly #registry: RuleRegistry;
  readonly #fieldsByText = new BoundedCache<string, Field[]>(200);
  readonly #fieldsByItems = new BoundedCache<string, Field[]>(200);
  #root = new PlanNode();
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
      if (recent !== undefined && recent.name === name && recent.has(given)) node = recent;
      else if (given === undefined || !Object.hasOwn(rules, name)) continue;
      else {
        const flat = typeof given === 'string' ? undefined : flattenRules(name, given, data, this.#registry);
        const source = flat ? flat.items : (given as string);
        node = node.recent = this.#next(node, name, source);
        if (!node.entry || flat?.customs.length) {
          const field = node.entry?.field ?? this.#field(name, source);
          const slot = { field, customs: flat?.customs ?? NONE, keys: NONE, index };
          if (slots) slots.push(slot);
          else slots = [slot];
        }
      }
      index++;
    }
    return node.plan && !slots ? (node.plan as Plan) : this.#complete(node, slots ?? NONE);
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

  /** A field built from a pipe string or from items; from the cache unless a parameter is an object. */
  #field(name: string, source: Source): Field {
    const isPiped = typeof source === 'string';
    if (!isPiped && !arePlain(source)) return this.#build(name, source);
    // The text alone is the key, which spares joining it to the name: few fields share one that varies.
    const known = isPiped
      ? this.#fieldsByText.remember(source, createList)
      : this.#fieldsByItems.remember(source.flat().map(String).join(), createList);
    for (const field of known) if (field.name === name && (isPiped || areSameItems(field.items, source))) return field;
    const field = this.#build(name, source);
    if (known.push(field) > MAX_FIELDS_PER_TEXT) known.shift();
    return field;
  }

  #build(name: string, source: Source): Field {
    const items = typeof source === 'string' ? splitRules(source, this.#registry) : source;
    const like = this.#lastBuilt?.name === name ? this.#lastBuilt : undefined;
    const field = new Field(like ?? readFieldKey(name), items, this.#registry, { like });
    if (arePlain(items)) this.#lastBuilt = field;
    return field;
  }

  #next(from: PlanNode, name: string, source: Source): PlanNode {
    if (typeof source !== 'string' && from.recent?.name === name && from.recent.has(source)) return from.recent;
    return from.find(name, source) ?? this.#add(from, name, source);
  }

  #add(from: PlanNode, name: string, source: Source): PlanNode {
    this.#nodes++;
    return from.add(name, source, () => ({ field: this.#build(name, source), customs: NONE, keys: NONE }));
  }

  #complete(end: PlanNode, slots: readonly Slot[]): Plan {
    const fixed = end.plan?.entries ?? end.entries();
    const entries = fixed.slice() as Entry[];
    let fitsLayout = true;
    for (const slot of slots) {
      entries[slot.index] = slot;
      if (!fixed[slot.index] && (slot.field.isPerItem || slot.field.keepsKeys.length > 0)) fitsLayout = false;
    }
    if (this.#nodes > MAX_NODES) {
      this.#root = new PlanNode();
      this.#nodes = 0;
    }
    if (!fitsLayout) return { entries, layout: new Layout(entries, () => false) };
    end.plan ??= { entries: fixed, layout: new Layout(entries, (index) => fixed[index] !== undefined) };
    return { entries, layout: end.plan.layout };
  }
}

function createList(): Field[] {
  return [];
}
