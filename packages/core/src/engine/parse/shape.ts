import {
  type FixedRules,
  type LazyRules,
  type ListedRule,
  type ListedRules,
  Part,
  type PartKind,
} from '../../rules/builders/composed.js';
import { ForEachRule } from '../../rules/builders/for-each.js';
import { RuleBuilder, type RuleObject, type RuleTuple } from '../../rules/rule-set.js';

/**
 * Some rules without anything that belongs to one request, so that a cache may keep them. A callback, a message or
 * a parameter that keeps changing leaves a slot, and each request brings a list with the values for the slots.
 */
export interface Shape {
  readonly names: readonly string[];
  readonly rules: readonly ShapeRules[];
}

/** One field's rules in a shape. A part in their place is a hole for all of them. */
export type ShapeRules = string | readonly ShapeRule[] | ShapePart;

/** One rule in a shape. */
export type ShapeRule = string | RuleTuple | ShapePart;

/** What a part stands for: a piece of a composed rule, a custom rule, a builder that waits for the input, or a hole. */
export type ShapeKind = PartKind | 'custom' | 'implicit' | 'schema' | 'builder' | 'forEach' | 'hole';

/** Anything in a shape but a named rule. */
export class ShapePart {
  readonly kind: ShapeKind;
  options: readonly string[] = [];
  sets: readonly Shape[] = [];
  /** Tells the slots of one shape from those of another. */
  readonly owner: object;
  /** The index of its value, if it has one. */
  slot = -1;

  constructor(kind: ShapeKind, owner: object) {
    this.kind = kind;
    this.owner = owner;
  }
}

/** The value of a hole: rules that are not the same in every request. */
export class Hole {
  readonly rules: ListedRules;
  /** The plan that was last made of them. */
  known: unknown = undefined;

  constructor(rules: ListedRules) {
    this.rules = rules;
  }
}

/** A rule object's or a builder's kind. */
export function kindOf(rule: Exclude<ListedRule, string | RuleTuple>): ShapeKind {
  if (rule instanceof Part) return rule.kind;
  if (rule instanceof RuleBuilder) return rule instanceof ForEachRule ? 'forEach' : 'builder';
  if ('~standard' in rule) return 'schema';
  return (rule as RuleObject).implicit === true ? 'implicit' : 'custom';
}

/** Whether a tuple has an object among its parameters, which may hold a request's data. */
export function holdsObject(tuple: readonly unknown[]): boolean {
  return tuple.some((each) => Object(each) === each && !(each instanceof RegExp));
}

/** Whether two named rules are the same, parameters included. */
export function isSameRule(known: ShapeRule, given: ListedRule): boolean {
  if (typeof known === 'string' || !Array.isArray(known) || !Array.isArray(given)) return known === given;
  if (known.length !== given.length) return false;
  // Rules that are alike differ most often at their end.
  for (let index = known.length - 1; index >= 0; index--) {
    const left: unknown = known[index];
    const right: unknown = given[index];
    if (Object.is(left, right)) continue;
    if (!(left instanceof RegExp && right instanceof RegExp && String(left) === String(right))) return false;
  }
  return true;
}

/** A function that makes a new `Rule.lazy()` each time it calls itself would be read without end. */
const MAX_LAZY_DEPTH = 200;

// What a plan takes in memory, as measured: for each field, each rule and each parameter.
const FIELD_BYTES = 300;
const RULE_BYTES = 1200;
const PARAMETER_BYTES = 100;

/** Makes the shape of some rules, and collects the values of its slots. */
export class ShapeWriter {
  readonly slots: unknown[] = [];
  /** What tells this shape's parts from those of others. */
  readonly owner = {};
  /** About how much memory the shape and its plan take. */
  bytes = 0;
  private readonly keepsObjects: boolean;
  private lazies: Map<unknown, ShapePart> | undefined = undefined;
  private lazyDepth = 0;

