import type { FieldOutline, Placeholders, PrepareContext, RuleContext } from '../../rules/definition.js';
import type { Import, InputOrigin } from '../../rules/input-origin.js';
import type { RunningValidator } from '../../rules/rule-set.js';
import type { Settings } from '../../rules/settings.js';
import { childOf, isContainer, type Key } from '../../values/containers.js';
import { isFilled } from '../../values/filled.js';
import { fillWildcards, matchesPath, type Path, type Pattern, readPath, WILDCARD } from '../../values/path.js';
import { PathMap } from '../../values/path-map.js';
import { restoreText } from '../../values/restore-text.js';
import { LAZY, sharedDepth } from '../plan/field-key.js';
import { type Node, RESTORE_TEXT } from '../plan/node.js';
import type { BoundPlan } from '../plan/plan-cache.js';
import { chosenOutline } from './chosen-outline.js';
import type { Findings } from './findings.js';
import { EXCLUDED, type Location, pathOf, UNDECIDED } from './location.js';
import { rowsOf, sharesRules, valuesIn } from './rows.js';
import { ruledPart } from './ruled-part.js';
import type { Run } from './run.js';
import type { Slots } from './slots.js';

/** What has become of the dynamic nodes that other fields read. */
export const resolvedNodes = (): PathMap<Node> => new PathMap();

/** Text up to this length is quicker to examine again than to look up. */
const SHORT_TEXT = 64;

interface Memory {
  readonly key: unknown;
  readonly result: unknown;
  readonly next: Memory | undefined;
}

/** One value in the data, with its node and the way to it. It is all that a rule sees of a run. */
export class Place implements Location, RuleContext, PrepareContext {
  readonly findings: Findings<Place>;
  readonly parent: Place | undefined;
  readonly key: Key;
  readonly depth: number;
  // A dynamic node changes these three when it gets its rules.
  slots: Slots;
  node: Node;
  value: unknown;
  status: number;
  /** What rules have worked out about its rows. */
  private memory: Memory | undefined = undefined;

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
    const { parent, key, node } = this;
    if (node.key.attribute !== undefined || !parent?.parent) return node.key.attribute ?? String(key);
    return parent.attribute + (node.key.suffix ?? `.${key}`);
  }

  get keys(): readonly Key[] {
    const pattern = this.fromTop(this.node.pattern);
    return this.path.filter((_, depth) => pattern[depth] === WILDCARD);
  }

  get data(): unknown {
    return this.run.currentData();
  }

  get settings(): Settings {
    return this.findings.run.engine.settings;
  }

  get user(): unknown {
    return this.run.user;
  }

  get validator(): RunningValidator {
    return this.run.validator;
  }

  get origin(): InputOrigin | undefined {
    return this.run.origin;
  }

  get isFormText(): boolean {
    const imported = this.run.imports?.get(this.path);
    if (imported) return imported.isFormText;
    if (this.depth > 1) return (this.parent as Place).isFormText;
    return this.depth === 1 && this.origin?.isFormText(String(this.key)) === true;
  }

  fail(key: string, placeholders?: Placeholders): void {
    this.run.unprepared ??= new PathMap();
    this.run.unprepared.set(this.path, { key, placeholders });
  }

  import(imported: Import): unknown {
    const { run } = this;
    run.imports ??= new PathMap();
    run.imports.set(this.path, imported);
    if (imported.cleaned !== imported.sent) run.work |= RESTORE_TEXT;
    return imported.cleaned;
  }

  /** A value of the input with its text as it was sent. */
  asSent(path: Path, value: unknown): unknown {
    const { imports, origin } = this.run;
    for (let depth = imports ? path.length : 0; depth > 0; depth--) {
      const imported = imports?.get(path.slice(0, depth));
      const rest = path.slice(depth);
      if (imported) return restoreText(value, readPath(imported.cleaned, rest), readPath(imported.sent, rest));
    }
    return origin ? origin.asSent(path, value) : value;
  }

  /** The same for a field that keeps its text. An empty password is still `null`, as any empty field is. */
  untrimmed(path: Path, value: unknown): unknown {
    const sent = this.asSent(path, value);
    return sent === '' && !this.node.verbatim ? value : sent;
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
    const value = node.waits ? this.readCurrent(this.locate(other)) : this.readNearby(other);
    const isConfirmation = (node.verbatim || node.isSecret) && this.run.work & RESTORE_TEXT && node.expects(other);
    // The confirmation of text that was not trimmed is not trimmed either.
    return isConfirmation ? this.untrimmed(this.locate(other) as Path, value) : value;
  }

  derive<Result>(other: Pattern, compute: (value: unknown) => Result): Result {
    const value = this.read(other);
    if (typeof value === 'string' ? value.length <= SHORT_TEXT : !isContainer(value)) return compute(value);
    const results = this.run.once(() => new Map<unknown, Result>(), compute);
    if (!results.has(value)) results.set(value, compute(value));
    return results.get(value) as Result;
  }

  once<Result>(compute: (data: unknown) => Result): Result {
    return this.run.once(() => compute(this.data), compute);
  }

  amongRows<Result>(name: string, compute: (values: readonly unknown[], context: RuleContext) => Result): Result {
    const rows = rowsOf(this);
    const key = (this.node.children || this.findings.isTrial) && sharesRules(this) ? compute : name;
    let known = rows.memory;
    while (known && known.key !== key) known = known.next;
    if (known) return known.result as Result;
    const result = compute(valuesIn(rows, this), this);
    rows.memory = { key, result, next: rows.memory };
    return result;
  }

  ruledPart(value: unknown): unknown {
    return this.node.children && sharesRules(this) ? ruledPart(this, value) : value;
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
    if (node.dynamic) node = this.run.once(resolvedNodes).get(this.locate(other)) ?? node;
    if (!node.isRuled) return undefined;
    return node.isChoice ? chosenOutline(node, this.read(other), this) : node;
  }

  prepare(value: unknown): unknown {
    const { run } = this;
    // An alternative makes the same of the same value. A default asks before there is one.
    if (this.node.isChoice && isFilled(this.value) && value === childOf(this.parent?.value, this.key))
      return this.value;
    // The value is not its own, so nothing is recorded of it.
    const { unprepared, imports } = run;
    run.unprepared = run.imports = undefined;
    let prepared = value;
    for (const { rule, prepare } of this.node.preparers)
      if (!rule.source && !rule.fills) prepared = prepare?.(prepared, this);
    run.unprepared = unprepared;
    run.imports = imports;
    return prepared;
  }

  /** A node below it with its holes filled. Those hold only named rules, which bring no slots. */
  filled(given: Node): Node {
    let node = given;
    while (node.isHole) node = (this.slots.planFor(node, this.run) as BoundPlan).plan.root;
    return node;
  }

  above(levels: number): Place {
    let place: Place = this;
    for (let level = 0; level < levels; level++) place = place.parent as Place;
    return place;
  }

  /** Reads the data as it is in this turn. What an alternative on trial has made of it is not in there yet. */
  private readCurrent(path: Pattern): unknown {
    const isAbove = (change: Place): boolean =>
      !(change.status & EXCLUDED) && matchesPath(change.path, path.slice(0, change.depth));
    const change = this.findings.changes?.findLast(isAbove);
    return change ? readPath(change.value, path.slice(change.depth)) : readPath(this.data, path);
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
}
