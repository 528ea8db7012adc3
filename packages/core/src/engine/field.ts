import { type FieldRules, isRuleSet, type Rules } from '../rules/rule-set.js';
import type { Key } from '../values/containers.js';
import type { Pattern } from '../values/path.js';
import { type FieldKey, readFieldKey } from './field-key.js';
import { type FieldParts, readParts } from './field-parts.js';
import { type Custom, flattenRules } from './items.js';
import { Outline } from './outline.js';
import type { RuleRegistry } from './registry.js';
import { buildStep, GAP, isNamed, type NamedStep, type ParsedRule, type Step } from './step.js';

/** A field together with what changes from run to run. */
export interface Entry {
  readonly field: Field;
  readonly customs: readonly Custom[];
  /** The keys that its first wildcards stand for, where it applies to some items only. */
  readonly keys: readonly Key[];
  /** Whether it stands on the same place as the entry before it, so that a failure there counts here too. */
  readonly continues?: boolean;
}

/** One key of a rules object, with its rules read and built. */
export class Field implements FieldKey {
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
  readonly #parts: FieldParts;
  // These are worked out when they are first asked for, since some fields are made for a single request.
  #outline: Outline | undefined = undefined;
  #namedSteps: readonly NamedStep[] | undefined = undefined;
  #isBuiltIn: boolean | undefined = undefined;
  #keepsKeys: readonly string[] | undefined = undefined;
  #lateSteps: readonly Step[] | undefined = undefined;

  /** Throws for a wrong parameter. */
  constructor(key: FieldKey, parts: FieldParts, registry: RuleRegistry) {
    this.name = key.name;
    this.pattern = key.pattern;
    this.attribute = key.attribute;
    this.stretches = key.stretches;
    this.isPerItem = parts.isPerItem;
    this.#registry = registry;
    this.#parts = parts;
    for (const { definition } of parts.bystanders) if (definition.modifier) this[definition.modifier] = true;
    this.steps = parts.steps.map((step) =>
      !isNamed(step) || 'rule' in step ? step : buildStep(key.name, step, this.outline),
    );
  }

  get outline(): Outline {
    const { steps, bystanders } = this.#parts;
    this.#outline ??= new Outline(this.pattern, [...steps.filter(isNamed), ...bystanders], this.#verify.bind(this));
    return this.#outline;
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

  /** The steps that only hold a place. */
  get gaps(): readonly NamedStep[] {
    return this.namedSteps.filter(isGap);
  }

  get hasWildcard(): boolean {
    return this.stretches.length > 1;
  }

  /** The keys that stay in the output although they have no rules of their own. */
  get keepsKeys(): readonly string[] {
    this.#keepsKeys ??= this.namedSteps.flatMap(({ rule }) => rule.keepsKeys ?? []);
    return this.#keepsKeys;
  }

  /** This field with its gaps filled. A user's rule may ask its field at any time, so it needs a build of its own. */
  with(fills: readonly NamedStep[]): Field {
    let used = 0;
    const filled = this.steps.map((step) => (isGap(step) ? (fills[used++] as NamedStep) : step));
    this.#isBuiltIn ??= this.namedSteps.every(({ definition }) => this.#registry.isBuiltIn(definition));
    const steps = this.#isBuiltIn ? filled : filled.map(unbuilt);
    return new Field(this, { steps, bystanders: this.#parts.bystanders, isPerItem: this.isPerItem }, this.#registry);
  }

  /** This field as it is built on a place that others stand on too. Their rules count for `nullable`, sizes and the like. */
  beside(others: readonly Field[]): Field {
    const steps = this.steps.map(unbuilt);
    const bystanders = this.#parts.bystanders.concat(...others.map(({ outline }) => outline.rules));
    return new Field(this, { steps, bystanders, isPerItem: this.isPerItem }, this.#registry);
  }

  #verify(rules: FieldRules | Rules): void {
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
}

function isGap(step: Step): boolean {
  return isNamed(step) && step.parameters === GAP;
}

function unbuilt(step: Step): ParsedRule | number {
  return isNamed(step) ? { definition: step.definition, parameters: step.parameters } : step;
}
