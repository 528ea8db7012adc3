import { holdsObject, type Item } from './items.js';
import type { Plan } from './plan.js';
import type { Template } from './template.js';

/** How many different rules a field may have after the same earlier fields, before its parameters count as varying. */
const ROOM = 16;

/** One field of a cached plan. The way from the root to a node spells a rules object, key by key. */
export class PlanNode {
  readonly name: string;
  /** The field's rules, where they are one pipe string that does not vary. */
  readonly text: string | undefined;
  /** It is absent where the rules vary too much for one, so that each run brings the whole field. */
  readonly template: Template | undefined;
  /** Whether every field from the root to here has a template. */
  readonly isTemplated: boolean;
  /** The next node that was taken last, which spares the look-up. */
  recent: PlanNode | undefined = undefined;
  /** The plan for the rules that end here, without the entries that each run brings. */
  plan: Plan | undefined = undefined;
  readonly #parent: PlanNode | undefined;
  /** How many alternatives each next field may have. It shrinks, or varying fields would multiply the plans. */
  readonly #room: number;
  #next: Map<string, Alternatives> | undefined = undefined;

  /** Without parameters, a root. */
  constructor(name = '', template?: Template, text?: string, parent?: PlanNode, room = ROOM) {
    this.name = name;
    this.text = text;
    this.template = template;
    this.#parent = parent;
    this.#room = room;
    this.isTemplated = !parent || (parent.isTemplated && template !== undefined);
  }

  /** The nodes that may come next for a field's name. */
  alternatives(name: string): Alternatives {
    this.#next ??= new Map();
    const known = this.#next.get(name);
    if (known) return known;
    const alternatives = new Alternatives(name, this, this.#room);
    this.#next.set(name, alternatives);
    return alternatives;
  }

  /** The templates from the root to here. */
  templates(): (Template | undefined)[] {
    const templates = [];
    for (let node: PlanNode = this; node.#parent; node = node.#parent) templates.push(node.template);
    return templates.reverse();
  }
}

/** The nodes for one field's name after the same earlier fields. */
export class Alternatives {
  readonly byText = new Map<string, PlanNode>();
  /** Those with a template and no text, the latest first. */
  readonly others: PlanNode[] = [];
  varying: PlanNode | undefined = undefined;
  readonly #name: string;
  readonly #parent: PlanNode;
  readonly #room: number;

  constructor(name: string, parent: PlanNode, room: number) {
    this.#name = name;
    this.#parent = parent;
    this.#room = room;
  }

  /** The indexes of the items that must be gaps in a new template; nothing where there should be no more. */
  gapsFor(items: readonly Item[]): number[] | undefined {
    const hasRoom = this.#count < this.#room;
    if (this.varying && !(hasRoom && !items.some(holdsObject))) return undefined;
    if (this.#count > 2 * this.#room) return undefined;
    const earlier = hasRoom ? [] : [...this.others, ...this.byText.values()];
    const differing = earlier.map(({ template }) => template?.gapsFor(items)).find(Boolean);
    return [...items.keys()].filter((index) => differing?.includes(index) || holdsObject(items[index] as Item));
  }

  /** Adds a node. Without a template it takes all the rules that no other does. */
  add(template?: Template, text?: string): PlanNode {
    const room = this.#count === 0 ? this.#room : Math.max(1, this.#room >> 2);
    const node = new PlanNode(this.#name, template, text, this.#parent, room);
    if (!template) this.varying = node;
    else if (text !== undefined) this.byText.set(text, node);
    else this.others.unshift(node);
    return node;
  }

  get #count(): number {
    return this.byText.size + this.others.length;
  }
}
