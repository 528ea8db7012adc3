import { asUploadedFile } from '../files/uploaded-file.js';
import type { Verdict } from '../rules/definition.js';
import type { Path } from '../values/path.js';
import { PathMap } from '../values/path-map.js';
import { isThenable } from '../values/thenable.js';
import { applies, customApplies } from './applies.js';
import { Batches } from './batches.js';
import { type CustomRule, type CustomRuleListener, runCustomRule } from './custom-rules.js';
import type { Entry } from './field.js';
import type { Issue } from './job.js';
import type { Place, Scope } from './place.js';
import type { Plan } from './plan.js';
import type { NamedStep, Step } from './step.js';
import { messageForStep } from './step-message.js';
import { onlyPlaceOf, Walk } from './walk.js';
import { issueAt } from './wording.js';
import type { Wait, Work } from './work.js';

/**
 * What the survey leaves of an entry: all its rules, or nothing. One of its places means that every quick check passed,
 * and other work remains.
 */
export type Doubt = 'suspect' | Place | undefined;

/** What the judge needs of a run. */
export interface Court extends Scope {
  /** Whether no further field should run. */
  readonly isOver: boolean;
  report(issue: Issue): void;
  /** Whether any rules stand below a place. */
  hasChildRules(path: Path): boolean;
  /** Takes a value out of the data. */
  remove(path: Path): void;
  /** Puts what a schema made of a value into the output. */
  substitute(path: Path, value: unknown): void;
}

const NO_STEPS: readonly Step[] = [];

/** Runs rules one by one, in Laravel's order. Every failure comes from here, and so does every call of user code. */
export class Judge implements Work, CustomRuleListener {
  readonly #court: Court;
  readonly #docket: Pick<Plan, 'entries'>;
  readonly #order: readonly number[];
  readonly #doubts: readonly Doubt[] | undefined;
  /** The excluded places, and among them the `parents` of others that have rules. */
  #exclusions: { readonly parents: PathMap<true>; readonly paths: Path[] } | undefined;
  #batches: Batches | undefined;

  // Where it stands: in the order of the entries, among an entry's places, and among a place's rules.
  #position = 0;
  #steps: readonly Step[] = NO_STEPS;
  #walk: Walk | undefined;
  #place: Place | undefined;
  #step = 0;
  #placeHasFailed = false;
  /** Whether its remaining rules are skipped: it is excluded, or an implicit rule failed. */
  #placeIsDone = false;

  /** Without `doubts`, every entry is suspect. */
  constructor(court: Court, docket: Pick<Plan, 'entries'>, order: readonly number[], doubts?: readonly Doubt[]) {
    this.#court = court;
    this.#docket = docket;
    this.#order = order;
    this.#doubts = doubts;
  }

