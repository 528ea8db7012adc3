import type { Refinement } from '../../rules/builders/composed.js';
import { childOf } from '../../values/containers.js';
import { tagText } from '../../values/text.js';
import { isThenable } from '../../values/thenable.js';
import { issueFor } from '../errors/message-cache.js';
import { issueAt } from '../errors/message-formatter.js';
import type { ShapePart } from '../parse/shape.js';
import type { Step } from '../plan/step.js';
import { Casting, cast } from '../walk/cast.js';
import { withoutGaps } from '../walk/copy.js';
import { choose, exclude, isChosen, isOptionalBlank, markFailed, passes } from '../walk/defer.js';
import { type Cell, type Findings, LAST, type Task } from '../walk/findings.js';
import type { Issue, Reporter } from '../walk/options.js';
import type { Place } from '../walk/place.js';
import { EXCLUDED, FAILED, type Problem } from '../walk/run.js';
import { Batches } from './batches.js';
import { callCustomRule, type FailureListener, settleCustomRule, settleRefinement, settleSchema } from './callbacks.js';
import { inexactIssues } from './results.js';
import { inTurn, isSkipped, type Suspension, type Work } from './turns.js';

/** A field's name holds the client's keys, and cannot be cut short. It counts as one more message for each such length. */
const NAME_LENGTH_PER_MESSAGE = 1000;

/** Runs what a walk has left, in Laravel's order: it reports failures, and calls the app's code and its services. */
export class TaskRunner implements FailureListener {
  hasFailedAgain = false;
  private readonly findings: Findings<Place>;
  private readonly reporter: Reporter;
  /** The runner of the whole run, where this one is for an alternative. */
  private readonly top: TaskRunner;
  private messagesLeft: number;
  private batches: Batches | undefined = undefined;

  // Of the task at hand: its cell, whether a failure makes its value `null`, and whether it has an error of its own.
  private cell: Cell<Place> | undefined = undefined;
  private isBlank = false;
  private hasFailed = false;

  constructor(findings: Findings<Place>, reporter: Reporter, top?: TaskRunner) {
    this.findings = findings;
    this.reporter = reporter;
    this.top = top ?? this;
    this.messagesLeft = findings.run.settings.limits.messages;
  }

  /** Whether no further error is wanted. */
  get isOver(): boolean {
    const { isTrial, isOver, run } = this.findings;
    return isTrial ? isOver : this.messagesLeft <= 0 || (run.options.stopsOnFirstFailure && this.reporter.hasErrors());
  }

  *run(): Work {
    const { findings } = this;
    const tasks = inTurn(findings.tasks ?? []);
    // In a generator, V8 would make a real iterator for each `for…of`.
    for (let turn = 0; turn < tasks.length && !this.isOver; turn++) {
      const task = tasks[turn] as Task<Place>;
      if (isSkipped(task)) continue;
      const { place, cell } = task;
      const { node } = place;
      if (!findings.isTrial) findings.run.startTurn(task);
      this.cell = cell;
      this.isBlank = isOptionalBlank(place);
      this.hasFailed = false;

      if (task.problem) this.refuse(task, task.problem);
      else if (task.step === LAST) {
        const typed = this.typedValueOf(place);
        for (let index = 0; typed && index < node.refinements.length; index++) {
          const step = node.refinements[index] as Step;
          if (typed.value === undefined || typed.value === null || !isForVariant(step, place)) continue;
          let result = place.slots.get<Refinement>(step.part as ShapePart).call(typed.value as never);
          if (isThenable(result)) result = yield suspension(result, step, place);
          if (step.part?.kind === 'transform') typed.value = result;
          else if (!settleRefinement(step, place, result, this)) break;
        }
      } else {
        for (let index = task.step; index < node.checks.length; index++) {
          const step = node.checks[index] as Step;
          if (node.bail && index > 0 && this.hasError(place)) break;
          if (!node.runs(step, place.value) || (step.definition.skipsAfterFailure && this.hasError(place))) continue;

          let result: unknown = false;
          if (step.entry.alternatives) result = yield* this.tryCandidates(place, step);
          else if (!task.hasFailed || index > task.step) result = this.call(step, place);
          if (isThenable(result)) result = yield suspension(result, step, place);
          if (!this.settle(step, place, result)) break;
        }
      }
    }
  }

