import { ForEachRule } from '../../rules/builders/for-each.js';
import { objectRule } from '../../rules/composition.js';
import type { FieldOutline, RuleDefinition } from '../../rules/definition.js';
import type { RuleParameters } from '../../rules/parameters.js';
import { type FieldRules, isRuleSet, type Rules, type RuleTuple } from '../../rules/rule-set.js';
import type { Pattern } from '../../values/path.js';
import { isBlankText } from '../../values/text.js';
import { flatten } from '../parse/flatten.js';
import { isNamedRule, isPerRequest, isSameRule, type RawRule, type RawRules } from '../parse/raw-rules.js';
import type { RuleRegistry } from '../parse/registry.js';
import { splitRules } from '../parse/rule-text.js';
import { snapshotField, takeSnapshot } from '../parse/take-snapshot.js';
import { type FieldKey, readFieldKeys } from './field-key.js';
import { CustomStep, NamedStep, type Step } from './step.js';

type Kind = NonNullable<RuleDefinition['kind']>;

const NONE: readonly never[] = [];

// In a cached field, these stand for what belongs to one request.
const SOME_CODE = (): void => {};
const SOME_FOR_EACH = new ForEachRule(() => []);
const SOME_OBJECT = {};

/**
 * One key of a set of rules, with its rules built. It is also all that those rules may know of their field.
 *
 * A field whose code or parameters differ between requests is made from a cached template by `withRules()`, and
 * borrows the steps that did not change. A borrowed step still sees the template through `parametersOf()`. So a check
 * on the fast path is run again if the field `isOutdated` afterwards, and all other work uses the `exact` field.
 */
export class Field implements FieldOutline {
  readonly key: FieldKey;
  readonly pattern: Pattern;
  readonly steps: readonly Step[];
  bail = false;
  nullable = false;
  sometimes = false;
  /** Whether one of its rules may exclude it. */
  excludes = false;
  /** Whether `Rule.forEach` adds to it. */
  isPerItem = false;
  /** Whether one of its rules changes the value before any runs. */
  prepares = false;
  /** The keys that stay in the output although they have no rules of their own. */
  keepsKeys: readonly string[] = NONE;
  /** The field whose steps it shares, if all its named rules are that one's. */
  original: Field = this;
  private readonly registry: RuleRegistry;
  /** Other fields on the same place, whose rules count for `nullable`, sizes and the like. */
  private readonly neighbours: readonly Field[];
  /** The rules whose parameters have been asked for. */
  private asked: string[] | undefined = undefined;
  /** Where it borrows steps from a field that has other parameters: that field, and the rules that differ. */
  private lender: { readonly field: Field; readonly changed: readonly NamedStep[] } | undefined = undefined;
  private exactCopy: Field | undefined = undefined;

  private constructor(key: FieldKey, steps: readonly Step[], registry: RuleRegistry, neighbours: readonly Field[]) {
    this.key = key;
    this.pattern = key.pattern;
    this.steps = steps;
    this.registry = registry;
    this.neighbours = neighbours;
  }

  /** Builds a field's rules. It throws for an unknown rule or a wrong parameter. */
  static build(key: FieldKey, rules: RawRules, registry: RuleRegistry, neighbours: readonly Field[] = NONE): Field {
    const steps = splitRules(rules, registry).map((raw) => stepFor(raw, key, registry));
    return new Field(key, steps, registry, neighbours).finish(steps);
  }

  /** A field for a cache: its code and its objects are left out, for `withRules()` to put a request's own in. */
  static template(key: FieldKey, rules: RawRules, registry: RuleRegistry): Field {
    const steps = splitRules(rules, registry).map((raw) => stepFor(withoutRequestData(raw), key, registry));
    return new Field(key, steps, registry, NONE).finish(steps.filter(({ raw }) => !isPerRequest(raw)));
  }

  /** The same field for rules that differ only in code or parameters, which alone are built; else `undefined`. */
  withRules(rules: readonly RawRule[]): Field | undefined {
    if (rules.length !== this.steps.length) return undefined;
    let steps: Step[] | undefined;
    let changed: NamedStep[] | undefined;
    for (let index = 0; index < rules.length; index++) {
      const known = this.steps[index] as Step;
      const given = rules[index] as RawRule;
      if (isSameRule(known.raw, given)) continue;
      const step = isNamedRule(given)
        ? known.isNamed && known.withParameters(given, this.key)
        : !known.isNamed && new CustomStep(given);
      if (!step) return undefined;
      steps ??= this.steps.slice();
      steps[index] = step;
      if (step.isNamed) changed = changed ? [...changed, step] : [step];
    }
    if (!steps) return this;

    const field = new Field(this.key, steps, this.registry, this.neighbours);
    if (changed) field.lender = { field: this, changed };
    else field.original = this.original;
    return field.isOutdated ? field.rebuilt(this.neighbours) : field.finish(changed ?? NONE);
  }

  /** This field on a place that others stand on too. */
  beside(others: readonly Field[]): Field {
    return this.rebuilt(others);
  }

  /** Whether a borrowed step has read parameters that are not this field's. */
  get isOutdated(): boolean {
    const lender = this.lender;
    if (!lender) return false;
    for (const { name } of lender.changed) if (lender.field.asked?.includes(name)) return true;
    return false;
  }

