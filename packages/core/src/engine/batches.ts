import { matchesPath } from '../values/path.js';
import { PathMap } from '../values/path-map.js';
import { applies } from './applies.js';
import type { Entry, Field } from './field.js';
import type { Place } from './place.js';
import type { NamedStep } from './step.js';
import { placesOf } from './walk.js';

/** Answers rules that take all the values of a field at once, such as database look-ups. */
export class Batches {
  readonly #entriesByField = new Map<Field, Entry[]>();
  readonly #answers = new Map<NamedStep, PathMap<boolean>>();
  readonly #isExcluded: (place: Place) => boolean;

  constructor(entries: readonly Entry[], isExcluded: (place: Place) => boolean) {
    this.#isExcluded = isExcluded;
    for (const entry of entries) {
      const siblings = this.#entriesByField.get(entry.field) ?? [];
      siblings.push(entry);
      this.#entriesByField.set(entry.field, siblings);
    }
  }

  /** The first place to ask also asks for the later ones whose earlier quick checks pass; they then need not wait. */
  answer(step: NamedStep, place: Place): boolean | Promise<boolean> {
    const answers = this.#answers.get(step);
    const known = answers?.get(place.keys);
    if (known !== undefined) return known;

    const batch = answers ? [place] : [place, ...this.#placesAfter(step, place)];
    const pending = step.rule.performAll?.(batch) as Promise<readonly boolean[]>;
    return pending.then((verdicts) => {
      const byKeys = answers ?? new PathMap<boolean>();
      for (const [index, { keys }] of batch.entries()) byKeys.set(keys, verdicts[index] === true);
      this.#answers.set(step, byKeys);
      return verdicts[0] === true;
    });
  }

  *#placesAfter(step: NamedStep, current: Place): Generator<Place> {
    const { field } = current.entry;
    const upToStep = field.namedSteps.slice(0, field.namedSteps.indexOf(step) + 1);
    let isAhead = false;
    for (const entry of this.#entriesByField.get(field) ?? []) {
      for (const place of placesOf(current.scope, entry)) {
        const passes = (each: NamedStep): boolean =>
          !applies(each, field, place.value) || !each.check || each.check(place.value, place);
        if (!isAhead) isAhead = matchesPath(current.keys, place.keys);
        else if (applies(step, field, place.value) && !this.#isExcluded(place) && upToStep.every(passes)) yield place;
      }
    }
  }
}
