import type { Issue } from '../../messages/issue.js';
import { PendingBag } from '../../messages/pending-bag.js';
import type { Verdict } from '../../rules/definition.js';
import { isThenable } from '../../values/thenable.js';
import { issueFor } from '../errors/message-cache.js';
import { issueAt } from '../errors/message-formatter.js';
import type { Step } from '../plan/step.js';
import { withoutGaps } from '../walk/copy.js';
import { choose, exclude, isOptionalBlank, markFailed, passes } from '../walk/defer.js';
import { type Cell, type Findings, LAST, type Task } from '../walk/findings.js';
import { EXCLUDED, FAILED } from '../walk/location.js';
import { isChosen } from '../walk/only.js';
import type { Place } from '../walk/place.js';
import { refine } from '../walk/refine.js';
import { ENDED, type Problem } from '../walk/run.js';
import { findUnknownFields, placeAt } from '../walk/unknown-fields.js';
import { Batches } from './batches.js';
import { callCustomRule, type FailureListener, settleCustomRule, settleRefinement, settleSchema } from './callbacks.js';
import { inexactIssues } from './results.js';
import { inTurn, isSkipped, type Suspension, type Work } from './turns.js';

/** A field's name holds the client's keys, and cannot be cut short. It counts as one more message for each such length. */
const NAME_LENGTH_PER_MESSAGE = 1000;

/** Runs what a walk has left, in Laravel's order: it reports failures, and calls the app's code and its services. */
export class TaskRunner implements FailureListener {
  hasFailedAgain = false;
  /** Where the walk began. */
  private readonly start: Place;
  private readonly findings: Findings<Place>;
  /** The runner of the whole run, where this one is for an alternative. */
  private readonly top: TaskRunner;
  private messagesLeft: number;
  private batches: Batches | undefined = undefined;
  // The task at hand, whether a failure makes its value `null`, and whether it has an error of its own.
  private task = undefined as unknown as Task<Place>;
  private isBlank = false;
  private hasFailed = false;
  /** What the app's code said of the last failure. */
  private given: string | undefined = undefined;

  constructor(start: Place, top?: TaskRunner) {
    this.start = start;
    this.findings = start.findings;
    this.top = top ?? this;
    this.messagesLeft = start.settings.limits.messages;
  }

  /** Whether no further error is wanted. */
  private get isOver(): boolean {
    const { isTrial, isOver, run } = this.findings;
    return isTrial ? isOver : this.messagesLeft <= 0 || (run.stopsOnFirstFailure && run.hasErrors());
  }

  *run(): Work {
    const { findings } = this;
    const tasks = inTurn(findings.tasks ?? []);
    // In a generator, V8 would make a real iterator for each `for…of`.
    for (let turn = 0; turn < tasks.length && !this.isOver; turn++) {
      const task = tasks[turn] as Task<Place>;
      if (isSkipped(task)) continue;
      const { place } = task;
      const { node } = place;
      if (!findings.isTrial) findings.run.turn = task;
      this.task = task;
      this.isBlank = isOptionalBlank(place);
      this.hasFailed = false;

      if (task.problem) this.refuse(task, task.problem);
      else if (task.step === LAST) {
        const cell = task.cell as Cell<Place>;
        const mayRefine = !(place.status & (FAILED | EXCLUDED) || this.hasError(place));
        if (mayRefine && (cell.stop || !refine(place, cell, place.value))) yield* this.refineFurther(place, cell);
        if (cell.exclusion) cell.become(exclude(place));
      } else {
        for (let index = task.step; index < node.checks.length; index++) {
          const step = node.checks[index] as Step;
          if (node.bail && index > 0 && this.hasError(place)) break;
          if (!node.runs(step, place.value) || (step.skipsAfterFailure && this.hasError(place))) continue;

          let result: unknown = false;
          if (step.part && !step.performs) result = yield* this.tryCandidates(place, step);
          else if (!task.hasFailed || index > task.step) result = this.call(step, place);
          if (isThenable(result)) result = yield suspension(result, step, place);
          if (result !== true && !this.settle(step, place, result)) break;
          if (findings.isOver) break;
        }
      }
    }
    if (!findings.isTrial) this.end();
  }

  /** Refuses the fields that have no rules, where that is wanted. */
  end(): void {
    const { start } = this;
    const { run } = start;
    run.turn = ENDED;
    if (!run.failsOnUnknownFields || run.only) return;
    // A request's `validationData()` may have left some of its input out.
    const all = run.origin?.dataForRules ?? run.given;
    if (all === run.given && !run.mayHaveUnknownFields) return;
    const reported = new Set<string>();
    for (const input of all === run.given ? [run.currentData()] : [run.currentData(), all]) {
      findUnknownFields(run, input, (path) => {
        const issue = issueAt(placeAt(start, path), 'prohibited');
        if (!this.isOver && !reported.has(issue.field)) this.report(issue);
        reported.add(issue.field);
        return !this.isOver;
      });
    }
  }

