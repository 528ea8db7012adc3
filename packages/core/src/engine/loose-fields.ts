import { BoundedCache } from '../values/bounded-cache.js';
import type { Entry } from './field.js';
import { type FieldKey, readFieldKey } from './field-key.js';
import { holdsObject, type Item, isCustom } from './items.js';
import type { RuleRegistry } from './registry.js';
import { splitRules } from './rule-text.js';
import { Template } from './template.js';

const MAX_TEMPLATES_PER_TEXT = 64;

/**
 * The fields that stand outside the cached plans. Equal rules give the same field, so that its look-ups can share a
 * batch, unless a parameter is an object.
 */
export class LooseFields {
  readonly #registry: RuleRegistry;
  readonly #keys = new BoundedCache<string, FieldKey>(200);
  readonly #byText = new BoundedCache<string, Template[]>(200);
  readonly #byItems = new BoundedCache<string, Template[]>(200);

  constructor(registry: RuleRegistry) {
    this.#registry = registry;
  }

  /** The entry for a pipe string or for items. */
  entry(name: string, rules: string | readonly Item[]): Entry {
    const isPiped = typeof rules === 'string';
    const known = this.#templatesLike(rules);
    for (const template of known) {
      const entry = template.field.name === name && (isPiped ? template.entry : template.fill(rules));
      if (entry) return entry;
    }
    const items = isPiped ? splitRules(rules, this.#registry) : rules;
    const template = new Template(this.#keys.remember(name, readFieldKey), items, this.#registry);
    if (known.push(template) > MAX_TEMPLATES_PER_TEXT) known.shift();
    return template.entry ?? (template.fill(items) as Entry);
  }

  /** The rules alone are the key, which spares joining them to the name: few fields share rules that vary. */
  #templatesLike(rules: string | readonly Item[]): Template[] {
    if (typeof rules === 'string') return this.#byText.remember(rules, createList);
    return rules.some(holdsObject) ? [] : this.#byItems.remember(rules.map(keyOf).join(), createList);
  }
}

function keyOf(item: Item): string {
  if (typeof item === 'string') return item;
  return isCustom(item) ? '' : item.map(String).join();
}

function createList(): Template[] {
  return [];
}
