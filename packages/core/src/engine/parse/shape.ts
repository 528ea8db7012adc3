import {
  ComposedRule,
  type FixedRules,
  isListKind,
  type LazyRules,
  NONE,
  type RuleKind,
} from '../../rules/builders/composed.js';
import { bytesOf, detached, holdsObject, isSameParameter } from '../../rules/builders/kept-parameters.js';
import type { RuleTuple } from '../../rules/rule-set.js';

/** The same as `FixedRules`, in a shape. */
export type ShapeRules = string | RuleTuple | readonly ShapeRules[] | Shape;

/**
 * A composed rule without anything that belongs to one request, so that a cache may keep it. A callback, a message or
 * a rule that keeps changing leaves a slot, and each request brings a list with the values for the slots.
 */
export class Shape {
  readonly kind: RuleKind;
  /** Tells the slots of one whole shape from those of another. */
  readonly owner: object;
  /** The index of its value, if it has one. */
  readonly slot: number;
  readonly names: readonly string[];
  /** For a hole where rules differ, whether it stands for one `rule` of a list or for all of a `value`'s. */
  readonly option: string;
  items: readonly ShapeRules[] = NONE;

  constructor(kind: RuleKind, owner: object, slot: number, names: readonly string[], option: string) {
    this.kind = kind;
    this.owner = owner;
    this.slot = slot;
    this.names = names;
    this.option = option;
  }
}

/** A function that makes a new `Rule.lazy()` each time it calls itself would be read without end. */
const MAX_LAZY_DEPTH = 200;

// What a plan takes in memory, as measured: for each field and each rule.
const FIELD_BYTES = 300;
const RULE_BYTES = 1200;

/** Makes one whole shape. */
export class ShapeWriter {
  /** About how much memory the shape and its plan take. */
  bytes = 0;
  /** Whether a cache may keep the shape. It may not where a rule has a parameter that cannot be copied. */
  mayBeKept: boolean;
  private readonly owner = {};
  private lazies: Map<unknown, Shape> | undefined = undefined;
  private slots = 0;
  private lazyDepth = 0;

  constructor(mayBeKept: boolean) {
    this.mayBeKept = mayBeKept;
  }

  /** Given a shape with the same skeleton, it leaves a hole wherever the two differ. `isRule` is for one rule of a list. */
  write(rules: FixedRules, alike?: ShapeRules, isRule = false): ShapeRules {
    if (alike !== undefined && !isAlike(alike, rules, isRule)) {
      return new Shape('hole', this.owner, this.slots++, NONE, isRule ? 'rule' : 'value');
    }
    if (rules instanceof ComposedRule) return this.composed(rules, alike as Shape | undefined);
    if (typeof rules === 'string' || isRule) return this.named(rules as RuleTuple);
    return rules.map((rule, index) => this.write(rule as FixedRules, (alike as ShapeRules[])?.[index], true));
  }

  private composed({ kind, items, value, names, option }: ComposedRule, alike: Shape | undefined): Shape {
    const shape = new Shape(kind, this.owner, value === undefined ? -1 : this.slots++, names, option);
    for (const name of names) this.bytes += FIELD_BYTES + name.length * 2;
    if (kind === 'lazy') return this.lazies?.get(value) ?? this.lazy(shape, value as LazyRules, alike);
    shape.items = items.map((item, index) => this.write(item, alike?.items[index], isListKind(kind)));
    return shape;
  }

  /** Where the rules come back to a `Rule.lazy()`, the shape comes back to itself. */
  private lazy(shape: Shape, give: LazyRules, alike: Shape | undefined): Shape {
    if (++this.lazyDepth > MAX_LAZY_DEPTH) {
      throw new Error('A Rule.lazy() makes a new one at every level. Keep it in a constant, and refer to that.');
    }
    this.lazies ??= new Map();
    this.lazies.set(give, shape);
    shape.items = [this.write(give(), alike?.items[0])];
    this.lazyDepth--;
    return shape;
  }

  private named(rule: string | RuleTuple): ShapeRules {
    this.mayBeKept &&= typeof rule === 'string' || !holdsObject(rule);
    if (!this.mayBeKept) return rule;
    this.bytes += RULE_BYTES + bytesOf(rule);
    return detached(rule) as ShapeRules;
  }
}

/** Whether some rules are all named ones, which declare no children and bring no values. */
function hasOnlyNames(rules: unknown): boolean {
  if (rules instanceof ComposedRule) return rules.kind === 'field' && rules.items.every(hasOnlyNames);
  return !Array.isArray(rules) || rules.every(hasOnlyNames);
}

/** What some rules are without the named ones. Only those may become holes, so that no hole hides a part of the tree. */
export function skeletonOf(rules: unknown, lazies: unknown[] = []): string {
  if (hasOnlyNames(rules)) return '';
  if (Array.isArray(rules)) return `[${rules.map((each) => skeletonOf(each, lazies))}]`;
  const { kind, items, names, option, value } = rules as ComposedRule;
  if (lazies.includes(value)) return `#${lazies.indexOf(value)}`;
  if (kind === 'lazy') lazies.push(value);
  const inner = kind === 'lazy' ? [(value as LazyRules)()] : items;
  return JSON.stringify([kind, option, names, inner.length]) + skeletonOf(inner, lazies);
}

function isAlike(known: ShapeRules, given: FixedRules, isRule: boolean): boolean {
  if (known instanceof Shape) return given instanceof ComposedRule && hasOutline(known, given);
  if (typeof known === 'string' || isRule) return matches(known, given, []);
  return Array.isArray(given) && known.length === given.length;
}

/** Whether a composed rule is the same as a shape, but for what it holds. */
function hasOutline(known: Shape, { kind, items, names, option }: ComposedRule): boolean {
  if (known.kind !== kind || known.option !== option) return false;
  if (known.items.length !== items.length) return kind === 'lazy';
  for (let index = 0; index < names.length; index++) if (known.names[index] !== names[index]) return false;
  return true;
}

/** Whether some rules have a shape. If so, the values of its slots have been added to `slots`. */
export function matches(known: unknown, given: unknown, slots: unknown[]): boolean {
  if (Array.isArray(known))
    return Array.isArray(given) && known.length === given.length && matchAll(known, given, slots);
  if (!(known instanceof Shape)) return isSameParameter(known, given);
  if (known.kind === 'hole' && known.option) {
    return (
      hasOnlyNames(given) && slots.push(ComposedRule.of((known.option === 'rule' ? [given] : given) as FixedRules)) > 0
    );
  }
  if (!(given instanceof ComposedRule)) return false;
  // A composed rule never changes, so one that an app keeps is compared only once, unless it has values to give.
  if (given.known === known) return true;
  if (!hasOutline(known, given)) return false;

  const { value } = given;
  const start = slots.length;
  if (known.slot >= 0) slots.push(value);
  if (known.kind === 'lazy') {
    return known.slot < start ? slots[known.slot] === value : matches(known.items[0], (value as LazyRules)(), slots);
  }
  if (!matchAll(known.items, given.items, slots)) return false;
  if (slots.length === start) given.known = known;
  return true;
}

function matchAll(known: readonly unknown[], given: readonly unknown[], slots: unknown[]): boolean {
  for (let index = 0; index < known.length; index++) {
    if (known[index] !== given[index] && !matches(known[index], given[index], slots)) return false;
  }
  return true;
}
