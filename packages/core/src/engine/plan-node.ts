import type { Entry } from './field.js';
import { arePlain, areSameItems, type Item } from './items.js';
import type { Layout } from './layout.js';

/** A field's rules as they are compared: a pipe string, or items. */
export type Source = string | readonly Item[];

/** How many different rules a field may have after the same earlier fields, before it counts as varying. */
const ROOM = 16;

const VARYING = Symbol('varying');

/** The nodes for one field's name after the same earlier fields. */
interface Alternatives {
  readonly byText: Map<string, PlanNode>;
  readonly byItems: PlanNode[];
  varying: PlanNode | undefined;
}

/** One field of a cached plan. The way from the root to a node spells a rules object, key by key. */
export class PlanNode {
  readonly name: string;
  /** The field, unless its rules differ from request to request. */
  readonly entry: Entry | undefined;
  /** The next node that was taken last, which spares the look-up. */
  recent: PlanNode | undefined = undefined;
  /** The plan for the rules that end here, with gaps for the entries that each run brings. */
  plan: { readonly entries: readonly (Entry | undefined)[]; readonly layout: Layout } | undefined = undefined;
  readonly #source: Source | typeof VARYING;
  readonly #parent: PlanNode | undefined;
  /** How many alternatives each next field may have. It shrinks, or varying fields would multiply the plans. */
  readonly #room: number;
  #next: Map<string, Alternatives> | undefined = undefined;

  /** Without parameters, a root. */
  constructor(name = '', source: Source | typeof VARYING = VARYING, entry?: Entry, parent?: PlanNode, room = ROOM) {
    this.name = name;
    this.entry = entry;
    this.#source = source;
    this.#parent = parent;
    this.#room = room;
  }

  /** Whether it stands for these rules, flattened or as they were given. */
  has(given: unknown): boolean {
    const source = this.#source;
    return source === given || (typeof source === 'object' && Array.isArray(given) && areSameItems(source, given));
  }

  /** The next node for a field, if it is known. */
  find(name: string, source: Source): PlanNode | undefined {
    const alternatives = this.#next?.get(name);
    if (!alternatives) return undefined;
    const { byText, byItems, varying } = alternatives;
    const fixed = typeof source === 'string' ? byText.get(source) : byItems.find((node) => node.has(source));
    return fixed ?? (this.#canFix(alternatives, source) ? undefined : varying);
  }

  /** Adds the next node for a field that `find` does not know. */
  add(name: string, source: Source, createEntry: () => Entry): PlanNode {
    const alternatives: Alternatives = this.#next?.get(name) ?? { byText: new Map(), byItems: [], varying: undefined };
    const isFirst = !this.#next?.has(name);
    const room = isFirst ? this.#room : Math.max(1, this.#room >> 2);
    const isFixed = this.#canFix(alternatives, source);
    const node = isFixed
      ? new PlanNode(name, source, createEntry(), this, room)
      : new PlanNode(name, VARYING, undefined, this, room);

    if (!isFixed) alternatives.varying = node;
    else if (typeof source === 'string') alternatives.byText.set(source, node);
    else alternatives.byItems.push(node);
    this.#next = (this.#next ?? new Map()).set(name, alternatives);
    return node;
  }

  /** The entries from the root to here. */
  entries(): (Entry | undefined)[] {
    const entries = [];
    for (let node: PlanNode = this; node.#parent; node = node.#parent) entries.push(node.entry);
    return entries.reverse();
  }

  #canFix({ byText, byItems }: Alternatives, source: Source): boolean {
    return byText.size + byItems.length < this.#room && (typeof source === 'string' || arePlain(source));
  }
}
