import { asUploadedFile } from '../files/uploaded-file.js';
import type { Verdict } from '../rules/definition.js';
import type { RuleObject } from '../rules/rule-set.js';
import type { Path } from '../values/path.js';
import { PathSet } from '../values/path-set.js';
import { isThenable } from '../values/thenable.js';
import { applies } from './applies.js';
import { Batches } from './batches.js';
import { type CustomRule, type CustomRuleListener, runCustomRule } from './custom-rules.js';
import type { Entry, NamedStep } from './field.js';
import type { Issue } from './job.js';
import type { Scope } from './place.js';
import { type Place, placesOf } from './place.js';
import { messageForStep, Wording } from './wording.js';

/** A promise that a run must wait for, and what to call it where nobody is waiting. */
export interface Wait {
  readonly promise: PromiseLike<unknown>;
  readonly what: string;
}

/** What the judge needs of a run. */
export interface Court extends Scope {
  /** Whether no further field should run. */
  readonly isOver: boolean;
  report(issue: Issue): void;
  /** Takes a value out of the data. */
  remove(path: Path): void;
  /** Puts what a schema made of a value into the output. */
  substitute(path: Path, value: unknown): void;
}

/** Runs rules one by one, in Laravel's order. Every failure comes from here, and so does every call of user code. */
export class Judge implements CustomRuleListener {
  readonly #court: Court;
  readonly #entries: readonly Entry[];
  #exclusions: { readonly set: PathSet; readonly paths: Path[] } | undefined;
  #batches: Batches | undefined;
  #placeHasFailed = false;
  #placeIsDone = false;

  constructor(court: Court, entries: readonly Entry[]) {
    this.#court = court;
    this.#entries = entries;
  }

  /** Judges the entries for which `isSuspect` holds, and yields each promise that a rule returns. */
  *judge(order: readonly number[], isSuspect: (index: number) => boolean): Generator<Wait, void> {
    for (const index of order) {
      // An exclusion changes the data that the survey saw.
      if (!isSuspect(index) && !this.#exclusions) continue;
      const entry = this.#entries[index] as Entry;
      for (const place of placesOf(this.#court, entry)) {
        if (this.#court.isOver) return;
        if (!this.#open(place)) continue;
        for (const step of entry.field.steps) {
          const promise = typeof step === 'number' ? this.#runCustom(step, place) : this.#runNamed(step, place);
          if (promise) yield { promise, what: describeWait(step, place) };
          if (this.#placeIsDone || (this.#placeHasFailed && entry.field.bail)) break;
        }
      }
    }
    for (const path of this.#exclusions?.paths ?? []) this.#court.remove(path);
  }

  fail(issue: Issue): void {
    this.#placeHasFailed = true;
    this.#court.report(issue);
  }

  parsed(place: Place, value: unknown): void {
    this.#court.substitute(place.path as Path, value);
  }

  /** Whether a place's rules should run. As in Laravel, an excluded field's children go as they are reached. */
  #open(place: Place): boolean {
    this.#placeHasFailed = false;
    this.#placeIsDone = false;
    if (this.#isExcluded(place)) {
      this.#court.remove(place.path as Path);
      return false;
    }
    if (asUploadedFile(place.value)?.isValid() !== false) return true;
    const exclusion = place.entry.field.namedSteps.find(
      ({ definition, rule }) => definition.excludes && !rule.check?.(place.value, place),
    );
    if (exclusion) this.#exclude(place);
    else
      this.fail({
        field: place.attribute,
        rule: 'uploaded',
        parameters: [],
        message: new Wording(place).forKey('uploaded'),
      });
    return false;
  }

  #runCustom(slot: number, place: Place): PromiseLike<unknown> | undefined {
    const rule = place.entry.customs[slot] as CustomRule;
    const { implicit } = rule as RuleObject;
    return applies({ implicit }, place.entry.field, place.value) ? runCustomRule(rule, place, this) : undefined;
  }

  #runNamed(step: NamedStep, place: Place): PromiseLike<unknown> | undefined {
    const { definition, rule } = step;
    if (!applies(definition, place.entry.field, place.value)) return undefined;
    if (definition.skipsAfterFailure && this.#placeHasFailed) return undefined;
    if (rule.check && !rule.check(place.value, place)) return this.#conclude(step, place, false);

    const verdict = rule.performAll
      ? this.#batched(step, place)
      : rule.perform
        ? rule.perform(place.value, place)
        : true;
    return isThenable(verdict) ? this.#concludeLater(step, place, verdict) : this.#conclude(step, place, verdict);
  }

  #concludeLater(step: NamedStep, place: Place, verdict: Promise<Verdict>): Promise<unknown> {
    return verdict.then((settled) => this.#conclude(step, place, settled));
  }

  #conclude(step: NamedStep, place: Place, verdict: Verdict): undefined {
    if (verdict === true) return;
    const { name, excludes, implicit } = step.definition;
    if (excludes) return this.#exclude(place);
    const message = messageForStep(place, step, verdict || undefined);
    this.fail({ field: place.attribute, rule: name, parameters: step.parameters.texts, message });
    this.#placeIsDone = implicit === true;
  }

  #batched(step: NamedStep, place: Place): boolean | Promise<boolean> {
    this.#batches ??= new Batches(this.#entries, (other) => this.#isExcluded(other));
    return this.#batches.answer(step, place);
  }

  #exclude(place: Place): undefined {
    this.#exclusions ??= { set: new PathSet(), paths: [] };
    this.#exclusions.set.add(place.path as Path);
    this.#exclusions.paths.push(place.path as Path);
    this.#placeIsDone = true;
  }

  #isExcluded(place: Place): boolean {
    return this.#exclusions?.set.covers(place.path) ?? false;
  }
}

function describeWait(step: NamedStep | number, { attribute }: Place): string {
  return `${typeof step === 'number' ? 'A custom rule' : `The rule "${step.definition.name}"`} on the field "${attribute}"`;
}
