import { matchesPath } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import type { FieldContext } from '../context/field-context.js';
import type { BoundField } from '../context/run-state.js';
import { contextsOf } from '../context/walk.js';
import type { NamedStep, Step } from '../plan/step.js';

/** Answers rules that take all the values of a field at once, such as database look-ups. */
export class Batches {
  readonly #fieldsByStep = new Map<Step, BoundField[]>();
  readonly #answers = new Map<Step, PathMap<boolean>>();
  readonly #isExcluded: (context: FieldContext) => boolean;

  constructor(fields: readonly BoundField[], isExcluded: (context: FieldContext) => boolean) {
    this.#isExcluded = isExcluded;
    for (const { field, keys } of fields) {
      for (const step of field.exact.steps) {
        if (!step.isNamed || !step.performs) continue;
        const bound = { field: field.exact, keys };
        if (!this.#fieldsByStep.get(step)?.push(bound)) this.#fieldsByStep.set(step, [bound]);
      }
    }
  }

  /** The first place to ask also asks for the later ones whose earlier checks pass; those then need not wait. */
  answer(step: NamedStep, context: FieldContext): boolean | Promise<boolean> {
    const answers = this.#answers.get(step);
    const known = answers?.get(context.keys);
    if (known !== undefined) return known;

    const batch = answers ? [context] : [context, ...this.#contextsAfter(step, context)];
    const pending = step.rule.performAll?.(batch) as Promise<readonly boolean[]>;
    return pending.then((verdicts) => {
      const byKeys = answers ?? new PathMap<boolean>();
      for (const [index, { keys }] of batch.entries()) byKeys.set(keys, verdicts[index] === true);
      this.#answers.set(step, byKeys);
      return verdicts[0] === true;
    });
  }

  *#contextsAfter(step: NamedStep, current: FieldContext): Generator<FieldContext> {
    let isAhead = false;
    for (const bound of this.#fieldsByStep.get(step) ?? []) {
      const { field } = bound;
      const upToStep = field.steps.slice(0, field.steps.indexOf(step) + 1);
      for (const context of contextsOf(current.state, bound)) {
        const passes = (each: Step): boolean =>
          !each.isNamed || !each.check || !field.runs(each, context.value) || each.check(context.value, context);
        if (!isAhead) isAhead = matchesPath(current.keys, context.keys);
        else if (field.runs(step, context.value) && !this.#isExcluded(context) && upToStep.every(passes)) yield context;
      }
    }
  }
}
