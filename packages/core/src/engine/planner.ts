import type { Rules } from '../rules/rule-set.js';
import type { DataMap } from '../values/containers.js';
import { nameOf, type Pattern } from '../values/path.js';
import type { Entry } from './field.js';
import { readFieldKey } from './field-key.js';
import { flattenRules, type Item } from './items.js';
import { Layout } from './layout.js';
import { LooseFields } from './loose-fields.js';
import { Plan } from './plan.js';
import { type Alternatives, PlanNode } from './plan-node.js';
import type { RuleRegistry } from './registry.js';
import { splitRules } from './rule-text.js';
import { Template } from './template.js';

/** The cache starts again when it holds this many fields, which is several hundred request classes. */
const MAX_NODES = 5000;

/** The node that a field's rules lead to, and their entry. */
interface Choice {
  readonly next: PlanNode;
  readonly entry: Entry;
}

/** Finds the plan for a rules object again by comparing keys and strings, and builds it where there is none. */
export class Planner {
  readonly #registry: RuleRegistry;
  #root = new PlanNode();
  /** The nodes that have been made, some of which may have been replaced since. */
  #nodes = 0;
  readonly #loose: LooseFields;

  constructor(registry: RuleRegistry) {
    this.#registry = registry;
    this.#loose = new LooseFields(registry);
  }

  /** The plan for some rules. Builders see `data`, which is absent when rules are described. */
  plan(rules: Rules, data: DataMap | undefined): Plan {
    let node = this.#root;
    let brought: Entry[] | undefined;
    let fitsLayout = true;
    for (const name in rules) {
      const given = rules[name];
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 answers this form without a call
      if (given === undefined || !Object.prototype.hasOwnProperty.call(rules, name)) continue;
      const recent = node.recent?.name === name ? node.recent : undefined;
      if (recent !== undefined && recent.text === given) {
        node = recent;
        continue;
      }
      const { next, entry } = this.#choose(node, recent, name, given, data);
      node = node.recent = next;
      if (entry === node.template?.entry) continue;
      if (!node.template && shapesOutput(entry)) fitsLayout = false;
      if (brought) brought.push(entry);
      else brought = [entry];
    }
    if (!node.plan || !fitsLayout) return complete(node, brought ?? [], fitsLayout);
    return brought ? node.plan.with(brought) : node.plan;
  }

  /** The entry for one field, outside any cached plan. */
  entry(name: string, given: unknown, data: DataMap | undefined): Entry {
    return this.#loose.entry(name, typeof given === 'string' ? given : flattenRules(name, given, data, this.#registry));
  }

  /** An entry without rules, to word an error about a place that has none. The path may be the client's, so it is not cached. */
  bareEntry(path: Pattern): Entry {
    return new Template(readFieldKey(nameOf(path), path), [], this.#registry).entry as Entry;
  }

  /** The recent node is asked first, and before any builder is resolved, since it usually knows the rules. */
  #choose(
    from: PlanNode,
    recent: PlanNode | undefined,
    name: string,
    given: unknown,
    data: DataMap | undefined,
  ): Choice {
    const asGiven = recent?.entryFor(given);
    if (recent && asGiven) return { next: recent, entry: asGiven };
    if (typeof given === 'string') return this.#search(from.next(name), given);
    const items = flattenRules(name, given, data, this.#registry);
    const entry = recent?.entryFor(items);
    return recent && entry ? { next: recent, entry } : this.#search(from.next(name), items);
  }

  #search(alternatives: Alternatives, rules: string | readonly Item[]): Choice {
    const { name, nodes, byText, varying } = alternatives;
    const fixed = typeof rules === 'string' && byText.get(rules);
    for (const next of fixed ? [fixed] : nodes) {
      const entry = next.entryFor(rules);
      if (entry) return { next, entry };
    }
    return varying ? { next: varying, entry: this.#loose.entry(name, rules) } : this.#add(alternatives, rules);
  }

  #add(alternatives: Alternatives, rules: string | readonly Item[]): Choice {
    if (++this.#nodes > MAX_NODES) this.#makeRoom();
    const [text, items] = typeof rules === 'string' ? [rules, splitRules(rules, this.#registry)] : [undefined, rules];
    const template = this.#templateFor(alternatives, items);
    const filled = template?.fill(items);
    if (filled) return { entry: filled, next: alternatives.add(items, template, text) };
    return { entry: this.#loose.entry(alternatives.name, rules), next: alternatives.add(items) };
  }

  /** Where a template cannot be built, the whole field is, and that throws again if the rules hold a mistake. */
  #templateFor(alternatives: Alternatives, items: readonly Item[]): Template | undefined {
    const gaps = alternatives.gapsFor(items);
    try {
      return gaps && new Template(readFieldKey(alternatives.name), items, this.#registry, gaps);
    } catch {
      return undefined;
    }
  }

  #makeRoom(): void {
    this.#nodes = this.#root.count();
    if (this.#nodes < MAX_NODES * 0.8) return;
    this.#root = new PlanNode();
    this.#nodes = 0;
  }
}

/**
 * The plan for the rules that end at a node. `brought` holds, in order, an entry for each node on the way that has none.
 * The node keeps the rest, unless a field without a template shapes the output.
 */
function complete(end: PlanNode, brought: readonly Entry[], fitsLayout: boolean): Plan {
  const templates = end.path().map(({ template }) => template);
  let taken = 0;
  const known = templates.map((template) => template?.entry ?? taken++);
  const entries = known.map((entry) => (typeof entry === 'number' ? (brought[entry] as Entry) : entry));
  if (!fitsLayout) return new Plan(new Layout(entries, []), entries);
  const fields = templates.map((template) => template?.field);
  end.plan = new Plan(new Layout(entries, fields), known);
  return end.plan.with(brought);
}

/** Whether a field puts more into the output than its key says, so that a layout made without it does not fit. */
function shapesOutput({ field }: Entry): boolean {
  return field.isPerItem || field.keepsKeys.length > 0;
}
