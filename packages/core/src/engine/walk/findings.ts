import type { Children } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import type { Location, Problem, Run } from './run.js';

/** The `step` of a task that follows all of a place's rules and those of its children. */
export const LAST = -1;

/** What the walk has left for a place's turn: a failure to report, or rules that have effects or may wait. */
export interface Task<Place> {
  readonly place: Place;
  readonly rank: number;
  /** The index of the first of its node's checks that has not passed. */
  readonly step: number;
  /** Whether that one is known to fail. */
  readonly hasFailed: boolean;
  /** An error that takes the place of its checks. */
  readonly problem: Problem | undefined;
  readonly cell: Cell<Place> | undefined;
  /** How many changes the run had by then. */
  readonly changesBefore: number;
}

/** What one walk over the data has found: that of the whole run, or of one alternative on trial. */
export class Findings<Place extends Location = Location> {
  readonly run: Run;
  readonly isTrial: boolean;
  tasks: Task<Place>[] | undefined = undefined;
  /** Whether the rest of the walk is of no use: a trial has failed. */
  isOver = false;
  /** What a trial would add to the run's `changes`. */
  changes: Place[] | undefined = undefined;

  constructor(run: Run, isTrial: boolean) {
    this.run = run;
    this.isTrial = isTrial;
  }

  /** Notes a place that was excluded, or got another value. */
  noteChange(place: Place): void {
    const holder = this.isTrial ? this : this.run;
    if (holder.changes) holder.changes.push(place);
    else holder.changes = [place];
  }
}

/** An alternative that has not failed so far. */
export interface Candidate<Place> {
  readonly step: Step;
  readonly place: Place;
  readonly output: unknown;
}

/** Stands in the output for a value whose node, or whose fate, the tree alone does not tell. */
export class Cell<Place> {
  /** Without one, the value is left out. */
  readonly place: Place | undefined;
  output: unknown = undefined;
  /** The children by which `output` was built; `undefined` where it was kept whole. */
  children: Children | undefined = undefined;
  /** The alternatives that have not failed so far, in order. */
  candidates: Candidate<Place>[] | undefined = undefined;
  /** What alternatives and other libraries' schemas made of the value. */
  results: (Candidate<Place> | { readonly parsed: unknown })[] | undefined = undefined;
  /** The value for `typed()`, once `.refine()` or `.transform()` has asked for it. */
  typed: { value: unknown } | undefined = undefined;

  constructor(place: Place | undefined) {
    this.place = place;
  }

  addResult(result: Candidate<Place> | { readonly parsed: unknown }): void {
    this.results = this.results ? [...this.results, result] : [result];
  }
}

/** Stands in the output for a value that the rules know, but do not let out. */
export const LEFT_OUT = new Cell<never>(undefined);
