import { NONE } from '../../rules/builders/composed.js';
import type { BuiltRule, FieldOutline, RuleDefinition } from '../../rules/definition.js';
import type { RuleParameters } from '../../rules/parameters.js';
import type { Pattern } from '../../values/path.js';
import { textOrNumber } from '../../values/text.js';
import type { RuleRegistry } from '../parse/registry.js';
import { type Entry, isAsked } from './declarations.js';
import type { FieldKey } from './field-key.js';
import { Step } from './step.js';

/** The rules on one place, built and summed up. It is also all that those rules may know of their field. */
export class Field implements FieldOutline {
  readonly key: FieldKey;
  readonly pattern: Pattern;
  /** All its rules, in the order written. */
  readonly entries: readonly Entry[];
  /** Those that judge or change the value. */
  readonly steps: Step[] = [];
  /** Those that judge the value. */
  readonly checks: Step[] = [];
  /** Those that change it first. One that names the value's source leads. */
  preparers: readonly Step[] = NONE;
  /** Those of `.refine()` and `.transform()`, which follow all the others and those of the children. */
  refinements: readonly Step[] = NONE;
  /** The first of its rules that stands for others which are not known yet. Holes come before the rest. */
  dynamic: Entry | undefined = undefined;

  bail = false;
  nullable = false;
  sometimes = false;
  /** Whether its text, and all below it, stays as it was sent. */
  verbatim = false;
  /** Whether it holds a password, or confirms one. */
  isSecret = false;
  excludes = false;
  /** Whether it has alternatives or code of the app's own, which may look at anything in the value. */
  isCustom = false;
  /** Whether one of the alternatives of a `Rule.anyOf()` gives its output. */
  isChoice = false;
  /** Whether another library's schema gives its output. */
  hasSchema = false;
  /** Whether a rule looks at the text inside a list or a map. */
  readsItems = false;
  /** Whether its rules let a map through: one of them asks for it, or there are none. */
  takesMaps = false;
  /** Whether a form's value may mean something else than it says. */
  readsForms = false;
  /** @internal What its rules ask the value to be. */
  holds: BuiltRule['holds'] = undefined;
  /** With more items than this it fails under `bail`, and nothing is done for them. */
  maxItems = Infinity;
  /** The keys that stay in the output although they have no rules of their own. */
  keptKeys: readonly string[] = NONE;
  /** What `typed()` makes of a single value. */
  cast: BuiltRule['cast'] = undefined;

  /** It throws for an unknown rule or a wrong parameter. */
  constructor(key: FieldKey, entries: readonly Entry[], registry: RuleRegistry) {
    this.key = key;
    this.pattern = key.pattern;
    this.entries = entries;
    let hasRules = false;

    for (const entry of entries) {
      const kind = entry.part?.kind;
      hasRules ||= entry.rule === '' || kind === 'builder';
      if (Step.isMadeOf(entry)) this.steps.push(new Step(entry, registry));
      else if (kind === 'hole' ? !this.isHole : !this.dynamic && isAsked(entry)) this.dynamic = entry;
    }
    for (const step of this.steps) {
      step.build(this);
      const { modifier } = step.definition;
      const kind = step.part?.kind;
      if (modifier) this[modifier === 'partial' ? 'sometimes' : modifier] = true;
      else if (kind === 'refine' || kind === 'transform') this.refinements = [...this.refinements, step];
      else this.add(step, kind ? kind !== 'key' : step.isAppsOwn);
      hasRules ||= modifier !== 'partial' && !kind;
    }
    this.takesMaps ||= this.isCustom || !hasRules || this.dynamic !== undefined;
    for (const step of this.checks) if (step.excludes) this.keepRefinementsBefore(step);
    if (!this.bail) this.maxItems = Infinity;
  }

  /** Whether some of its rules differ between requests, but not within one. */
  get isHole(): boolean {
    return this.dynamic?.part?.kind === 'hole';
  }

  /** Whether a step runs on a value. Only implicit rules see an absent value, or `null` where that is allowed. */
  runs(step: Step, value: unknown): boolean {
    if (value === undefined) return step.excludes || (step.implicit && !this.sometimes);
    return value !== null || step.implicit || step.excludes || !this.nullable;
  }

  parametersOf(rule: string): RuleParameters | undefined {
    for (const step of this.steps) if (step.name === rule && !step.part) return step.parameters;
    return undefined;
  }

  /** Whether another field belongs to one of its rules, as a confirmation does. */
  expects(other: Pattern): boolean {
    return this.steps.some(({ rule }) => rule.expects === other);
  }

  get typingRule(): BuiltRule | undefined {
    return this.cast === keepText ? undefined : this.steps.find(({ rule }) => rule.cast)?.rule;
  }

  is(kind: NonNullable<RuleDefinition['kind']>): boolean {
    for (const step of this.steps) if (step.definition.kind === kind) return true;
    return false;
  }

  /** An exclusion skips only later rules. Where other checks end in one without a condition, no refinement counts as later. */
  private keepRefinementsBefore(exclusion: Step): void {
    const { steps, checks } = this;
    const isEnd = checks.length > 1 && exclusion === checks.at(-1) && exclusion.parameters.texts.length === 0;
    const before = this.refinements.filter((step) => isEnd || steps.indexOf(step) < steps.indexOf(exclusion));
    if (!before.some(({ part }) => part?.kind === 'refine')) return;
    exclusion.refinementsBefore = before.length;
    exclusion.performs = true;
  }

  private add(step: Step, isCustom: boolean): void {
    const { rule, part } = step;
    if (step.check || step.performs || part) this.checks.push(step);
    if (rule.source) this.preparers = [step, ...this.preparers.filter((other) => !other.rule.source)];
    else if (step.prepare) this.preparers = [...this.preparers, step];

    this.excludes ||= step.excludes;
    this.isCustom ||= isCustom;
    this.isChoice ||= part?.kind === 'anyOf';
    this.hasSchema ||= part?.kind === 'schema';
    this.isSecret ||= rule.isSecret === true;
    this.readsItems ||= rule.readsItems === true;
    this.readsForms ||= rule.fromForm !== undefined || rule.isCheckbox === true;
    this.takesMaps ||= rule.holds !== undefined;
    if (rule.holds && (!this.holds || this.holds === 'any' || rule.holds === 'list' || rule.holds === 'map'))
      this.holds = rule.holds;
    if (rule.keepsKeys) this.keptKeys = [...this.keptKeys, ...rule.keepsKeys];
    this.maxItems = Math.min(this.maxItems, rule.easy?.array?.max ?? Infinity);
    if (rule.keepsText) this.cast = keepText;
    else if (step.cast && this.cast !== keepText) this.cast = this.cast ? bothCasts(this.cast, step.cast) : step.cast;
  }
}

/** The cast of a field that is text. */
export function keepText(value: unknown): unknown {
  return textOrNumber(value) ?? value;
}

/** The first cast gives the value, but the second too must be able to hold it exactly. */
function bothCasts(first: NonNullable<BuiltRule['cast']>, second: typeof first): typeof first {
  return (value, settings) => (second(value, settings) === undefined ? undefined : first(value, settings));
}
