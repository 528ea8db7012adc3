import { asUploadedFile } from '../../files/uploaded-file.js';
import type { Verdict } from '../../rules/definition.js';
import { type Path, readPath } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import { isThenable } from '../../values/thenable.js';
import { warnOnce } from '../../values/warn-once.js';
import { FieldContext } from '../context/field-context.js';
import type { Issue, Reporter } from '../context/options.js';
import { type BoundField, fieldTreeOf, type RunState, removeValue } from '../context/run-state.js';
import { Walk } from '../context/walk.js';
import { messageFor } from '../errors/message-cache.js';
import { issueAt } from '../errors/message-formatter.js';
import { buildOutput } from '../output/output.js';
import { findUnknownFields } from '../output/unknown-fields.js';
import type { NamedStep, Step } from '../plan/step.js';
import { Batches } from './batches.js';
import { type FailureListener, runCustomRule } from './custom-rules.js';
import { expandItems } from './expand.js';
import type { Resumable, Suspension } from './suspension.js';

/** A field's name holds the client's keys, and cannot be cut short. It counts as one more message for each such length. */
const NAME_LENGTH_PER_MESSAGE = 1000;

/** Runs rules one by one, in Laravel's order. It reports every rule's failure, and calls closures and I/O. */
export class Interpreter implements Resumable, FailureListener {
  private readonly state: RunState;
  private readonly fields: readonly BoundField[];
  private readonly reporter: Reporter;
  private messagesLeft: number;
  private excluded: Path[] | undefined = undefined;
  /** The excluded places that have rules below them. */
  private excludedParents: PathMap<true> | undefined = undefined;
  private hasRemovedAny = false;
  private hasReported = false;
  private batches: Batches | undefined = undefined;
  private nextField = 0;
  /** The places of the current field, where it has several. */
  private walk: Walk | undefined = undefined;
  /** The place at which a rule returned a promise. */
  private suspendedAt: FieldContext | undefined = undefined;
  // Of the current place: its next rule, whether it has an error, and whether its remaining rules are skipped.
  private nextStep = 0;
  private hasFailed = false;
  private isDone = false;

  constructor(state: RunState, fields: readonly BoundField[], reporter: Reporter) {
    this.state = state;
    this.fields = fields;
    this.reporter = reporter;
    this.messagesLeft = state.settings.limits.messages;
  }

  resume(): Suspension | undefined {
    let context = this.suspendedAt;
    if (context) this.bailIfFailed(context);
    for (context ??= this.nextPlace(); context; context = this.nextPlace()) {
      const { steps } = context.field;
      while (this.nextStep < steps.length && !this.isDone) {
        const step = steps[this.nextStep++] as Step;
        const promise = this.runStep(step, context);
        if (promise) {
          this.suspendedAt = context;
          return { promise, what: describe(step, context) };
        }
        this.bailIfFailed(context);
      }
    }
    return this.finishRun();
  }

  fail(issue: Issue, isElsewhere: boolean): void {
    this.hasFailed = true;
    this.hasReported = true;
    if (this.messagesLeft <= 0) return;
    this.messagesLeft -= 1 + Math.floor(issue.field.length / NAME_LENGTH_PER_MESSAGE);
    this.reporter.report(issue, isElsewhere);
  }

  private nextPlace(): FieldContext | undefined {
    let context = this.walk?.next();
    while (!context) {
      if (this.nextField === this.fields.length) return undefined;
      const { field, keys } = this.fields[this.nextField++] as BoundField;
      const { exact, key } = field;
      this.walk = keys.length < key.wildcards || key.guards.length > 0 ? new Walk(this.state, exact, keys) : undefined;
      context = this.walk
        ? this.walk.next()
        : new FieldContext(this.state, exact, keys, readPath(this.state.data, key.pattern, keys));
    }
    const { continues, firstStep = 0 } = this.fields[this.nextField - 1] as BoundField;
    this.nextStep = firstStep;
    if (continues) return context;
    if (this.isOver()) return undefined;
    this.open(context);
    if (firstStep > 0) this.bailIfFailed(context);
    return context;
  }

  private bailIfFailed(context: FieldContext): void {
    if (context.field.bail && this.hasError(context)) this.isDone = true;
  }

  private isOver(): boolean {
    return this.messagesLeft <= 0 || (this.state.options.stopsOnFirstFailure && this.reporter.hasErrors());
  }

  private hasError(context: FieldContext): boolean {
    return this.hasFailed || this.reporter.failedByHand?.has(context.attribute) === true;
  }

