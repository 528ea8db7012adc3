import { groupBy } from '../../values/group-by.js';
import type { Entry } from '../plan/declarations.js';
import type { Step } from '../plan/step.js';
import { passes } from '../walk/defer.js';
import type { Task } from '../walk/findings.js';
import type { Place } from '../walk/place.js';
import { isSkipped } from './turns.js';

/** A task that may come to a step which takes all the values at once. */
interface Asker {
  readonly task: Task<Place>;
  readonly step: Step;
}

/**
 * Answers rules that take all the values of a field at once, such as database look-ups. It knows them by their entry,
 * which items share even where another of their rules has a parameter of its own.
 */
export class Batches {
  private readonly askers: Map<Entry, Asker[]>;
  private readonly answers = new Map<Entry, Map<Place, boolean>>();

  constructor(tasks: readonly Task<Place>[]) {
    this.askers = groupBy(askersIn(tasks), ({ step }) => step.entry);
  }

  /** The first place to ask also asks for the later ones whose earlier checks pass; those then need not wait. */
  answer({ entry, rule }: Step, place: Place): boolean | Promise<boolean> {
    const answers = this.answers.get(entry) ?? new Map<Place, boolean>();
    const known = answers.get(place);
    if (known !== undefined) return known;

    const askers = this.askers.get(entry) ?? [];
    const later = askers.slice(askers.findIndex(({ task }) => task.place === place) + 1).filter(reaches);
    const groups = groupBy(later, ({ task }) => hasSameRules(task.place, place));
    const batch = [place, ...(groups.get(true) ?? []).map(({ task }) => task.place)];
    this.askers.set(entry, groups.get(false) ?? []);
    this.answers.set(entry, answers);

    return Promise.resolve(rule.performAll?.(batch) ?? []).then((verdicts) => {
      for (const [index, each] of batch.entries()) answers.set(each, verdicts[index] === true);
      return verdicts[0] === true;
    });
  }
}

/** Those of alternatives are included. */
function* askersIn(tasks: readonly Task<Place>[]): Generator<Asker> {
  for (const task of tasks) {
    if (task.step < 0 || task.problem || task.hasFailed) continue;
    for (const step of task.place.node.checks) if (step.rule.performAll) yield { task, step };
    for (const { place } of task.cell?.candidates ?? []) yield* askersIn(place.findings.tasks ?? []);
  }
}

function reaches({ task, step }: Asker): boolean {
  const { node, value } = task.place;
  const upToStep = node.checks.slice(task.step, node.checks.indexOf(step) + 1);
  return (
    node.runs(step, value) &&
    !isSkipped(task) &&
    upToStep.every((each) => !node.runs(each, value) || passes(each, task.place))
  );
}

/** Whether two places have rules of the same names, by which a look-up reads their values. */
function hasSameRules({ node: { steps } }: Place, { node }: Place): boolean {
  return steps.length === node.steps.length && steps.every(({ name }, index) => name === node.steps[index]?.name);
}
