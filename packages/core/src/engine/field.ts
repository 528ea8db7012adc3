import type { BuiltRule, FieldOutline, RuleDefinition } from '../rules/definition.js';
import { RuleParameters } from '../rules/parameters.js';
import { type FieldRules, isRuleSet, type Rules } from '../rules/rule-set.js';
import type { Key } from '../values/containers.js';
import type { Pattern } from '../values/path.js';
import { type FieldKey, readFieldKey } from './field-key.js';
import { CUSTOM, type Custom, flattenRules, type Item, PER_ITEM } from './items.js';
import type { RuleRegistry } from './registry.js';
import { parseRule } from './rule-text.js';

/** A rule that is known by name, with its parameters read. */
export interface NamedStep {
  readonly definition: RuleDefinition;
  readonly parameters: RuleParameters;
  readonly rule: BuiltRule;
  /** What the engine asks for every value, copied from the two above: those come in too many shapes to be read quickly. */
  readonly check: BuiltRule['check'];
  readonly isQuick: boolean;
  readonly implicit: boolean;
  readonly excludes: boolean;
  /** Its last message, kept where that did not depend on the input. */
  rendered: Rendered | undefined;
}

/** A message, and all that it was made from. */
export interface Rendered {
  readonly language: object;
  readonly variant: string | undefined;
  /** That of the plan, where the message names other fields. Several plans may share one field. */
  readonly layout: object | undefined;
  readonly messages: readonly [string, unknown][] | undefined;
  readonly attributes: readonly [string, unknown][] | undefined;
  readonly message: string;
}

/** One of a field's rules. A number is a slot: the index of the user's code in the entry's `customs`. */
export type Step = NamedStep | number;

/** A field together with what changes from run to run. */
export interface Entry {
  readonly field: Field;
  readonly customs: readonly Custom[];
  /** The keys that its first wildcards stand for, where it applies to some items only. */
  readonly keys: readonly Key[];
  /** Whether it stands on the same place as the entry before it, so that a failure there counts here too. */
  readonly continues?: boolean;
}

type ParsedRule = Pick<NamedStep, 'definition' | 'parameters'>;

/** Other fields that bear on how one is built. */
interface Relatives {
  /** A field that has read most of the same rules already. */
  readonly like?: Field | undefined;
  /** The fields on the same place. Their rules run by themselves, but count for `nullable`, sizes and the like. */
  readonly beside?: readonly Field[];
}

/** One key of a rules object, with its rules read and built. It holds nothing from any request. */
export class Field implements FieldKey, FieldOutline {
  readonly name: string;
  readonly pattern: Pattern;
  readonly attribute: string;
  readonly stretches: readonly Pattern[];
  readonly items: readonly Item[];
  /** What runs, in order. */
  readonly steps: Step[] = [];
  readonly namedSteps: NamedStep[] = [];
  readonly bail: boolean = false;
  readonly nullable: boolean = false;
  readonly sometimes: boolean = false;
  /** Whether its quick checks are all there is to it. */
  readonly isQuick: boolean = true;
  /** Whether `Rule.forEach` adds to it. */
  readonly isPerItem: boolean;
  readonly keepsKeys: string[] = [];
  readonly #registry: RuleRegistry;
  readonly #parsed: readonly (ParsedRule | undefined)[];

  /** Throws for an unknown rule or a wrong parameter. */
  constructor(key: FieldKey, items: readonly Item[], registry: RuleRegistry, { like, beside }: Relatives = {}) {
    this.name = key.name;
    this.pattern = key.pattern;
    this.attribute = key.attribute;
    this.stretches = key.stretches;
    this.items = items;
    this.isPerItem = items.includes(PER_ITEM);
    this.#registry = registry;
    const own = items.map((item, index) =>
      like?.items[index] === item ? like.#parsed[index] : parseItem(key.name, item, registry),
    );
    this.#parsed = beside ? own.concat(...beside.map((other) => other.#parsed)) : own;

    let slot = 0;
    for (let index = 0; index < this.#parsed.length; index++) {
      const parsed = this.#parsed[index];
      if (parsed?.definition.modifier) this[parsed.definition.modifier] = true;
      else if (parsed && index < items.length) this.#add(this.#build(parsed));
      else if (items[index] === CUSTOM) this.steps.push(slot++);
      else if (items[index] === PER_ITEM) slot++;
    }
    this.isQuick = slot === 0 && this.namedSteps.every((step) => step.isQuick);
  }

  get hasWildcard(): boolean {
    return this.stretches.length > 1;
  }

  parametersOf(rule: string): RuleParameters | undefined {
    return this.#parsed.find((parsed) => parsed?.definition.name === rule)?.parameters;
  }

  is(kind: NonNullable<RuleDefinition['kind']>): boolean {
    return this.#parsed.some((parsed) => parsed?.definition.kind === kind);
  }

  verify(rules: FieldRules | Rules): void {
    const named = isRuleSet(rules) ? Object.entries(rules) : [[this.name, rules] as const];
    try {
      for (const [name, given] of named) {
        new Field(readFieldKey(name), flattenRules(name, given ?? '', undefined, this.#registry).items, this.#registry);
      }
    } catch (cause) {
      throw new Error(`holds a mistake: ${(cause as Error).message}`, { cause });
    }
  }

  /** This field as it is built on a place that others stand on too. */
  beside(others: readonly Field[]): Field {
    return new Field(this, this.items, this.#registry, { like: this, beside: others });
  }

  #add(step: NamedStep): void {
    this.steps.push(step);
    this.namedSteps.push(step);
    if (step.rule.keepsKeys) this.keepsKeys.push(...step.rule.keepsKeys);
  }

  #build({ definition, parameters }: ParsedRule): NamedStep {
    try {
      if (parameters.texts.length > 0 && definition.build.length === 0) parameters.options();
      const rule = definition.build(parameters, this);
      const { implicit = false, excludes = false } = definition;
      return {
        definition,
        parameters,
        rule,
        check: rule.check,
        isQuick: !rule.perform && !rule.performAll,
        implicit,
        excludes,
        rendered: undefined,
      };
    } catch (cause) {
      const written = [definition.name, parameters.texts.join(',')].filter(Boolean).join(':');
      const problem = cause instanceof Error ? cause.message.replace(/\.$/, '') : cause;
      throw new Error(`The rule "${written}" on the field "${this.name}" ${problem}.`, { cause });
    }
  }
}

function parseItem(field: string, item: Item, registry: RuleRegistry): ParsedRule | undefined {
  if (typeof item === 'symbol') return undefined;
  const [name, ...values] = typeof item === 'string' ? parseRule(item, registry) : item;
  if (name.trim() === '') return undefined;
  const definition = registry.find(name);
  if (definition) return { definition, parameters: new RuleParameters(values) };
  const cure = /\||\[object /.test(name)
    ? 'Give each rule and each builder an entry of its own in an array.'
    : `Did you mean "${registry.nearest(name)}"? A rule of your own is added with extend().`;
  throw new Error(`The field "${field}" has an unknown rule "${name.trim()}". ${cure}`);
}
