import type { Step } from '../plan/step.js';
import { passes } from '../walk/defer.js';
import type { Task } from '../walk/findings.js';
import type { Place } from '../walk/place.js';
import { isSkipped } from './turns.js';

/** Answers rules that take all the values of a field at once, such as database look-ups. */
export class Batches {
  /** The tasks that may come to each such rule, those of alternatives included. */
  private readonly tasks = new Map<Step, Task<Place>[]>();
  private readonly answers = new Map<Step, Map<Place, boolean>>();

  constructor(tasks: readonly Task<Place>[]) {
    this.add(tasks);
  }

  /** The first place to ask also asks for the later ones whose earlier checks pass; those then need not wait. */
  answer(step: Step, place: Place): boolean | Promise<boolean> {
    const answers = this.answers.get(step) ?? new Map<Place, boolean>();
    const known = answers.get(place);
    if (known !== undefined) return known;

    const tasks = this.tasks.get(step) ?? [];
    const later = tasks.slice(tasks.findIndex((task) => task.place === place) + 1);
    const batch = [place, ...later.filter((task) => reaches(task, step)).map((task) => task.place)];
    this.tasks.delete(step);
    this.answers.set(step, answers);

    return Promise.resolve(step.rule.performAll?.(batch) ?? []).then((verdicts) => {
      for (const [index, each] of batch.entries()) answers.set(each, verdicts[index] === true);
      return verdicts[0] === true;
    });
  }

  private add(tasks: readonly Task<Place>[]): void {
    for (const task of tasks) {
      if (task.step < 0 || task.problem || task.hasFailed) continue;
      for (const step of task.place.node.checks) {
        if (step.rule.performAll && !this.tasks.get(step)?.push(task)) this.tasks.set(step, [task]);
      }
      for (const candidate of task.cell?.candidates ?? []) this.add(candidate.place.findings.tasks ?? []);
    }
  }
}

function reaches(task: Task<Place>, step: Step): boolean {
  const { place } = task;
  const { node, value } = place;
  const upToStep = node.checks.slice(task.step, node.checks.indexOf(step) + 1);
  return (
    node.runs(step, value) &&
    !isSkipped(task) &&
    upToStep.every((each) => !node.runs(each, value) || passes(each, place))
  );
}