  /** This field without borrowed steps of the app's own rules, which may ask for parameters at any time. */
  get exact(): Field {
    if (!this.lender) return this;
    this.exactCopy ??= this.borrowsFromApp(this.lender.field) ? this.rebuilt(this.neighbours) : this;
    return this.exactCopy;
  }

  get namedSteps(): NamedStep[] {
    return this.steps.filter((step) => step.isNamed);
  }

  /** The steps that change the value, in the order written; but one that names the value's source comes first. */
  get preparingSteps(): NamedStep[] {
    const steps = this.namedSteps.filter(({ prepare }) => prepare);
    return steps.length > 1
      ? steps.sort((left, right) => Number(!left.rule.source) - Number(!right.rule.source))
      : steps;
  }

  /** Its own key if that has a wildcard, else that of a wildcard on the same place, which it then belongs to. */
  get primaryKey(): FieldKey {
    if (this.key.wildcards > 0) return this.key;
    return this.neighbours.find(({ key }) => key.wildcards > 0)?.key ?? this.key;
  }

  /** Whether its value comes from a part of the request that it names. */
  get hasSource(): boolean {
    return this.steps.some((step) => step.isNamed && step.rule.source !== undefined);
  }

  /** Whether it is a `Rule.object` or a `Rule.union`. */
  get isObject(): boolean {
    return this.steps.some((step) => step.isNamed && step.definition === objectRule);
  }

  get siblings(): Pattern {
    return this.primaryKey.pattern;
  }

  /** Whether a step runs on a value. Only implicit rules see absent and blank values, or `null` where it is allowed. */
  runs(step: Step, value: unknown): boolean {
    if (step.excludes) return true;
    if (value === undefined) return step.implicit && !this.sometimes;
    if (step.implicit) return true;
    return value === null ? !this.nullable : step.checksBlank || !isBlankText(value);
  }

  parametersOf(rule: string): RuleParameters | undefined {
    if (!this.asked) this.asked = [rule];
    else if (!this.asked.includes(rule)) this.asked.push(rule);
    for (const step of this.steps) if (step.isNamed && step.name === rule) return step.parameters;
    return this.neighbours.length > 0 ? firstParameters(this.neighbours, rule) : undefined;
  }

  is(kind: Kind): boolean {
    for (const step of this.steps) if (step.isNamed && step.kind === kind) return true;
    return this.neighbours.length > 0 && isAnyOfKind(this.neighbours, kind);
  }

  verify(rules: FieldRules | Rules): void {
    try {
      const snapshot = isRuleSet(rules) ? takeSnapshot(rules, {}) : snapshotField(this.key.name, rules, {});
      const flat = flatten(snapshot);
      for (const [index, key] of readFieldKeys(flat).entries()) {
        const { hasSource } = Field.build(key, flat.rules[index] as RawRules, this.registry);
        if (hasSource) throw new Error('"from" belongs on the field itself, and not among its alternatives');
      }
    } catch (cause) {
      throw new Error(`holds a mistake: ${(cause as Error).message}`, { cause });
    }
  }

  private borrowsFromApp({ steps }: Field): boolean {
    return this.steps.some((step) => step.isNamed && steps.includes(step) && !this.registry.isBuiltIn(step.definition));
  }

  private rebuilt(neighbours: readonly Field[]): Field {
    const rules = this.steps.map(({ raw }) => raw);
    return Field.build(this.key, rules, this.registry, neighbours);
  }

  /** Builds some of the steps, and sums up all of them. */
  private finish(unbuilt: readonly Step[]): this {
    const { steps } = this;
    for (let index = 0; index < unbuilt.length; index++) {
      const step = unbuilt[index] as Step;
      if (step.isNamed) step.build(this.key, this);
    }
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index] as Step;
      if (!step.isNamed) this.isPerItem ||= step.isForEach;
      else if (step.modifier) this[step.modifier] = true;
      else {
        if (step.excludes) this.excludes = true;
        if (step.prepare) this.prepares = true;
        if (step.keepsKeys) this.keepsKeys = [...this.keepsKeys, ...step.keepsKeys];
      }
    }
    for (let index = 0; index < this.neighbours.length; index++) {
      const other = this.neighbours[index] as Field;
      this.bail ||= other.bail;
      this.nullable ||= other.nullable;
      this.sometimes ||= other.sometimes;
    }
    return this;
  }
}

// These two stand apart because a closure in their callers would cost every call an allocation.
function isAnyOfKind(fields: readonly Field[], kind: Kind): boolean {
  return fields.some((field) => field.is(kind));
}

function firstParameters(fields: readonly Field[], rule: string): RuleParameters | undefined {
  return fields.map((field) => field.parametersOf(rule)).find(Boolean);
}

function stepFor(raw: RawRule, key: FieldKey, registry: RuleRegistry): Step {
  return isNamedRule(raw) ? NamedStep.find(raw, key, registry) : new CustomStep(raw);
}

function withoutRequestData(raw: RawRule): RawRule {
  if (!isPerRequest(raw)) return raw;
  if (Array.isArray(raw)) return [(raw as unknown as RuleTuple)[0], SOME_OBJECT];
  return raw instanceof ForEachRule ? SOME_FOR_EACH : SOME_CODE;
}
