import { ForEachRule } from '../rules/builders/for-each.js';
import type { FieldOutline, RuleDefinition } from '../rules/definition.js';
import type { RuleParameters } from '../rules/parameters.js';
import { type FieldRules, isRuleSet, type Rules } from '../rules/rule-set.js';
import type { Key } from '../values/containers.js';
import type { Pattern } from '../values/path.js';
import { type FieldKey, readFieldKey } from './field-key.js';
import { type Custom, flattenRules, type Item, isCustom } from './items.js';
import type { RuleRegistry } from './registry.js';
import {
  asGap,
  buildStep,
  GAP,
  isNamed,
  type NamedStep,
  type ParsedRule,
  parseItem,
  type Step,
  UnknownParameters,
} from './step.js';

/** A field together with what changes from run to run. */
export interface Entry {
  readonly field: Field;
  readonly customs: readonly Custom[];
  /** The keys that its first wildcards stand for, where it applies to some items only. */
  readonly keys: readonly Key[];
  /** Whether it stands on the same place as the entry before it, so that a failure there counts here too. */
  readonly continues?: boolean;
}

/** A field's rules, sorted by what they do. */
export interface FieldParts {
  /** What runs, in order. A rule that is built already stays as it is. */
  readonly steps: readonly (ParsedRule | Step)[];
  /** What only bears on those: modifiers such as `nullable`, and the rules of other fields on the same place. */
  readonly bystanders: readonly ParsedRule[];
  readonly isPerItem: boolean;
}

/** Sorts a field's items. Those at the indexes in `gaps` lose their parameters. It throws for an unknown rule. */
export function readParts(
  name: string,
  items: readonly Item[],
  registry: RuleRegistry,
  gaps: readonly number[] = [],
): FieldParts {
  const parts = { steps: [] as (ParsedRule | number)[], bystanders: [] as ParsedRule[], isPerItem: false };
  let customs = 0;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    const rule = isCustom(item) ? customs++ : parseItem(name, item, registry);
    if (item instanceof ForEachRule) parts.isPerItem = true;
    else if (typeof rule === 'number') parts.steps.push(rule);
    else if (gaps.includes(index)) parts.steps.push(asGap(rule));
    else if (rule) (rule.definition.modifier ? parts.bystanders : parts.steps).push(rule);
  }
  return parts;
}

/** One key of a rules object, with its rules read and built. */
export class Field implements FieldKey, FieldOutline {
  readonly name: string;
  readonly pattern: Pattern;
  readonly attribute: string;
  readonly stretches: readonly Pattern[];
  /** What runs, in order. */
  readonly steps: readonly Step[];
  readonly bail: boolean = false;
  readonly nullable: boolean = false;
  readonly sometimes: boolean = false;
  /** Whether `Rule.forEach` adds to it. */
  readonly isPerItem: boolean;
  readonly #registry: RuleRegistry;
  readonly #bystanders: readonly ParsedRule[];
  readonly #rules: readonly (ParsedRule | number)[];
  #namedSteps: readonly NamedStep[] | undefined = undefined;
  #isBuiltIn: boolean | undefined = undefined;
  #keepsKeys: readonly string[] | undefined = undefined;
  #lateSteps: readonly Step[] | undefined = undefined;

  /** Throws for a wrong parameter. */
  constructor(key: FieldKey, { steps, bystanders, isPerItem }: FieldParts, registry: RuleRegistry) {
    this.name = key.name;
    this.pattern = key.pattern;
    this.attribute = key.attribute;
    this.stretches = key.stretches;
    this.isPerItem = isPerItem;
    this.#registry = registry;
    this.#bystanders = bystanders;
    this.#rules = bystanders.length > 0 ? [...steps, ...bystanders] : steps;
    for (const { definition } of bystanders) if (definition.modifier) this[definition.modifier] = true;
    this.steps = steps.map((step) => (!isNamed(step) || 'rule' in step ? step : buildStep(key.name, step, this)));
  }

  get namedSteps(): readonly NamedStep[] {
    this.#namedSteps ??= this.steps.filter(isNamed);
    return this.#namedSteps;
  }

  /** The steps from the first one on that is more than a quick check. */
  get lateSteps(): readonly Step[] {
    this.#lateSteps ??= this.steps.slice(this.steps.findIndex((step) => !isNamed(step) || !step.isQuick));
    return this.#lateSteps;
  }

  get hasWildcard(): boolean {
    return this.stretches.length > 1;
  }

  /** The keys that stay in the output although they have no rules of their own. */
  get keepsKeys(): readonly string[] {
    this.#keepsKeys ??= this.namedSteps.flatMap(({ rule }) => rule.keepsKeys ?? []);
    return this.#keepsKeys;
  }

  parametersOf(rule: string): RuleParameters | undefined {
    for (const each of this.#rules) {
      if (!isNamed(each) || each.definition.name !== rule) continue;
      if (each.parameters === GAP) throw new UnknownParameters();
      return each.parameters;
    }
    return undefined;
  }

  is(kind: NonNullable<RuleDefinition['kind']>): boolean {
    return this.#rules.some((each) => isNamed(each) && each.definition.kind === kind);
  }

  verify(rules: FieldRules | Rules): void {
    const named = isRuleSet(rules) ? Object.entries(rules) : [[this.name, rules] as const];
    try {
      for (const [name, given] of named) {
        const items = flattenRules(name, given ?? '', undefined, this.#registry);
        new Field(readFieldKey(name), readParts(name, items, this.#registry), this.#registry);
      }
    } catch (cause) {
      throw new Error(`holds a mistake: ${(cause as Error).message}`, { cause });
    }
  }

  /** This field with its gaps filled. A user's rule may ask its field at any time, so it needs a build of its own. */
  with(filled: readonly Step[]): Field {
    this.#isBuiltIn ??= this.namedSteps.every(({ definition }) => this.#registry.isBuiltIn(definition));
    const steps = this.#isBuiltIn ? filled : filled.map(unbuilt);
    return new Field(this, { steps, bystanders: this.#bystanders, isPerItem: this.isPerItem }, this.#registry);
  }

  /** This field as it is built on a place that others stand on too. Their rules count for `nullable`, sizes and the like. */
  beside(others: readonly Field[]): Field {
    const steps = this.steps.map(unbuilt);
    const bystanders = this.#bystanders.concat(...others.map((other) => other.#rules.filter(isNamed)));
    return new Field(this, { steps, bystanders, isPerItem: this.isPerItem }, this.#registry);
  }
}

function unbuilt(step: Step): ParsedRule | number {
  return isNamed(step) ? { definition: step.definition, parameters: step.parameters } : step;
}