  fails(place: Place, step: Step | undefined, given?: string): boolean {
    const { findings, task } = this;
    this.hasFailedAgain = true;
    if (this.isBlank && task.cell && task.place === place && !step?.implicit) {
      place.value = null;
      task.cell.become(null);
      findings.noteChange(place);
      return false;
    }
    this.hasFailed = true;
    this.given = given;
    if (findings.isTrial) findings.isOver = true;
    else markFailed(place);
    return !findings.isTrial && this.messagesLeft > 0 && isChosen(place);
  }

  report(issue: Issue, isElsewhere = false): void {
    this.messagesLeft -= 1 + Math.floor(issue.field.length / NAME_LENGTH_PER_MESSAGE);
    this.findings.run.report(issue, isElsewhere);
  }

  private hasError(place: Place): boolean {
    const { pendingBag } = place.run;
    return this.hasFailed || (pendingBag && PendingBag.addedByHand(pendingBag))?.has(place.attribute) === true;
  }

  /** A value that did not arrive whole, or whose shape is wrong, gets that error alone, unless it is excluded anyway. */
  private refuse({ place, step, hasFailed }: Task<Place>, problem: Problem): void {
    if (step === LAST && !hasFailed && (place.status & FAILED || place.value === null)) return;
    if (step !== LAST && place.node.checks.some((each) => each.excludes && !passes(each, place))) exclude(place);
    else if (this.fails(place, undefined))
      this.report(issueAt(place, problem.key, { step: place.node.checks[0], ...problem }));
  }

  /** Goes on where the refinements of a place have stopped. */
  private *refineFurther(place: Place, cell: Cell<Place>): Work {
    if (!cell.stop)
      for (const issue of inexactIssues(place, cell)) if (this.fails(place, undefined)) this.report(issue);
    while (cell.stop) {
      const { index, result } = cell.stop;
      const step = place.node.refinements[index] as Step;
      const answer = isThenable(result) ? yield suspension(result, step, place) : result;
      cell.stop = undefined;
      if (step.part?.kind === 'transform') cell.typed = answer;
      else if (answer !== true) return settleRefinement(step, place, answer, this);
      refine(place, cell, place.value, index + 1);
    }
  }

  private call(step: Step, place: Place): unknown {
    if (step.part) return callCustomRule(step, place, this);
    if (!passes(step, place)) return false;
    if (!step.performs || step.excludes) return true;
    if (step.rule.perform) return step.rule.perform(withoutGaps(place.value, place.run), place);
    this.top.batches ??= new Batches(this.top.findings.tasks ?? []);
    return this.top.batches.answer(step, place);
  }

  /** Reads a verdict other than `true`, and tells whether the field's other rules run. */
  private settle(step: Step, place: Place, verdict: unknown): boolean {
    const cell = this.task.cell as Cell<Place>;
    if (step.part?.kind === 'schema') settleSchema(step, place, cell, verdict as never, this);
    else if (step.part && step.performs) settleCustomRule(step, place, verdict, this);
    else if (step.refinementsBefore > 0 && place.value !== undefined && place.value !== null) cell.exclusion = step;
    else if (step.excludes) cell.become(exclude(place));
    else if (this.fails(place, step)) this.report(issueFor(place, step, (verdict as string) || undefined));
    return step.part !== undefined || !(step.excludes || step.implicit);
  }

  /** Whether one of the alternatives that the walk could not decide passes. A record's key may fail with the app's text. */
  private *tryCandidates(place: Place, step: Step): Work<Verdict> {
    const cell = this.task.cell as Cell<Place>;
    for (const candidate of cell.candidates?.filter((each) => each.step === step) ?? []) {
      const { findings } = candidate.place;
      const runner = findings.tasks && new TaskRunner(candidate.place, this.top);
      if (runner) yield* runner.run();
      if (runner?.given && step.part?.kind === 'key') return runner.given;
      if (findings.isOver) continue;
      choose(place, cell, candidate);
      return true;
    }
    return false;
  }
}

function suspension(promise: PromiseLike<unknown>, step: Step, { attribute }: Place): Suspension {
  return { promise, what: `${step.part ? 'A custom rule' : `The rule "${step.name}"`} on the field "${attribute}"` };
}
