import type { Placeholders } from '../rules/definition.js';
import { type FieldRules, isRuleSet, type Rules } from '../rules/rule-set.js';
import { type Container, type DataMap, isContainer, type Key } from '../values/containers.js';
import { Draft } from '../values/draft.js';
import { type Path, WILDCARD } from '../values/path.js';
import { customApplies, surelyPasses } from './applies.js';
import { caster } from './casts.js';
import type { Entry } from './field.js';
import { withFormValues } from './form-values.js';
import type { Surveyor } from './generate.js';
import { createJob, type Issue, type Job, type Toolkit } from './job.js';
import { type Court, type Doubt, Judge } from './judge.js';
import { LimitExceeded } from './limit.js';
import { type Convert, OutputBuilder, Parsed } from './output.js';
import { Place, placeAt } from './place.js';
import type { Plan } from './plan.js';
import { resolveEntries } from './resolve-entries.js';
import { type NamedStep, UnknownParameters } from './step.js';
import type { FilledEntry } from './template.js';
import { type Branch, buildTree } from './tree.js';
import { findUnknownFields } from './unknown-fields.js';
import { issueAt } from './wording.js';
import { finish, type Wait, type Work } from './work.js';

/** Where a run's failures go. */
export interface Reporter {
  report(issue: Issue): void;
  /** Whether there is any error, also one that a rule added by hand. */
  hasErrors(): boolean;
}

interface Shape {
  readonly entries: readonly Entry[];
  readonly tree: Branch;
}

/** A field's name holds the client's keys, and cannot be cut short. It counts as one more message for each such length. */
const NAME_LENGTH_PER_MESSAGE = 1000;

/**
 * One pass of a plan over some data. The generated survey builds the output and clears the fields that surely pass;
 * the judge then runs the others rule by rule. Without a survey, the judge runs them all.
 */
export class Run implements Work, Court, Surveyor {
  readonly job: Job;
  readonly toolkit: Toolkit;
  readonly plan: Plan;
  /** The input, with form values read and excluded fields taken out. */
  data: DataMap;
  /** The ruled part of the data. It means something only where nothing failed. */
  output: unknown = undefined;
  fieldsLeft = 0;
  readonly #reporter: Reporter;
  /** What the survey left of each entry; `undefined` where it cleared them all. */
  #doubts: Doubt[] | undefined = undefined;
  /** The entries and their tree, where the data decided them. */
  #resolved: Shape | undefined = undefined;
  /** The data without the excluded fields. */
  #draft: Draft<DataMap> | undefined = undefined;
  /** What other libraries' schemas made of their values. */
  #substitutes: [Path, unknown][] | undefined = undefined;
  #memory: Map<unknown, unknown> | undefined = undefined;
  #judge: Judge | undefined = undefined;
  #reported = 0;

  constructor(job: Job, reporter: Reporter) {
    this.job = job;
    this.toolkit = job.toolkit;
    this.plan = job.toolkit.planner.plan(job.rules, job.data);
    this.data = job.data;
    this.#reporter = reporter;
  }

  /** Does the quick part, and tells whether there is anything left for `advance()`. */
  start(): boolean {
    this.output = this.#survey();
    const isClear = this.output !== undefined && !this.#doubts;
    return (!isClear || this.job.failsOnUnknownFields) && this.#prepareJudge();
  }

