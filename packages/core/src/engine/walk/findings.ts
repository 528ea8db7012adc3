import type { Children, Node } from '../plan/node.js';
import type { Step } from '../plan/step.js';
import type { Turn } from './changed-data.js';
import type { Location } from './location.js';
import type { Problem, Run } from './run.js';

/** The `step` of a task that follows all of a place's rules and those of its children. */
export const LAST = -1;

/**
 * What the walk has left for a place's turn: a failure to report, or rules that have effects or may wait. It is a class,
 * since V8 moves literals straight to the old heap once many of them have lived long.
 */
export class Task<Place extends Location> implements Turn {
  readonly place: Place;
  readonly rank: number;
  readonly changesBefore: number;
  /** The index of the first of its node's checks that has not passed. */
  readonly step: number;
  /** Whether that one is known to fail. */
  hasFailed = false;
  /** An error that takes the place of its checks. */
  problem: Problem | undefined = undefined;
  cell: Cell<Place> | undefined = undefined;

  constructor(place: Place, step: number, rank: number, changesBefore: number) {
    this.place = place;
    this.rank = rank;
    this.changesBefore = changesBefore;
    this.step = step;
  }
}

/** What one walk over the data has found: that of the whole run, or of one alternative on trial. */
export class Findings<Place extends Location = Location> {
  readonly run: Run;
  readonly isTrial: boolean;
  tasks: Task<Place>[] | undefined = undefined;
  /** Whether the rest of the walk is of no use: a trial has failed. */
  isOver = false;
  /** Whether `.refine()` and `.transform()` may run during the walk, since nothing so far could stop them in their turn. */
  refinesAtOnce = false;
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

/** The `typed` value of a cell that no refinement has asked for. */
export const UNCAST = Symbol('uncast');

/** Stands in the output for a value whose node, or whose fate, the tree alone does not tell. */
export class Cell<Place> {
  readonly node: Node;
  /** The children by which `output` was built; `undefined` where it was kept whole. */
  children: Children | undefined;
  output: unknown;
  /** The value for `typed()`. */
  typed: unknown = UNCAST;
  /** The alternatives that have not failed so far, in order. */
  candidates: Candidate<Place>[] | undefined = undefined;
  /** What alternatives and other libraries' schemas made of the value. */
  results: (Candidate<Place> | { readonly parsed: unknown })[] | undefined = undefined;
  /** The exclusion that takes effect after the refinements that were written before it. */
  exclusion: Step | undefined = undefined;
  /** The refinement that gave a promise or a failure, and what it gave. */
  stop: { readonly index: number; readonly result: unknown } | undefined = undefined;

  constructor(node: Node, output?: unknown, children?: Children) {
    this.node = node;
    this.children = children;
    this.output = output;
  }

  /** The first alternative of a step that may pass. */
  candidateFor(step: Step): Candidate<Place> | undefined {
    return this.candidates?.find((candidate) => candidate.step === step);
  }

  addResult(result: Candidate<Place> | { readonly parsed: unknown }): void {
    this.results = this.results ? [...this.results, result] : [result];
  }

  /** Puts something in the place of all that was made of the value. */
  become(output: unknown): void {
    this.output = output;
    this.typed = UNCAST;
    this.results = undefined;
  }
}

/** Stands in the output for a value that the rules know, but do not let out. */
export const LEFT_OUT = new Cell<never>(undefined as never);
