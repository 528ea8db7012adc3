import type { FieldOutline, RuleContext } from '../../rules/definition.js';
import type { RunningValidator } from '../../rules/rule-set.js';
import type { Settings } from '../../rules/settings.js';
import { childOf, isContainer, type Key } from '../../values/containers.js';
import { expandWildcards, fillWildcards, type Path, type Pattern, readPath, WILDCARD } from '../../values/path.js';
import { LAZY, sharedDepth } from '../plan/field-key.js';
import type { Node } from '../plan/node.js';
import type { Findings } from './findings.js';
import { asSent, Preparing } from './preparing.js';
import { ruledPart } from './ruled-part.js';
import { type Location, pathOf, type Run, UNDECIDED } from './run.js';
import type { Slots } from './slots.js';

/** Text up to this length is quicker to examine again than to look up. */
const SHORT_TEXT = 64;

/** One value in the data, with its node and the way to it. It is all that a rule sees of a run. */
export class Place implements Location, RuleContext {
  readonly findings: Findings<Place>;
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly depth: number;
  // A dynamic node changes these three when it gets its rules.
  slots: Slots;
  node: Node;
  value: unknown;
  status: number;
  /** What rules have worked out about the value. */
  private memory: Map<unknown, unknown> | undefined = undefined;

  constructor(
    findings: Findings<Place>,
    slots: Slots,
    parent: Place | undefined,
    node: Node,
    key: Key,
    value: unknown,
  ) {
    this.findings = findings;
    this.parent = parent;
    this.key = key;
    this.depth = parent ? parent.depth + 1 : 0;
    this.slots = slots;
    this.node = node;
    this.value = value;
    this.status = parent && parent.findings === findings ? parent.status & UNDECIDED : 0;
  }

  child(node: Node, key: Key, value: unknown): Place {
    return new Place(this.findings, this.slots, this, node, key, value);
  }

  get run(): Run {
    return this.findings.run;
  }

  get path(): Path {
    return pathOf(this);
  }

  get attribute(): string {
    const { parent, key } = this;
    return this.node.key.attribute ?? (parent?.parent ? `${parent.attribute}.${key}` : String(key));
  }

  get keys(): readonly Key[] {
    const pattern = this.fromTop(this.node.pattern);
    return this.path.filter((_, depth) => pattern[depth] === WILDCARD);
  }

  get data(): unknown {
    return this.run.currentData();
  }

  get settings(): Settings {
    return this.findings.run.settings;
  }

  get user(): unknown {
    return this.run.options.user;
  }

  get validator(): RunningValidator {
    return this.run.options.validator;
  }

  /** One of its node's patterns as it reads from the top of the data, which inside `Rule.lazy()` depends on the place. */
  fromTop(pattern: Pattern): Pattern {
    if (pattern[0] !== LAZY) return pattern;
    const base = this.above(this.node.pattern.length - 1);
    return [...base.fromTop(base.node.pattern), ...pattern.slice(1)];
  }

  locate(other: Pattern): Pattern {
    return fillWildcards(this.fromTop(other), this.keys);
  }

  read(other: Pattern): unknown {
    const { node } = this;
    const value = node.waits ? readPath(this.data, this.locate(other)) : this.readNearby(other);
    if (!node.verbatim && !node.isSecret) return value;
    return node.steps.some(({ rule }) => rule.expects === other) ? this.asOwn(other, value) : value;
  }

  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result {
    const value = this.read(other);
    if (typeof value === 'string' ? value.length <= SHORT_TEXT : !isContainer(value)) return compute(value);
    const results = this.above(this.depth).remember(compute, () => new Map<unknown, Result>());
    if (!results.has(value)) results.set(value, compute(value));
    return results.get(value) as Result;
  }

  once<Result>(compute: (data: unknown) => Result): Result {
    const top = this.above(this.depth);
    return (top.memory?.get(compute) as Result | undefined) ?? top.remember(compute, () => compute(this.data));
  }

  amongRows<Result>(name: string, compute: (values: readonly unknown[], context: RuleContext) => Result): Result {
    const rows = this.rows();
    const key = this.knowsRows ? compute : name;
    const known = rows.memory?.get(key) as Result | undefined;
    return known ?? rows.remember(key, () => compute(this.valuesIn(rows), this));
  }

  ruledPart(value: unknown): unknown {
    return this.knowsRows && isContainer(value) ? ruledPart(this.node, value, this.settings.limits.depth) : value;
  }

  outlineOf(other: Pattern): FieldOutline | undefined {
    const shared = sharedDepth(this.node.pattern, other);
    let { node, slots, value } = this.above(shared === 0 ? this.depth : this.node.pattern.length - shared);
    const rest = other.includes(WILDCARD, shared)
      ? this.locate(other).slice(shared - other.length)
      : other.slice(shared);

    for (const key of rest) {
      const children = node.children?.of(value ?? {});
      const child = key === WILDCARD ? children?.wildcard : children?.child(key);
      if (!child) return undefined;
      node = child;
      value = key === WILDCARD ? undefined : childOf(value, key);
      for (let bound = slots.planFor(node, this.run); bound; bound = slots.planFor(node, this.run)) {
        node = bound.plan.root;
        slots = slots.with(bound);
      }
    }
    if (node.dynamic) node = this.run.notes.resolved.get(this.locate(other)) ?? node;
    return node.isRuled ? node : undefined;
  }

  prepare(value: unknown): unknown {
    return this.node.preparers.length > 0 ? Preparing.other(this.run, this, value) : value;
  }

  above(levels: number): Place {
    let place: Place = this;
    for (let level = 0; level < levels; level++) place = place.parent as Place;
    return place;
  }

  /** Reads from the nearest place that the two patterns share, which is also right for a value on trial. */
  private readNearby(other: Pattern): unknown {
    const own = this.node.pattern;
    const shared = sharedDepth(own, other);
    let { value } = this.above(shared === 0 ? this.depth : own.length - shared);

    for (let depth = shared; depth < other.length; depth++) {
      const segment = other[depth] as Pattern[number];
      const key =
        segment === WILDCARD ? (this.locate(other).at(depth - other.length) as typeof segment | Key) : segment;
      if (key === WILDCARD) return undefined;
      value = childOf(value, key);
    }
    return value;
  }

  /** The confirmation of text that was not trimmed is not trimmed either. */
  private asOwn(other: Pattern, value: unknown): unknown {
    if (!this.run.options.origin?.hasCleaned) return value;
    const sent = asSent(this.run, this.locate(other) as Path, value);
    return sent === '' && !this.node.verbatim ? value : sent;
  }

  /** Whether it has children whose rules were not made for this row alone, as those of `Rule.forEach()` are. */
  private get knowsRows(): boolean {
    return this.node.children !== undefined && !this.node.plan.base;
  }

  /** The place within which `distinct` compares. */
  private rows(): Place {
    const { pattern, rowsDepth } = this.node.key;
    if (rowsDepth > 0 || pattern[0] !== LAZY) return this.above(pattern.length - rowsDepth);
    return this.above(pattern.length - 1).rows();
  }

  private valuesIn(rows: Place): readonly unknown[] {
    const values: unknown[] = [];
    const start = this.node.waits && !this.findings.isTrial ? readPath(this.data, rows.path) : rows.value;
    expandWildcards(start, this.fromTop(this.node.pattern).slice(rows.depth), (value) => {
      if (value !== undefined) values.push(value);
    });
    return values;
  }

  remember<Result>(key: unknown, compute: () => Result): Result {
    this.memory ??= new Map();
    if (!this.memory.has(key)) this.memory.set(key, compute());
    return this.memory.get(key) as Result;
  }
}