  fail(place: Place, step: Step | undefined, issue: () => Issue, isElsewhere = false): void {
    const { findings, cell } = this;
    this.hasFailedAgain = true;
    if (this.isBlank && cell?.place === place && !step?.implicit) {
      place.value = cell.output = null;
      cell.results = cell.typed = undefined;
      findings.noteChange(place);
      return;
    }
    this.hasFailed = true;
    if (findings.isTrial) findings.isOver = true;
    else markFailed(place);
    if (!findings.isTrial && this.messagesLeft > 0 && isChosen(place)) this.report(issue(), isElsewhere);
  }

  report(issue: Issue, isElsewhere: boolean): void {
    this.messagesLeft -= 1 + Math.floor(issue.field.length / NAME_LENGTH_PER_MESSAGE);
    this.reporter.report(issue, isElsewhere);
  }

  private hasError(place: Place): boolean {
    return this.hasFailed || this.reporter.failedByHand?.has(place.attribute) === true;
  }

  /** A value that did not arrive whole, or whose shape is wrong, gets that error alone, unless it is excluded anyway. */
  private refuse({ place, step, hasFailed }: Task<Place>, { key, placeholders }: Problem): void {
    if (step === LAST && !hasFailed && (place.status & FAILED || place.value === null)) return;
    if (step !== LAST && place.node.checks.some((each) => each.excludes && !passes(each, place))) exclude(place);
    else this.fail(place, undefined, () => issueAt(place, key, { step: place.node.checks[0], placeholders }));
  }

  /** What `.refine()` and `.transform()` start from; nothing where the value has not passed. */
  private typedValueOf(place: Place): { value: unknown } | undefined {
    const cell = this.cell as Cell<Place>;
    if (place.status & (FAILED | EXCLUDED) || this.hasError(place)) return undefined;
    const casting = new Casting(place.run, true);
    const value = cast(place.node, cell, casting);
    if (!casting.inexact) cell.typed = { value };
    else for (const issue of inexactIssues(place, cell)) this.fail(place, undefined, () => issue);
    return cell.typed;
  }

  private call(step: Step, place: Place): unknown {
    if (step.part) return callCustomRule(step, place, this);
    if (!passes(step, place)) return false;
    if (!step.performs) return true;
    if (step.rule.perform) return step.rule.perform(withoutGaps(place.value, place.run), place);
    this.top.batches ??= new Batches(this.top.findings.tasks ?? []);
    return this.top.batches.answer(step, place);
  }

  /** Reads a step's verdict, and tells whether the field's other rules run. */
  private settle(step: Step, place: Place, verdict: unknown): boolean {
    if (step.part?.kind === 'schema') settleSchema(step, place, this.cell as Cell<Place>, verdict as never, this);
    else if (step.part && step.performs) settleCustomRule(step, place, verdict, this);
    else if (verdict !== true && step.excludes) exclude(place);
    else if (verdict !== true) this.fail(place, step, () => issueFor(place, step, (verdict as string) || undefined));

    const isDone = verdict !== true && !step.part && (step.excludes || step.implicit);
    return !isDone && !this.findings.isOver;
  }

  /** Whether one of the alternatives that the walk could not decide passes. */
  private *tryCandidates(place: Place, step: Step): Work<boolean> {
    const cell = this.cell as Cell<Place>;
    for (const candidate of cell.candidates?.filter((each) => each.step === step) ?? []) {
      const { findings } = candidate.place;
      if (findings.tasks) yield* new TaskRunner(findings, this.reporter, this.top).run();
      if (findings.isOver) continue;
      choose(place, cell, step, candidate);
      return true;
    }
    return false;
  }
}

/** A refinement on one variant of a union is for that variant alone. */
function isForVariant({ entry }: Step, { node, value }: Place): boolean {
  for (const { depth, tag, value: wanted } of entry.site.guards) {
    if (tag !== undefined && depth === node.pattern.length && tagText(childOf(value, tag)) !== wanted) return false;
  }
  return true;
}

function suspension(promise: PromiseLike<unknown>, step: Step, { attribute }: Place): Suspension {
  return { promise, what: `${step.part ? 'A custom rule' : `The rule "${step.name}"`} on the field "${attribute}"` };
}
