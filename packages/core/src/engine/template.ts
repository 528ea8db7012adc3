import { ForEachRule } from '../rules/builders/for-each.js';
import type { RuleTuple } from '../rules/rule-set.js';
import type { Key } from '../values/containers.js';
import { type Entry, Field } from './field.js';
import type { FieldKey } from './field-key.js';
import { readParts } from './field-parts.js';
import { Gap } from './gap.js';
import { type Custom, type Item, isCode, isCustom } from './items.js';
import { PipedText } from './piped-text.js';
import type { RuleRegistry } from './registry.js';
import { splitRules } from './rule-text.js';
import type { NamedStep } from './step.js';

const CODE = Symbol('code');
const PER_ITEM = Symbol('per item');
const NONE: readonly never[] = [];

/** What a template knows of one rule. */
type Slot = string | RuleTuple | Gap | typeof CODE | typeof PER_ITEM;

/**
 * A field's rules without what a request brings: the user's code, and the parameters in its gaps.
 * It recognises those rules when they come again, and then builds only what is missing.
 */
export class Template {
  /** The field, in which the gaps' steps only hold their places. */
  readonly field: Field;
  /** The entry for every run, where a request brings nothing. */
  readonly entry: Entry | undefined;
  readonly #gaps: readonly Gap[];
  readonly #slots: readonly Slot[];
  /** The indexes of the slots whose content a request brings. */
  readonly #brought: readonly number[];
  readonly #registry: RuleRegistry;
  readonly #piped: PipedText | undefined;

  /**
   * `open` holds the indexes of the items that become gaps, in order. It throws for an unknown rule, for a wrong
   * parameter, and for a gap whose parameters another rule reads.
   */
  constructor(key: FieldKey, items: readonly Item[], registry: RuleRegistry, open: readonly number[] = NONE) {
    const field = new Field(key, readParts(key.name, items, registry, open), registry);
    this.field = field;
    this.#registry = registry;
    this.#gaps = open.map(
      (index, nth) =>
        new Gap(ruleNameOf(items[index]) as string, (field.gaps[nth] as NamedStep).definition, field.outline),
    );
    this.#slots = items.map((item, index) =>
      open.includes(index) ? (this.#gaps[open.indexOf(index)] as Gap) : slotFor(item),
    );
    this.#brought = [...items.keys()].filter((index) => open.includes(index) || isCustom(items[index] as Item));
    this.#piped = open.length > 0 ? asPipedText(this.#slots, open, registry) : undefined;
    this.entry = this.#brought.length === 0 ? { field, customs: NONE, keys: NONE } : undefined;
  }

  /** The entry for some rules, flattened or as they were given, if they are the template's. */
  fill(given: unknown): Entry | undefined {
    if (typeof given === 'string') return this.#fillFromText(given);
    if (!Array.isArray(given) || !this.#matches(given)) return undefined;
    return this.entry ?? this.#fillFromItems(given);
  }

  /** Whether some items are its rules, with any parameters. */
  resembles(items: readonly Item[]): boolean {
    const isAlike = (slot: Slot, item: Item | undefined): boolean =>
      fits(slot, item) || (ruleNameOf(slot) !== undefined && ruleNameOf(slot) === ruleNameOf(item));
    return items.length === this.#slots.length && this.#slots.every((slot, index) => isAlike(slot, items[index]));
  }

  /** Whether it has these very parameters at an index. */
  fixes(item: Item, index: number): boolean {
    const slot = this.#slots[index] as Slot;
    return !(slot instanceof Gap) && fits(slot, item);
  }

  #matches(rules: readonly unknown[]): boolean {
    const slots = this.#slots;
    if (slots.length !== rules.length) return false;
    for (let index = 0; index < slots.length; index++) {
      if (slots[index] !== rules[index] && !fits(slots[index] as Slot, rules[index])) return false;
    }
    return true;
  }

  #fillFromText(text: string): Entry | undefined {
    if (!this.#piped) return this.#gaps.length > 0 ? this.fill(splitRules(text, this.#registry)) : undefined;
    const fills: (string | NamedStep | undefined)[] | undefined = this.#piped.read(text);
    if (!fills) return undefined;
    for (let index = 0; index < fills.length; index++) {
      fills[index] = (this.#gaps[index] as Gap).stepForText(fills[index] as string);
      if (!fills[index]) return undefined;
    }
    return new FilledEntry(this.field, fills as NamedStep[], NONE);
  }

  #fillFromItems(items: readonly Item[]): Entry | undefined {
    let customs: readonly Custom[] = NONE;
    let fills: readonly NamedStep[] = NONE;
    for (const index of this.#brought) {
      const slot = this.#slots[index];
      if (typeof slot === 'symbol') customs = appended(customs, items[index] as Custom);
      else {
        const step = (slot as Gap).stepFor(items[index] as string | RuleTuple);
        if (!step) return undefined;
        fills = appended(fills, step);
      }
    }
    return fills === NONE ? { field: this.field, customs, keys: NONE } : new FilledEntry(this.field, fills, customs);
  }
}

/** An entry from a template with gaps. Input that passes needs only their steps, so the field is made when it is asked for. */
export class FilledEntry implements Entry {
  /** The step for each gap. */
  readonly fills: readonly NamedStep[];
  readonly customs: readonly Custom[];
  readonly keys: readonly Key[] = NONE;
  readonly #template: Field;
  #field: Field | undefined = undefined;

  constructor(template: Field, fills: readonly NamedStep[], customs: readonly Custom[]) {
    this.#template = template;
    this.fills = fills;
    this.customs = customs;
  }

  get field(): Field {
    this.#field ??= this.#template.with(this.fills);
    return this.#field;
  }
}

/** Most lists here have one value, and a literal is the quickest way to that. */
function appended<Value>(list: readonly Value[], value: Value): Value[] {
  return list.length === 0 ? [value] : [...list, value];
}

function slotFor(item: Item): Slot {
  if (isCustom(item)) return item instanceof ForEachRule ? PER_ITEM : CODE;
  return typeof item === 'string' ? item : [...item];
}

function fits(slot: Slot, rule: unknown): boolean {
  if (typeof slot === 'string') return slot === rule;
  if (typeof slot === 'symbol') return slot === CODE ? isCode(rule) : rule instanceof ForEachRule;
  if (slot instanceof Gap) return slot.takes(rule);
  return Array.isArray(rule) && slot.length === rule.length && slot.every((part, index) => isSame(part, rule[index]));
}

function isSame(known: unknown, given: unknown): boolean {
  if (!(known instanceof RegExp)) return Object.is(known, given);
  return given instanceof RegExp && known.source === given.source && known.flags === given.flags;
}

/** The name of a rule that is written so that it could have parameters. */
function ruleNameOf(rule: unknown): string | undefined {
  if (typeof rule === 'string') return rule.includes(':') ? rule.slice(0, rule.indexOf(':')) : undefined;
  return Array.isArray(rule) ? rule[0] : undefined;
}

/** There is none for rules that no pipe string could spell, or where a gap could hold a pipe. */
function asPipedText(slots: readonly Slot[], open: readonly number[], registry: RuleRegistry): PipedText | undefined {
  const texts = slots.map((slot) => (slot instanceof Gap && !slot.definition.takesPattern ? `${slot.name}:` : slot));
  const isSpelt = texts.every((text) => typeof text === 'string');
  return isSpelt && splitRules(texts.join('|'), registry).length === texts.length
    ? new PipedText(texts, open)
    : undefined;
}
