import type { BuiltRule, FieldOutline, RuleDefinition } from '../rules/definition.js';
import { RuleParameters } from '../rules/parameters.js';
import type { Key } from '../values/containers.js';
import { nameOf, type Pattern, parsePattern, WILDCARD } from '../values/path.js';
import { CUSTOM, type Custom, type Item, PER_ITEM } from './items.js';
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

/** A key of a rules object, read. */
export interface FieldKey {
  /** The key as it was written. */
  readonly name: string;
  readonly pattern: Pattern;
  /** The dotted name that users see. */
  readonly attribute: string;
  /** The parts of the pattern before, between and after its wildcards. */
  readonly stretches: readonly Pattern[];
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
  readonly #parsed: readonly (ParsedRule | undefined)[];

  /** Throws for an unknown rule or a wrong parameter. Rules that a field `like` it has read are not read again. */
  constructor(key: FieldKey, items: readonly Item[], registry: RuleRegistry, like?: Field) {
    this.name = key.name;
    this.pattern = key.pattern;
    this.attribute = key.attribute;
    this.stretches = key.stretches;
    this.items = items;
    this.isPerItem = items.includes(PER_ITEM);
    this.#parsed = items.map((item, index) =>
      like?.items[index] === item ? like.#parsed[index] : parseItem(key.name, item, registry),
    );

    let slot = 0;
    for (let index = 0; index < items.length; index++) {
      const parsed = this.#parsed[index];
      if (parsed?.definition.modifier) this[parsed.definition.modifier] = true;
      else if (parsed) this.#add(this.#build(parsed));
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

/** Reads a key of a rules object. A place in the data brings its own `pattern`. */
export function readFieldKey(name: string, pattern: Pattern = patternOf(name)): FieldKey {
  const stretches: Key[][] = [[]];
  for (const segment of pattern) {
    if (segment === WILDCARD) stretches.push([]);
    else stretches.at(-1)?.push(segment);
  }
  return { name, pattern, attribute: nameOf(pattern), stretches };
}

function patternOf(name: string): Pattern {
  if (name.split(/(?<!\\)\./).every((segment) => segment === '*' || !/(?<!\\)\*/.test(segment)))
    return parsePattern(name);
  throw new Error(
    `The field "${name}" has a * inside a key. A wildcard stands alone between dots; write \\* for a star.`,
  );
}

function parseItem(field: string, item: Item, registry: RuleRegistry): ParsedRule | undefined {
  if (typeof item === 'symbol') return undefined;
  const [name, ...values] = typeof item === 'string' ? parseRule(item, registry) : item;
  if (name.trim() === '') return undefined;
  const definition = registry.find(name);
  if (definition) return { definition, parameters: new RuleParameters(values) };
  const cure = name.includes('|')
    ? 'In an array, each rule is an entry of its own.'
    : `Did you mean "${registry.nearest(name)}"? A rule of your own is added with extend().`;
  throw new Error(`The field "${field}" has an unknown rule "${name.trim()}". ${cure}`);
}
