import type { Placeholders } from '../../rules/definition.js';
import type { Settings } from '../../rules/settings.js';
import { type Container, childOf, isContainer, type Key, keysOf } from '../../values/containers.js';
import { Draft } from '../../values/draft.js';
import { isFilled } from '../../values/filled.js';
import type { Path } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import {
  type Children,
  type GeneratedCode,
  MAKE_LISTS,
  type Node,
  type Plan,
  READ_FORMS,
  RESTORE_TEXT,
  RUN_STEPS,
} from '../plan/node.js';
import type { BoundPlan } from '../plan/plan-cache.js';
import type { ValidatorOptions } from './options.js';

// What has become of a place, as bits.
/** It has an error, or something below it has. */
export const FAILED = 1;
export const EXCLUDED = 2;
/** It, or a place above it, may yet be excluded. */
export const UNDECIDED = 4;

/** A node takes about as much memory as the findings of so many fields. */
const FIELDS_PER_NODE = 20;

/** What any run may build, so that a first use gets the answer of a later one. */
const SPARE_NODES = 2000;

/** A value in the data, with its node and the way to it. */
export interface Location {
  readonly parent: Location | undefined;
  readonly key: Key;
  readonly depth: number;
  readonly node: Node;
  readonly value: unknown;
  readonly status: number;
}

/** An error that no rule of the field stands behind, by its key in the catalogue. */
export interface Problem {
  readonly key: string;
  readonly placeholders?: Placeholders | undefined;
}

/** A value that came from elsewhere than its place in the input, such as a header or JSON text. */
export interface Import {
  readonly isFormText: boolean;
  readonly cleaned: unknown;
  readonly sent: unknown;
}

/** The keys that lead to a value. */
export function pathOf(location: Location): Key[] {
  const path = new Array<Key>(location.depth);
  for (let each = location; each.parent; each = each.parent) path[each.depth - 1] = each.key;
  return path;
}

/** The turn of a value's errors. */
export function rankAt({ node, value, parent }: Location): number {
  if (node.rank === undefined) return parent ? rankAt(parent) : 0;
  return node.containerRank !== node.rank && isContainer(value) && isFilled(value)
    ? (node.containerRank as number)
    : node.rank;
}

/** What a run keeps about its dynamic nodes and for the app's code. Most runs need none of it. */
class DynamicNotes {
  /** The values of those with preparing steps, before these ran. The rules that they get may change what the steps do. */
  readonly beforeSteps = new PathMap<[value: unknown]>();
  /** What has become of those that other fields read. */
  readonly resolved = new PathMap<Node>();
  /** The last plan for each hole among the rules that they have given. */
  readonly fills = new Map<Node, BoundPlan>();
  /** Their plans that have secrets or expected fields. */
  readonly addedPlans = new Set<Plan>();
  /** Containers of the input, and their copies without gaps. */
  readonly closed = new Map<unknown, unknown>();
}

/** All that the stages of one validation share. */
export class Run {
  readonly options: ValidatorOptions;
  readonly settings: Settings;
  readonly bound: BoundPlan;
  readonly number: number;
  /** What preparing has to do, where a node has such work. */
  work: number;

  /** The input: as it was given, and then prepared. */
  data: unknown;
  /** A private copy of its ruled part. It means something only where nothing failed. */
  output: unknown = undefined;
  /** How many more fields wildcards may stand for. */
  fieldsLeft: number;
  /** Where the plan cache's count of nodes must stop, for rules that are new for each item. */
  readonly lastNode: number;
  /** The limit that the input goes beyond, and where. */
  exceeded: { readonly limit: 'depth' | 'fields'; readonly path: Path } | undefined = undefined;
  /** The places whose value could not be prepared. */
  unprepared: PathMap<Problem> | undefined = undefined;
  /** The places that a preparing step filled from elsewhere. */
  imports: PathMap<Import> | undefined = undefined;
  private madeNotes: DynamicNotes | undefined = undefined;
  /** Whether a form's rows became a list that has the form's own indexes. */
  mayHaveGaps = false;
  /** Whether the walk may have passed over a value. */
  mayHaveUnknownFields = false;
  /** How many conditions of `sometimes()` have held. */
  additions = 0;
  /** How many failures each node has had, once there are more than can be reported. */
  failures: Map<Node, number> | undefined = undefined;