  /** Starts on a place. As in Laravel, an excluded field's children leave the data as they are reached. */
  private open(context: FieldContext): void {
    this.hasFailed = false;
    this.isDone = this.isExcluded(context);
    if (this.isDone) {
      removeValue(this.state, context.path);
      return;
    }
    const isBrokenUpload = typeof context.value === 'object' && asUploadedFile(context.value)?.isValid() === false;
    const error = isBrokenUpload ? { key: 'uploaded' } : this.state.preparationErrors?.get(context.path);
    // The children of a value that could not be prepared have no errors of their own.
    this.isDone = this.state.preparationErrors?.covers(context.path) === true;
    if (!error) return;

    // A value that did not arrive whole gets that error alone, unless its field is excluded anyway.
    const isExcluded = context.field.namedSteps.some(
      ({ excludes, check }) => excludes && !check?.(context.value, context),
    );
    if (isExcluded) this.exclude(context);
    else this.fail(issueAt(context, error.key, undefined, 'placeholders' in error ? error.placeholders : {}), false);
    this.isDone = true;
  }

  /** It returns a promise only where the rule does. */
  private runStep(step: Step, context: FieldContext): PromiseLike<unknown> | undefined {
    if (!context.field.runs(step, context.value)) return undefined;
    if (!step.isNamed) return step.isForEach ? undefined : runCustomRule(step, context, this);
    if (step.skipsAfterFailure && this.hasError(context)) return undefined;
    const passes: unknown = step.check ? step.check(context.value, context) : true;
    if (typeof passes !== 'boolean' && isThenable(passes)) return this.awaitCheck(step, context, passes);
    return this.afterCheck(step, context, Boolean(passes));
  }

  private afterCheck(step: NamedStep, context: FieldContext, passes: boolean): PromiseLike<unknown> | undefined {
    if (!passes || !step.performs) return this.conclude(step, context, passes);
    const verdict = step.rule.perform ? step.rule.perform(context.value, context) : this.askBatch(step, context);
    return isThenable(verdict) ? this.concludeLater(step, context, verdict) : this.conclude(step, context, verdict);
  }

  // These two stand apart because a closure in their callers would cost every call an allocation.
  private awaitCheck(step: NamedStep, context: FieldContext, passes: PromiseLike<unknown>): PromiseLike<unknown> {
    warnOnce(
      `The check() of the rule "${step.name}" on "${context.field.key.name}" returned a promise, and may run twice. Name it perform().`,
    );
    return passes.then((settled) => this.afterCheck(step, context, Boolean(settled)));
  }

  private concludeLater(step: NamedStep, context: FieldContext, verdict: Promise<Verdict>): Promise<unknown> {
    return verdict.then((settled) => this.conclude(step, context, settled));
  }

  private conclude(step: NamedStep, context: FieldContext, verdict: Verdict): undefined {
    if (verdict === true) return;
    if (step.excludes) return this.exclude(context);
    const message = messageFor(context, step, verdict || undefined);
    this.fail({ field: context.attribute, rule: step.name, parameters: step.parameters.texts, message }, false);
    this.isDone = step.implicit;
  }

  private askBatch(step: NamedStep, context: FieldContext): boolean | Promise<boolean> {
    this.batches ??= new Batches(this.fields, (other) => this.isExcluded(other));
    return this.batches.answer(step, context);
  }

  private exclude({ path, value }: FieldContext): undefined {
    const state = this.state;
    if (!fieldTreeOf(state).tree.find(path, state.data)?.isLeaf) {
      this.excludedParents ??= new PathMap();
      this.excludedParents.set(path, true);
    }
    this.excluded ??= [];
    this.excluded.push(path);
    state.excluded = this.excluded;
    this.hasRemovedAny ||= value !== undefined && !this.fields[this.nextField - 1]?.isLeftOut;
    this.isDone = true;
  }

  private isExcluded(context: FieldContext): boolean {
    return this.excludedParents?.covers(context.path) ?? false;
  }

  private finishRun(): undefined {
    const state = this.state;
    const refusesUnknown = state.options.failsOnUnknownFields && !state.options.only;
    const hasNewOutput = !this.hasReported && (this.hasRemovedAny || state.substitutes !== undefined);
    if (refusesUnknown || hasNewOutput) expandItems(state);
    state.unremoved = state.excluded;
    if (refusesUnknown) this.refuseUnknownFields();
    if (hasNewOutput) state.output = buildOutput(state).output;
  }

  private refuseUnknownFields(): void {
    findUnknownFields(this.state, (path) => {
      if (this.isOver()) return false;
      this.fail(issueAt(FieldContext.at(this.state, path), 'prohibited'), false);
      return true;
    });
  }
}

function describe(step: Step, { attribute }: FieldContext): string {
  return `${step.isNamed ? `The rule "${step.name}"` : 'A custom rule'} on the field "${attribute}"`;
}