  /** A shape that no cache will hold `keepsObjects`, where any other has a hole for each rule that has one. */
  constructor(keepsObjects: boolean) {
    this.keepsObjects = keepsObjects;
  }

  /** Given a shape that is `alike`, it has a hole wherever the two differ. */
  write({ names, rules }: FixedRules, alike?: Shape): Shape {
    const others = alike && haveSameNames(alike.names, names) ? alike.rules : undefined;
    for (const name of names) this.bytes += FIELD_BYTES + name.length * 2;
    return { names, rules: rules.map((given, index) => this.field(given, others?.[index])) };
  }

  private field(given: ListedRules, alike: ShapeRules | undefined): ShapeRules {
    if (typeof given === 'string') return alike === undefined || alike === given ? this.named(given) : this.hole(given);
    if (alike !== undefined && !(Array.isArray(alike) && alike.length === given.length)) return this.hole(given);
    return given.map((rule, index) => this.rule(rule, (alike as readonly ShapeRule[] | undefined)?.[index]));
  }

  private rule(rule: ListedRule, alike: ShapeRule | undefined): ShapeRule {
    if (typeof rule === 'string' || Array.isArray(rule)) {
      const isFixed = typeof rule === 'string' || this.keepsObjects || !holdsObject(rule);
      return isFixed && (alike === undefined || isSameRule(alike, rule))
        ? this.named(rule as RuleTuple)
        : this.hole([rule]);
    }
    const kind = kindOf(rule as Part);
    if (alike !== undefined && !(alike instanceof ShapePart && alike.kind === kind)) return this.hole([rule]);
    if (!(rule instanceof Part)) return this.slot(kind, rule);
    if (kind === 'lazy') return this.lazy(rule.value as LazyRules, alike);

    const part = rule.value === undefined ? new ShapePart(kind, this.owner) : this.slot(kind, rule.value);
    part.options = rule.options;
    part.sets = rule.sets.map((set, index) => this.write(set, alike?.sets[index]));
    return part;
  }

  /** Where the rules come back to a `Rule.lazy()`, the shape comes back to its part. */
  private lazy(give: LazyRules, alike: ShapePart | undefined): ShapePart {
    this.lazies ??= new Map();
    const known = this.lazies.get(give);
    if (known) return known;
    if (++this.lazyDepth > MAX_LAZY_DEPTH) {
      throw new Error('A Rule.lazy() makes a new one at every level. Keep it in a constant, and refer to that.');
    }
    const part = this.slot('lazy', give);
    this.lazies.set(give, part);
    part.sets = [this.write(give(), alike?.sets[0])];
    this.lazyDepth--;
    return part;
  }

  private named<Rule extends string | RuleTuple>(rule: Rule): Rule {
    for (const each of typeof rule === 'string' ? [rule] : rule) {
      this.bytes += PARAMETER_BYTES + (typeof each === 'string' ? each.length * 30 : 0);
    }
    this.bytes += RULE_BYTES;
    return typeof rule === 'string' || this.keepsObjects ? rule : (rule.map(detached) as unknown as Rule);
  }

  private hole(rules: ListedRules): ShapePart {
    return this.slot('hole', new Hole(rules));
  }

  private slot(kind: ShapeKind, value: unknown): ShapePart {
    const part = new ShapePart(kind, this.owner);
    part.slot = this.slots.push(value) - 1;
    return part;
  }
}

/** In V8, a piece of 13 characters or more keeps alive the whole text that it was cut from, such as a request's body. */
function detached(parameter: unknown): unknown {
  return typeof parameter === 'string' && parameter.length >= 13 ? JSON.parse(JSON.stringify(parameter)) : parameter;
}

/** Whether two lists of texts are the same. */
export function haveSameNames(known: readonly string[], given: readonly string[]): boolean {
  if (known === given) return true;
  if (known.length !== given.length) return false;
  for (let index = 0; index < known.length; index++) if (known[index] !== given[index]) return false;
  return true;
}