  /** The places that were excluded, or got another value, while the rules ran. */
  changes: Location[] | undefined = undefined;
  /** The turn that is running: 0 during the walk, and infinity after the last rule. */
  rank = 0;
  /** How many of the changes the walk had made when it came to the place whose turn it is. */
  private changesBefore = 0;
  private draft: Draft<Container> | undefined = undefined;
  private changesApplied = 0;
  private rankApplied = 0;

  constructor(options: ValidatorOptions, bound: BoundPlan, number: number) {
    const { engine, readsFormValues, origin } = options;
    this.options = options;
    this.settings = engine.settings;
    this.bound = bound;
    this.number = number;
    const formWork = origin?.isOnlyJson ? READ_FORMS : READ_FORMS | MAKE_LISTS;
    this.work = RUN_STEPS | (readsFormValues ? formWork : 0) | (origin?.hasCleaned ? RESTORE_TEXT : 0);
    this.data = options.data;
    this.fieldsLeft = engine.settings.limits.fields;
    this.lastNode = engine.plans.nodesBuilt + SPARE_NODES + this.fieldsLeft / FIELDS_PER_NODE;
  }

  get notes(): DynamicNotes {
    this.madeNotes ??= new DynamicNotes();
    return this.madeNotes;
  }

  /** The generated code for some children, if there is any. */
  codeFor(children: Children): GeneratedCode | null | undefined {
    if (children.code === undefined && children.builtIn < this.number)
      return this.options.engine.compile?.(children, this.settings.limits);
    return children.code;
  }

  /** Takes some fields from the limit, and tells whether they fit. */
  count(fields: number, location: Location): boolean {
    this.fieldsLeft -= fields;
    return this.fieldsLeft >= 0 || this.exceed('fields', location) !== undefined;
  }

  /** Stops the run at a limit. */
  exceed(limit: 'depth' | 'fields', location: Location): undefined {
    this.exceeded ??= { limit, path: pathOf(location) };
    this.fieldsLeft = -1;
  }

  startTurn({ rank, changesBefore }: { readonly rank: number; readonly changesBefore: number }): void {
    this.rank = rank;
    this.changesBefore = changesBefore;
  }

  /** The input with all that preparing has changed so far, and with the excluded values. */
  preparedData(): unknown {
    const changes = this.changes?.filter(({ status }) => !(status & EXCLUDED)) ?? [];
    const draft = new Draft(this.data as Container);
    for (const change of changes) draft.replace(pathOf(change), change.value);
    return draft.data;
  }

  /**
   * The input as the rule that is running sees it. As in Laravel, the children of an excluded field leave it as their
   * turns come, and the field itself after the last rule. Few rules ask, so that is worked out only then.
   */
  currentData(): unknown {
    const { changes, rank } = this;
    if (!changes || !isContainer(this.data)) return this.data;
    this.draft ??= new Draft(this.data);
    const { draft } = this;
    const known = this.changesApplied;

    for (let index = rank === this.rankApplied ? known : 0; index < changes.length; index++) {
      const change = changes[index] as Location;
      if (!(change.status & EXCLUDED)) {
        if (index >= known) draft.replace(pathOf(change), change.value);
      } else if (rank === Infinity) draft.replace(pathOf(change), undefined);
      else this.removeChildren(draft, change, [change.node, change.value, pathOf(change)], index < this.changesBefore);
    }
    this.changesApplied = changes.length;
    this.rankApplied = rank;
    return draft.data;
  }

  private removeChildren(
    draft: Draft<Container>,
    excluded: Location,
    at: [Node, unknown, Path],
    isEarlier: boolean,
  ): void {
    const [node, value, path] = at;
    const children = node.children?.of(value);
    for (const key of children && isContainer(value) ? keysOf(value) : []) {
      const child = children?.child(key);
      const rank = child?.rank ?? rankAt(excluded);
      const hasHadTurn = rank >= rankAt(excluded) && (rank < this.rank || (rank === this.rank && isEarlier));
      if (child?.isRuled && hasHadTurn) draft.replace([...path, key], undefined);
      else if (child) this.removeChildren(draft, excluded, [child, childOf(value, key), [...path, key]], isEarlier);
    }
  }
}
