import { type CasterRuntime, compileCaster } from '../compile/caster.js';
import { type CheckerRuntime, compileChecker } from '../compile/checker.js';
import { compilePreparer, type PreparerRuntime } from '../compile/preparer.js';
import type { Compiled } from '../compile/traversal.js';
import type { FlatRules } from '../parse/flatten.js';
import { areSameRules, isPerRequest, type RawRules } from '../parse/raw-rules.js';
import type { RuleRegistry } from '../parse/registry.js';
import { splitRules } from '../parse/rule-text.js';
import { Field } from '../plan/field.js';
import { type FieldKey, readFieldKeys } from '../plan/field-key.js';
import { PlanShape } from '../plan/plan-shape.js';

/** A set of rules, ready to run. */
export interface Plan {
  readonly cached: CachedPlan;
  /** This request's fields, in the order in which they were written. */
  readonly fields: readonly Field[];
  /** Whether any of them changes its value before the rules run. */
  readonly prepares: boolean;
}

/** V8 would not optimise a generated function for more fields than this. */
const MAX_COMPILED_FIELDS = 300;

/** How many different lists of rules a dynamic field remembers. */
const MAX_TEMPLATES = 8;

/** What serves every request with the same rules: their shape, their built fields and their generated code. */
export class CachedPlan implements Plan {
  readonly cached = this;
  readonly shape: PlanShape;
  readonly fields: readonly Field[];
  readonly prepares: boolean;
  /** Whether its checks are known to read values that preparing changes, so that all must be prepared beforehand. */
  readsPreparedValues = false;
  /** Which output its runs have been asked for. While that is only `typed`, the checker builds that one. */
  askedFor: 'nothing' | 'typed' | 'validated' = 'nothing';
  /** Each field's rules; `undefined` where it is dynamic, and takes any. */
  readonly #rules: readonly (RawRules | undefined)[];
  /** For each dynamic field, its index and the templates of the rules that it has had, the latest first. */
  readonly #dynamic: readonly { readonly index: number; readonly templates: Field[] }[];
  readonly #registry: RuleRegistry;
  #isReused = false;
  // `null` until they are first asked for.
  #checker: Compiled<CheckerRuntime> | undefined | null = null;
  readonly #checkers: (Compiled<CheckerRuntime> | undefined | null)[] = [null, null, null, null];
  #caster: Compiled<CasterRuntime> | undefined | null = null;
  #preparer: Compiled<PreparerRuntime> | undefined | null = null;

  /**
   * A field is dynamic where it is among `varying`, or holds an object or code that has no slot.
   * It throws for a mistake in the rules.
   */
  constructor(flat: FlatRules, base: FieldKey | undefined, registry: RuleRegistry, varying: readonly number[]) {
    const isDynamic = flat.rules.map(
      (rules, index) => varying.includes(index) || (typeof rules !== 'string' && rules.some(isPerRequest)),
    );
    const keys = readFieldKeys(flat, base);
    this.fields = flat.rules.map((rules, index) => Field.template(keys[index] as FieldKey, rules, registry));
    this.prepares = this.fields.some((field, index) => field.prepares && !isDynamic[index]);
    const bound = this.fields.map((field, index) =>
      field.withRules(splitRules(flat.rules[index] as RawRules, registry)),
    );
    const keptKeys = bound.map((field) => field?.keepsKeys ?? []);
    this.shape = new PlanShape(this.fields, isDynamic, keptKeys, base?.pattern ?? []);
    this.#rules = flat.rules.map((rules, index) => (isDynamic[index] ? undefined : rules));
    this.#dynamic = this.fields.flatMap((field, index) => (isDynamic[index] ? { index, templates: [field] } : []));
    this.#registry = registry;
  }

  /** Whether some rules of the same fields are its own, but for the dynamic ones. */
  matches(rules: readonly RawRules[]): boolean {
    for (let index = 0; index < rules.length; index++) {
      const known = this.#rules[index];
      if (known !== undefined && !areSameRules(known, rules[index] as RawRules)) return false;
    }
    return true;
  }

  /** The indexes of the fields that would have to be dynamic for it to match some rules. */
  varyingFields(rules: readonly RawRules[]): number[] {
    return this.#rules.flatMap((known, index) =>
      known !== undefined && areSameRules(known, rules[index] as RawRules) ? [] : index,
    );
  }

  /** Whether it matches all that another plan does. */
  covers(other: CachedPlan): boolean {
    return this.#rules.every((known, index) => {
      const given = other.#rules[index];
      return known === undefined || (given !== undefined && areSameRules(known, given));
    });
  }

  /** The plan with one request's dynamic fields; `undefined` where one of those would change the shape. */
  bind(rules: readonly RawRules[]): Plan | undefined {
    if (this.#dynamic.length === 0) return this;
    const fields = this.fields.slice();
    let { prepares } = this;
    for (const { index, templates } of this.#dynamic) {
      const field = this.#bindField(templates, rules[index] as RawRules);
      if (!this.shape.fits(index, field)) return undefined;
      fields[index] = field;
      prepares ||= field.prepares;
    }
    return { cached: this, fields, prepares };
  }

  /** Compiling takes longer than many runs, so rules that are used only once do without. */
  markReused(): void {
    this.#isReused = true;
  }

  /** The generated code for the fast path, if there is any. */
  get checker(): Compiled<CheckerRuntime> | undefined {
    return this.#checker === null ? this.#compileChecker() : this.#checker;
  }

  /** A checker that also prepares the input, casts the output, or both. */
  checkerWith(prepares: boolean, casts: boolean): Compiled<CheckerRuntime> | undefined {
    if (!prepares && !casts) return this.checker;
    const index = (prepares ? 1 : 0) + (casts ? 2 : 0);
    if (this.#checkers[index] === null && this.#canCompile())
      this.#checkers[index] = compileChecker(this.shape, { prepares, casts });
    return this.#checkers[index] ?? undefined;
  }

  /** The generated code for `typed()`, if there is any. */
  get caster(): Compiled<CasterRuntime> | undefined {
    if (this.#caster === null && this.#canCompile()) this.#caster = compileCaster(this.shape);
    return this.#caster ?? undefined;
  }

  /** The generated code that prepares the input, if there is any. */
  get preparer(): Compiled<PreparerRuntime> | undefined {
    if (this.#preparer === null && this.#canCompile()) this.#preparer = compilePreparer(this.shape);
    return this.#preparer ?? undefined;
  }

  #compileChecker(): Compiled<CheckerRuntime> | undefined {
    if (this.#canCompile()) this.#checker = compileChecker(this.shape, { prepares: false, casts: false });
    return this.#checker ?? undefined;
  }

  #canCompile(): boolean {
    const { hasOverlaps, tree, fields } = this.shape;
    return this.#isReused && !hasOverlaps && fields.length <= MAX_COMPILED_FIELDS && !tree.isLeaf;
  }

  #bindField(templates: Field[], given: RawRules): Field {
    const latest = typeof given === 'string' ? undefined : templates[0]?.withRules(given);
    if (latest) return latest;
    const rules = splitRules(given, this.#registry);
    for (const template of templates) {
      const field = template.withRules(rules);
      if (field) return field;
    }
    const template = Field.template((templates[0] as Field).key, rules, this.#registry);
    if (templates.unshift(template) > MAX_TEMPLATES) templates.pop();
    return template.withRules(rules) as Field;
  }
}