  advance(): Wait | undefined {
    const wait = this.#judge?.advance();
    if (wait || !this.#judge) return wait;
    this.#judge = undefined;
    if (this.job.failsOnUnknownFields && !this.job.only) this.#rejectUnknownFields();
    if (this.#reported === 0 && (this.#draft || this.#substitutes)) this.output = this.#buildOutput();
    return undefined;
  }

  /** The output with its values cast. Numbers that cannot be held exactly are given to `onInexact`. */
  typedOutput(onInexact: (issue: Issue) => void): unknown {
    return this.#buildOutput(caster(this.toolkit.settings, (path) => onInexact(this.#issueAt(path, 'inexact'))));
  }

  get isOver(): boolean {
    const { stopsOnFirstFailure } = this.job;
    return (
      this.#reported >= this.toolkit.settings.limits.messages || (stopsOnFirstFailure && this.#reporter.hasErrors())
    );
  }

  report(issue: Issue): void {
    if (this.#reported >= this.toolkit.settings.limits.messages) return;
    this.#reported += 1 + Math.floor(issue.field.length / NAME_LENGTH_PER_MESSAGE);
    this.#reporter.report(issue);
  }

  hasChildRules(path: Path): boolean {
    return !this.#shape.tree.find(path)?.isLeaf;
  }

  remove(path: Path): void {
    this.#draft ??= new Draft(this.data);
    this.#draft.replace(path, undefined);
    this.data = this.#draft.data;
  }

  substitute(path: Path, value: unknown): void {
    // Where children have rules of their own, those decide what comes out.
    if (this.hasChildRules(path)) return;
    this.#substitutes ??= [];
    this.#substitutes.push([path, value]);
  }

  memory(): Map<unknown, unknown> {
    this.#memory ??= new Map();
    return this.#memory;
  }

  attempt(value: unknown, rules: FieldRules | Rules): boolean | Promise<boolean> {
    return new Attempt(this.job, value, rules).verdict();
  }

  suspect(entry: number): void {
    this.#doubt(entry, 'suspect');
  }

  inspect(entry: number, keys: readonly Key[], value: unknown): void {
    if (!this.#doubts?.[entry] && !surelyPasses(this.contextFor(entry, keys, value))) this.suspect(entry);
  }

  defer(entry: number, keys: readonly Key[], value: unknown, slot?: number): true {
    if (this.#doubts?.[entry]) return true;
    const place = this.contextFor(entry, keys, value);
    if (slot === undefined || customApplies(slot, place)) this.#doubt(entry, place);
    return true;
  }

  tryGap(entry: number, keys: readonly Key[], value: unknown, gap: number): boolean {
    const { check, isQuick } = (this.plan.entry(entry) as FilledEntry).fills[gap] as NamedStep;
    if (!isQuick) this.defer(entry, keys, value);
    return !check || check(value, this.contextFor(entry, keys, value));
  }

  contextFor(entry: number, keys: readonly Key[], value: unknown): Place {
    return new Place(this, this.plan.entry(entry), keys, value);
  }

  keysOfMap(branch: Branch, value: unknown): readonly Key[] | undefined {
    return this.#outputBuilder().keysOfMap(branch, value);
  }

  keep(branch: Branch, value: object, depth: number): unknown {
    return this.#outputBuilder().build(branch, value, depth);
  }

  get #shape(): Shape {
    return this.#resolved ?? { entries: this.plan.entries, tree: this.plan.layout.tree };
  }

  #doubt(entry: number, doubt: Doubt): void {
    this.#doubts ??= new Array(this.plan.layout.order.length);
    this.#doubts[entry] = doubt;
  }

  #outputBuilder(convert?: Convert): OutputBuilder {
    return new OutputBuilder(this.#shape.entries, this.toolkit.settings.limits, convert);
  }

  /** The output, or `undefined` where there is no survey or it gave up. */
  #survey(): Container | undefined {
    const { layout } = this.plan;
    const { limits } = this.toolkit.settings;
    if (this.job.additions || this.job.only || layout.depth > limits.depth) return undefined;
    try {
      this.fieldsLeft = limits.fields;
      return layout.survey()?.(this.data, this);
    } catch (error) {
      if (error instanceof LimitExceeded || error instanceof UnknownParameters) return undefined;
      throw error;
    }
  }

  /** Whether there is anything to judge: input beyond a limit gets that error alone. */
  #prepareJudge(): boolean {
    const { job, plan } = this;
    let doubts: readonly Doubt[] | undefined;
    try {
      if (this.output === undefined || (job.readsFormValues && this.#readSuspectFormValues())) this.#walk();
      else doubts = this.#doubts ?? [];
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error;
      const max = String(this.toolkit.settings.limits[error.limit]);
      this.report(this.#issueAt(error.path, `limits.${error.limit}`, { max }));
      return false;
    }
    const resolved = this.#resolved;
    this.#judge = resolved
      ? new Judge(this, resolved, [...resolved.entries.keys()])
      : new Judge(this, plan, plan.layout.order, doubts);
    return true;
  }

  /** The general walk, which leaves every entry to the judge. Building the output first holds the data to the limits. */
  #walk(): void {
    const { job, plan } = this;
    this.output = this.#buildOutput();
    const hasChanged = job.readsFormValues && this.#readFormValues(plan.entries);
    if (!plan.layout.isRegular || job.additions || job.only) this.#resolve();
    if (hasChanged || this.#resolved) this.output = this.#buildOutput();
  }

  #resolve(): void {
    const entries = resolveEntries(this);
    if (this.job.readsFormValues) this.#readFormValues(entries);
    const outline = this.plan.entries.map(({ field }) => field.pattern);
    this.#resolved = { entries, tree: buildTree(entries, outline) };
  }

  /** A form's values fail a quick check, so only suspect fields can hold any. */
  #readSuspectFormValues(): boolean {
    const doubts = this.#doubts;
    if (!doubts?.includes('suspect')) return false;
    return this.#readFormValues(this.plan.entries.filter((_, index) => doubts[index] === 'suspect'));
  }

  /** Whether that changed the data. */
  #readFormValues(entries: readonly Entry[]): boolean {
    const before = this.data;
    this.data = withFormValues(this, entries);
    if (this.data !== before) this.#memory = undefined;
    return this.data !== before;
  }

  #buildOutput(convert?: Convert): unknown {
    const draft = new Draft(this.data);
    for (const [path, value] of this.#substitutes ?? []) draft.replace(path, new Parsed(value));
    return this.#outputBuilder(convert).build(this.#shape.tree, draft.data);
  }

  #rejectUnknownFields(): void {
    const { entries, tree } = this.#shape;
    for (const path of findUnknownFields(this.data, tree, entries, this.toolkit.settings.limits.depth)) {
      if (this.isOver) return;
      this.report(this.#issueAt(path, 'prohibited'));
    }
  }

  #issueAt(path: Path, rule: string, placeholders?: Placeholders): Issue {
    return issueAt(placeAt(this, path.length > 0 ? path : [WILDCARD]), rule, undefined, placeholders);
  }
}

/** A run of other rules on one value, of which only the verdict counts. */
export class Attempt implements Work, Reporter {
  readonly #run: Run;
  #hasFailed = false;

  constructor(outer: Job, value: unknown, rules: FieldRules | Rules) {
    const job = isRuleSet(rules)
      ? createJob(outer.validator, outer.toolkit, (isContainer(value) ? value : {}) as DataMap, rules)
      : createJob(outer.validator, outer.toolkit, { value }, { value: rules });
    job.user = outer.user;
    job.stopsOnFirstFailure = true;
    this.#run = new Run(job, this);
    this.#run.start();
  }

  /** Whether the value passes; a promise only where a rule is asynchronous. */
  verdict(): boolean | Promise<boolean> {
    return finish(this)?.then(() => !this.#hasFailed) ?? !this.#hasFailed;
  }

  advance(): Wait | undefined {
    return this.#run.advance();
  }

  report(): void {
    this.#hasFailed = true;
  }

  hasErrors(): boolean {
    return this.#hasFailed;
  }
}
