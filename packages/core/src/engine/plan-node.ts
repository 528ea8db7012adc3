import type { Entry } from './field.js';
import { holdsObject, type Item } from './items.js';
import type { Plan } from './plan.js';
import type { Template } from './template.js';

/** How many different rules a field may have after the same earlier fields, before they count as varying. */
const ROOM = 32;

/** An earlier field with several divides that room, by this at least, or conditions would multiply the plans. */
const LEAST_SHARE = 4;

/** One field of a cached plan. The way from the root to a node spells a rules object, key by key. */
export class PlanNode {
  readonly name: string;
  /** The field's rules, where they are one pipe string that does not vary. */
  readonly text: string | undefined;
  /** It is absent where the rules vary too much for one, so that each run brings the whole field. */
  readonly template: Template | undefined;
  /** The alternatives that it is one of. */
  readonly among: Alternatives | undefined;
  /** The next node that was taken last, which spares the look-up. */
  recent: PlanNode | undefined = undefined;
  /** The plan for the rules that end here, without the entries that each run brings. */
  plan: Plan | undefined = undefined;
  #next: Map<string, Alternatives> | undefined = undefined;

  /** Without parameters, a root. */
  constructor(among?: Alternatives, template?: Template, text?: string) {
    this.name = among?.name ?? '';
    this.text = template?.entry ? text : undefined;
    this.template = template;
    this.among = among;
  }

  /** The entry for some rules, flattened or as they were given, if they are this node's. */
  entryFor(given: unknown): Entry | undefined {
    return given === this.text ? this.template?.entry : this.template?.fill(given);
  }

  /** The nodes that may come next for a field's name. They are kept from the first one on. */
  next(name: string): Alternatives {
    return this.#next?.get(name) ?? new Alternatives(this, name);
  }

  keep(alternatives: Alternatives): void {
    this.#next ??= new Map();
    this.#next.set(alternatives.name, alternatives);
  }

  /** The nodes from below the root to here. */
  path(): PlanNode[] {
    const nodes = [];
    for (let node: PlanNode = this; node.among; node = node.among.parent) nodes.push(node);
    return nodes.reverse();
  }

  /** How many nodes lie below it. */
  count(): number {
    const below: PlanNode[] = [this];
    for (const node of below) for (const { nodes } of node.#next?.values() ?? []) below.push(...nodes);
    return below.length - 1;
  }
}

/** The nodes for one field's name after the same earlier fields. */
export class Alternatives {
  readonly parent: PlanNode;
  readonly name: string;
  /** The latest first. */
  nodes: readonly PlanNode[] = [];
  /** The same, where they have a text. */
  byText: ReadonlyMap<string, PlanNode> = new Map();
  /** The node without a template, which takes the rules that no other does. */
  varying: PlanNode | undefined = undefined;

  constructor(parent: PlanNode, name: string) {
    this.parent = parent;
    this.name = name;
  }

  /** The indexes of the items that would be gaps in a new template; nothing where there is no room for one. */
  gapsFor(items: readonly Item[]): number[] | undefined {
    const replaced = this.#isFull ? this.nodes.filter(({ template }) => template?.resembles(items)) : undefined;
    if (replaced?.length === 0) return undefined;
    const varies = (item: Item, index: number): boolean =>
      holdsObject(item) || (replaced ?? []).some(({ template }) => !template?.fixes(item, index));
    return items.flatMap((item, index) => (varies(item, index) ? index : []));
  }

  /** Adds a node for some items. Where there is no room, it replaces those that it resembles, or else the latest. */
  add(items: readonly Item[], template?: Template, text?: string): PlanNode {
    const node = new PlanNode(this, template, text);
    if (!this.#isFull) this.nodes = [node, ...this.nodes];
    else if (template) this.nodes = [node, ...this.nodes.filter((other) => !other.template?.resembles(items))];
    else this.nodes = this.nodes.with(0, node);
    this.byText = new Map(this.nodes.flatMap((each) => (each.text === undefined ? [] : [[each.text, each]])));
    if (!template) this.varying = node;
    this.parent.keep(this);
    return node;
  }

  get #isFull(): boolean {
    const counts = this.parent.path().map(({ among }) => among?.nodes.length ?? 1);
    const room = counts.reduce((left, count) => (count > 1 ? left / Math.max(count, LEAST_SHARE) : left), ROOM);
    return this.nodes.length >= Math.max(1, room);
  }
}