  advance(): Wait | undefined {
    for (let place = this.#place ?? this.#openNext(); place; place = this.#openNext()) {
      const steps = this.#steps;
      const { bail } = place.entry.field;
      while (this.#step < steps.length && !this.#placeIsDone && !(bail && this.#placeHasFailed)) {
        const step = steps[this.#step++] as Step;
        const promise = typeof step === 'number' ? this.#runCustom(step, place) : this.#runNamed(step, place);
        if (!promise) continue;
        this.#place = place;
        return { promise, what: describeWait(step, place) };
      }
    }
    if (this.#exclusions) for (const path of this.#exclusions.paths) this.#court.remove(path);
    return undefined;
  }

  fail(issue: Issue): void {
    this.#placeHasFailed = true;
    this.#court.report(issue);
  }

  parsed(place: Place, value: unknown): void {
    this.#court.substitute(place.path as Path, value);
  }

  #openNext(): Place | undefined {
    let place = this.#nextPlace();
    while (place && !this.#open(place)) place = this.#nextPlace();
    return place;
  }

  #nextPlace(): Place | undefined {
    let place = this.#walk?.next();
    // An exclusion changes the data that the survey saw.
    const doubts = this.#exclusions ? undefined : this.#doubts;
    const order = this.#order;
    for (let position = this.#position; place === undefined && position < order.length; position++) {
      const index = order[position] as number;
      const doubt = doubts === undefined ? 'suspect' : doubts[index];
      if (doubt === undefined) continue;
      place = this.#firstPlace(index, doubt);
      this.#position = position + 1;
    }
    return place && !this.#court.isOver ? place : undefined;
  }

  #firstPlace(index: number, doubt: NonNullable<Doubt>): Place | undefined {
    const isSuspect = typeof doubt === 'string';
    const entry = isSuspect ? (this.#docket.entries[index] as Entry) : doubt.entry;
    const { field } = entry;
    this.#steps = isSuspect ? field.steps : field.lateSteps;
    this.#walk = field.hasWildcard ? new Walk(this.#court, entry) : undefined;
    if (this.#walk) return this.#walk.next();
    // Once any rule has run, the value may no longer be the one that the survey saw.
    return isSuspect || this.#position > 0 ? onlyPlaceOf(this.#court, entry) : doubt;
  }

  /** Whether a place's rules should run. As in Laravel, an excluded field's children go as they are reached. */
  #open(place: Place): boolean {
    this.#step = 0;
    if (place.entry.continues) return true;
    this.#placeHasFailed = false;
    this.#placeIsDone = true;
    if (this.#isExcluded(place)) this.#court.remove(place.path as Path);
    else if (asUploadedFile(place.value)?.isValid() === false) this.#refuseUpload(place);
    else this.#placeIsDone = false;
    return !this.#placeIsDone;
  }

  /** A file that did not arrive whole gets that error alone, unless its field is excluded anyway. */
  #refuseUpload(place: Place): void {
    const { namedSteps } = place.entry.field;
    if (namedSteps.some(({ excludes, check }) => excludes && !check?.(place.value, place))) this.#exclude(place);
    else this.fail(issueAt(place, 'uploaded'));
  }

  /** This and `#runNamed` return a promise only where the rule does. */
  #runCustom(slot: number, place: Place): PromiseLike<unknown> | undefined {
    return customApplies(slot, place) ? runCustomRule(place.entry.customs[slot] as CustomRule, place, this) : undefined;
  }

  #runNamed(step: NamedStep, place: Place): PromiseLike<unknown> | undefined {
    if (!applies(step, place.entry.field, place.value)) return undefined;
    if (this.#placeHasFailed && step.definition.skipsAfterFailure) return undefined;
    if (step.check && !step.check(place.value, place)) return this.#conclude(step, place, false);
    if (step.isQuick) return undefined;

    const { rule } = step;
    const verdict = rule.perform ? rule.perform(place.value, place) : this.#batched(step, place);
    return isThenable(verdict) ? this.#concludeLater(step, place, verdict) : this.#conclude(step, place, verdict);
  }

  /** It stands apart because a closure in `#runNamed` would cost every call an allocation. */
  #concludeLater(step: NamedStep, place: Place, verdict: Promise<Verdict>): Promise<unknown> {
    return verdict.then((settled) => this.#conclude(step, place, settled));
  }

  #conclude(step: NamedStep, place: Place, verdict: Verdict): undefined {
    if (verdict === true) return;
    if (step.excludes) return this.#exclude(place);
    const message = messageForStep(place, step, verdict || undefined);
    this.fail({ field: place.attribute, rule: step.definition.name, parameters: step.parameters.texts, message });
    this.#placeIsDone = step.implicit;
  }

  #batched(step: NamedStep, place: Place): boolean | Promise<boolean> {
    this.#batches ??= new Batches(this.#docket.entries, (other) => this.#isExcluded(other));
    return this.#batches.answer(step, place);
  }

  #exclude(place: Place): undefined {
    const path = place.path as Path;
    this.#exclusions ??= { parents: new PathMap(), paths: [] };
    if (this.#court.hasChildRules(path)) this.#exclusions.parents.set(path, true);
    this.#exclusions.paths.push(path);
    this.#placeIsDone = true;
  }

  #isExcluded(place: Place): boolean {
    return this.#exclusions?.parents.covers(place.path) ?? false;
  }
}

function describeWait(step: Step, { attribute }: Place): string {
  return `${typeof step === 'number' ? 'A custom rule' : `The rule "${step.definition.name}"`} on the field "${attribute}"`;
}
