import type { Rules } from '../rules/rule-set.js';
import { BoundedCache } from '../values/bounded-cache.js';
import type { DataMap } from '../values/containers.js';
import { nameOf, type Pattern } from '../values/path.js';
import type { Entry } from './field.js';
import { type FieldKey, readFieldKey } from './field-key.js';
import { flattenRules, holdsObject, type Item, isCustom } from './items.js';
import { Layout } from './layout.js';
import { Plan } from './plan.js';
import { type Alternatives, PlanNode } from './plan-node.js';
import type { RuleRegistry } from './registry.js';
import { splitRules } from './rule-text.js';
import { Template } from './template.js';

/** The cache starts again when it holds this many fields, which is several hundred request classes. */
const MAX_NODES = 5000;

const MAX_TEMPLATES_PER_TEXT = 16;

/** Finds the plan for a rules object again by comparing keys and strings, and builds it where there is none. */
export class Planner {
  readonly #registry: RuleRegistry;
  #root = new PlanNode();
  #nodes = 0;
  // For the fields that stand outside the cached plans.
  readonly #keys = new BoundedCache<string, FieldKey>(200);
  readonly #byText = new BoundedCache<string, Template[]>(200);
  readonly #byItems = new BoundedCache<string, Template[]>(200);

  constructor(registry: RuleRegistry) {
    this.#registry = registry;
  }

  /** The plan for some rules. Builders see `data`, which is absent when rules are described. */
  plan(rules: Rules, data: DataMap | undefined): Plan {
    let node = this.#root;
    let brought: Entry[] | undefined;
    for (const name in rules) {
      const given = rules[name];
      // biome-ignore lint/suspicious/noPrototypeBuiltins: inside `for…in`, V8 answers this form without a call
      if (given === undefined || !Object.prototype.hasOwnProperty.call(rules, name)) continue;
      const recent = node.recent?.name === name ? node.recent : undefined;
      if (recent !== undefined && recent.text === given) {
        node = recent;
        continue;
      }
      const known = recent?.template?.fill(given);
      const entry = known ?? this.#choose(node, name, given, data);
      node = (known ? recent : node.recent) as PlanNode;
      if (entry === node.template?.entry) continue;
      if (brought) brought.push(entry);
      else brought = [entry];
    }
    if (!node.plan || !node.isTemplated) return complete(node, brought ?? []);
    return brought ? node.plan.with(brought) : node.plan;
  }

  /** The entry for one field, outside any cached plan. */
  entry(name: string, given: unknown, data: DataMap | undefined): Entry {
    return this.#looseEntry(name, typeof given === 'string' ? given : flattenRules(name, given, data, this.#registry));
  }

  /** An entry without rules, to word an error about a place that has none. The path may be the client's, so it is not cached. */
  bareEntry(path: Pattern): Entry {
    return new Template(readFieldKey(nameOf(path), path), [], this.#registry).entry as Entry;
  }

  /** The entry for a field after `from`. Its node becomes the recent one. */
  #choose(from: PlanNode, name: string, given: unknown, data: DataMap | undefined): Entry {
    const alternatives = from.alternatives(name);
    const text = typeof given === 'string' ? given : undefined;
    const fixed = text === undefined ? undefined : alternatives.byText.get(text);
    if (fixed) {
      from.recent = fixed;
      return fixed.template?.entry as Entry;
    }
    const items = flattenRules(name, given, data, this.#registry);
    for (const node of alternatives.others) {
      const entry = text !== undefined && node.template?.entry ? undefined : node.template?.fill(items);
      if (!entry) continue;
      from.recent = node;
      return entry;
    }
    const [node, entry] = this.#add(alternatives, name, items, text);
    from.recent = node;
    return entry;
  }

  #add(alternatives: Alternatives, name: string, items: readonly Item[], text: string | undefined): [PlanNode, Entry] {
    const gaps = alternatives.gapsFor(items);
    if (!gaps && alternatives.varying) return [alternatives.varying, this.#looseEntry(name, text ?? items)];
    if (++this.#nodes > MAX_NODES) {
      this.#root = new PlanNode();
      this.#nodes = 0;
    }
    const template = gaps && Template.withGaps(this.#key(name), items, this.#registry, gaps);
    const entry = template?.fill(items);
    if (entry) return [alternatives.add(template, template?.entry && text), entry];
    const whole = this.#looseEntry(name, text ?? items);
    return [alternatives.varying ?? alternatives.add(), whole];
  }

  /** Equal rules give the same field, so that its look-ups can share a batch, unless a parameter is an object. */
  #looseEntry(name: string, rules: string | readonly Item[]): Entry {
    const isPiped = typeof rules === 'string';
    const known = this.#templatesLike(rules);
    for (const template of known) {
      const entry = template.field.name === name && (isPiped ? template.entry : template.fill(rules));
      if (entry) return entry;
    }
    const items = isPiped ? splitRules(rules, this.#registry) : rules;
    const template = new Template(this.#key(name), items, this.#registry);
    if (known.push(template) > MAX_TEMPLATES_PER_TEXT) known.shift();
    return template.fill(items) as Entry;
  }

  /** The rules alone are the key, which spares joining them to the name: few fields share rules that vary. */
  #templatesLike(rules: string | readonly Item[]): Template[] {
    if (typeof rules === 'string') return this.#byText.remember(rules, createList);
    return rules.some(holdsObject) ? [] : this.#byItems.remember(rules.map(spell).join(), createList);
  }

  #key(name: string): FieldKey {
    return this.#keys.remember(name, readFieldKey);
  }
}

/** The plan for the rules that end at a node. It is kept there, unless a field without a template shapes the output. */
function complete(end: PlanNode, brought: readonly Entry[]): Plan {
  if (end.plan && !brought.some(shapesOutput)) return end.plan.with(brought);
  const templates = end.templates();
  let taken = 0;
  const known = templates.map((template) => template?.entry ?? taken++);
  const entries = known.map((entry) => (typeof entry === 'number' ? (brought[entry] as Entry) : entry));
  if (entries.some((entry, index) => !templates[index] && shapesOutput(entry))) {
    return new Plan(new Layout(entries, []), entries);
  }
  end.plan ??= new Plan(
    new Layout(
      entries,
      templates.map((template) => template?.field),
    ),
    known,
  );
  return end.plan.with(brought);
}

/** Whether a field puts more into the output than its key says, so that a layout made without it does not fit. */
function shapesOutput({ field }: Entry): boolean {
  return field.isPerItem || field.keepsKeys.length > 0;
}

function spell(item: Item): string {
  if (typeof item === 'string') return item;
  return isCustom(item) ? '' : item.map(String).join();
}

function createList(): Template[] {
  return [];
}
