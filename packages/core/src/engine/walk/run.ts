import type { Issue } from '../../messages/issue.js';
import { type ErrorSupplier, PendingBag } from '../../messages/pending-bag.js';
import type { ComposedRule } from '../../rules/builders/composed.js';
import type { Placeholders } from '../../rules/definition.js';
import type { Import } from '../../rules/input-origin.js';
import { isContainer } from '../../values/containers.js';
import type { Path } from '../../values/path.js';
import type { PathMap } from '../../values/path-map.js';
import type { Children, GeneratedCode, Node, Plan } from '../plan/node.js';
import type { BoundPlan } from '../plan/plan-cache.js';
import type { Step } from '../plan/step.js';
import { ChangedData, type Turn } from './changed-data.js';
import { type Location, pathOf } from './location.js';
import { RunOptions } from './options.js';

const WALKING: Turn = { rank: 0, changesBefore: 0 };

/** The turn that follows the last rule. */
export const ENDED: Turn = { rank: Infinity, changesBefore: 0 };

/** An error that no rule of the field stands behind, by its key in the catalogue. */
export interface Problem {
  readonly key: string;
  readonly placeholders?: Placeholders | undefined;
  /** The preparing step that gave it. */
  step?: Step;
}

/** One validation: its options, all that its stages share, and its errors. */
export class Run extends RunOptions implements ErrorSupplier {
  plan = undefined as unknown as Plan;
  /** Counts the runs of its plan cache. */
  number = 0;
  /** What preparing has to do, where a node has such work. */
  work = 0;
  /** The input: as it was given, and then prepared. */
  data = this.given;
  /** A private copy of its ruled part. It means something only where nothing failed. */
  output: unknown = undefined;
  issues: Issue[] | undefined = undefined;
  pendingBag: PendingBag | undefined = undefined;
  turn = WALKING;

  /** How many more fields wildcards may stand for. */
  fieldsLeft = 0;
  /** How many nodes the plan cache had built when it began. */
  nodesBefore = 0;
  /** The limit that the input goes beyond, and where. */
  exceeded: { readonly limit: 'depth' | 'fields'; readonly path: Path } | undefined = undefined;
  /** Whether a form's rows became a list that has the form's own indexes. */
  mayHaveGaps = false;
  /** Whether the walk may have passed over a value. */
  mayHaveUnknownFields = false;
  /** How many conditions of `sometimes()` have held. */
  additions = 0;

  /** The places whose value could not be prepared. */
  unprepared: PathMap<Problem> | undefined = undefined;
  /** The places that a preparing step filled from elsewhere. */
  imports: PathMap<Import> | undefined = undefined;
  /** The places that were excluded, or got another value, while the rules ran. */
  changes: Location[] | undefined = undefined;
  /** The plans of dynamic nodes that have secrets or expected fields. */
  addedPlans: Set<Plan> | undefined = undefined;
  /** For each dynamic node, its last plan that no cache holds. */
  private ownPlans: Map<Node, Plan> | undefined = undefined;
  private memory: Map<unknown, unknown> | undefined = undefined;

  /** What few runs need, made when it is first asked for. Without a key, the function itself is that. */
  once<Result>(make: (run: Run) => Result, key: unknown = make): Result {
    this.memory ??= new Map();
    let result = this.memory.get(key) as Result | undefined;
    if (result !== undefined || this.memory.has(key)) return result as Result;
    result = make(this);
    this.memory.set(key, result);
    return result;
  }

  /** The plan for a dynamic node's rules. Items often get equal ones, and then share one plan, and so their look-ups. */
  planFor(rules: ComposedRule, node: Node): BoundPlan {
    const last = this.ownPlans?.get(node);
    const bound = this.engine.plans.find(rules, node, last);
    if (bound.plan.isShared || bound.plan === last) return bound;
    this.ownPlans ??= new Map();
    this.ownPlans.set(node, bound.plan);
    return bound;
  }

  /** The generated code for some children, if there is any. */
  codeFor(children: Children): GeneratedCode | null | undefined {
    if (children.code !== undefined || children.builtIn >= this.number) return children.code;
    return this.engine.compile?.(children, this.engine.settings.limits);
  }

  /** Takes some fields from the limit, and tells whether they fit. */
  count(fields: number, location: Location): boolean {
    this.fieldsLeft -= fields;
    if (this.fieldsLeft < 0) this.exceed('fields', location);
    return this.fieldsLeft >= 0;
  }

  /** Stops the run at a limit. */
  exceed(limit: 'depth' | 'fields', location: Location): undefined {
    this.exceeded ??= { limit, path: pathOf(location) };
    this.fieldsLeft = -1;
  }

  /** The input as the rule that is running sees it. */
  currentData(): unknown {
    return this.changes && isContainer(this.data) ? this.once(changedData).at(this.turn, this.changes) : this.data;
  }

  get bag(): PendingBag {
    this.pendingBag ??= new PendingBag(this);
    return this.pendingBag;
  }

  /** `isByHand` is for an error that one field's rule puts on another field. */
  report(issue: Issue, isByHand: boolean): void {
    if (this.issues) this.issues.push(issue);
    else this.issues = [issue];
    if (isByHand) this.bag.add(issue.field, issue.message);
    else PendingBag.report(this.bag, issue.field, issue.message);
  }

  /** Whether there is any error, also one that was added by hand. */
  hasErrors(): boolean {
    return this.pendingBag !== undefined && PendingBag.hasAny(this.pendingBag);
  }

  settleErrors(): void {}
}

function changedData({ data }: Run): ChangedData {
  return new ChangedData(data as never);
}
