import type { BuiltRule, FieldOutline, RuleDefinition } from '../rules/definition.js';
import { RuleParameters } from '../rules/parameters.js';
import type { Key } from '../values/containers.js';
import { type Pattern, parsePattern, WILDCARD } from '../values/path.js';
import { CUSTOM, type Custom, type Item, PER_ITEM } from './items.js';
import type { RuleRegistry } from './registry.js';
import { parseRule } from './rule-text.js';

/** A rule that is known by name, with its parameters read. */
export interface NamedStep {
  readonly definition: RuleDefinition;
  readonly parameters: RuleParameters;
  readonly rule: BuiltRule;
  /** Its last message, kept where that did not depend on the input. */
  rendered: { readonly language: object; readonly variant: string | undefined; readonly message: string } | undefined;
}

/** One of a field's rules. A number is a slot: the index of the user's code in the entry's `customs`. */
export type Step = NamedStep | number;

/** A field together with what changes from run to run. */
export interface Entry {
  readonly field: Field;
  readonly customs: readonly Custom[];
  /** The keys that its first wildcards stand for, where it applies to some items only. */
  readonly keys: readonly Key[];
}

type ParsedRule = Pick<NamedStep, 'definition' | 'parameters'>;

/** One key of a rules object, with its rules read and built. It holds nothing from any request. */
export class Field implements FieldOutline {
  /** The key as it was written. */
  readonly name: string;
  readonly pattern: Pattern;
  readonly hasWildcard: boolean;
  readonly items: readonly Item[];
  /** What runs, in order. */
  readonly steps: readonly Step[];
  readonly namedSteps: readonly NamedStep[];
  readonly bail: boolean;
  readonly nullable: boolean;
  readonly sometimes: boolean;
  /** Whether its quick checks are all there is to it. */
  readonly isQuick: boolean;
  /** Whether `Rule.forEach` adds to it. */
  readonly isPerItem: boolean;
  readonly keepsKeys: readonly string[];
  readonly #parsed: readonly ParsedRule[];

  /** Throws for an unknown rule or a wrong parameter. */
  constructor(name: string, items: readonly Item[], registry: RuleRegistry, pattern: Pattern = patternOf(name)) {
    this.name = name;
    this.pattern = pattern;
    this.hasWildcard = this.pattern.includes(WILDCARD);
    this.items = items;

    let slots = 0;
    const parsed = items.flatMap((item): (ParsedRule | number)[] => {
      if (item !== CUSTOM && item !== PER_ITEM) return parseItem(name, item, registry);
      slots++;
      return item === CUSTOM ? [slots - 1] : [];
    });
    this.#parsed = parsed.filter((rule) => typeof rule !== 'number');
    this.steps = parsed
      .filter((rule) => typeof rule === 'number' || !rule.definition.modifier)
      .map((rule) => (typeof rule === 'number' ? rule : this.#build(rule)));
    this.namedSteps = this.steps.filter((step) => typeof step !== 'number');

    const modifiers = this.#parsed.map(({ definition }) => definition.modifier);
    this.bail = modifiers.includes('bail');
    this.nullable = modifiers.includes('nullable');
    this.sometimes = modifiers.includes('sometimes');
    this.isQuick = slots === 0 && this.namedSteps.every(({ rule }) => !rule.perform && !rule.performAll);
    this.isPerItem = items.includes(PER_ITEM);
    this.keepsKeys = this.namedSteps.flatMap(({ rule }) => rule.keepsKeys ?? []);
  }

  parametersOf(rule: string): RuleParameters | undefined {
    return this.#parsed.find(({ definition }) => definition.name === rule)?.parameters;
  }

  is(kind: RuleDefinition['kind']): boolean {
    return this.#parsed.some(({ definition }) => definition.kind === kind);
  }

  #build({ definition, parameters }: ParsedRule): NamedStep {
    try {
      if (definition.build.length === 0) parameters.options();
      return { definition, parameters, rule: definition.build(parameters, this), rendered: undefined };
    } catch (cause) {
      const written = [definition.name, parameters.texts.join(',')].filter(Boolean).join(':');
      const problem = cause instanceof Error ? cause.message.replace(/\.$/, '') : cause;
      throw new Error(`The rule "${written}" on the field "${this.name}" ${problem}.`, { cause });
    }
  }
}

function patternOf(name: string): Pattern {
  if (name.split(/(?<!\\)\./).every((segment) => segment === '*' || !/(?<!\\)\*/.test(segment)))
    return parsePattern(name);
  throw new Error(
    `The field "${name}" has a * inside a key. A wildcard stands alone between dots; write \\* for a star.`,
  );
}

function parseItem(field: string, item: Exclude<Item, symbol>, registry: RuleRegistry): ParsedRule[] {
  const [name, ...values] = typeof item === 'string' ? parseRule(item, registry) : item;
  if (name.trim() === '') return [];
  const definition = registry.find(name);
  if (definition) return [{ definition, parameters: new RuleParameters(values) }];
  const cure = name.includes('|')
    ? 'In an array, each rule is an entry of its own.'
    : `Did you mean "${registry.nearest(name)}"? A rule of your own is added with extend().`;
  throw new Error(`The field "${field}" has an unknown rule "${name.trim()}". ${cure}`);
}
