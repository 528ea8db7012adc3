import type { DataMap } from '../../values/containers.js';
import { type FieldRules, RuleBuilder, type RuleTuple } from '../rule-set.js';
import type { RuleMeta } from '../typing/composed-rules.js';

/** The name of the tuple that holds a pipe string inside a list of rules: `['|', 'string|max:5']`. */
export const PIPE_STRING = '|';

/**
 * Rules that later changes to the given objects do not reach. As one value's rules, a string may have pipes and an
 * array is a list. Inside a list, a string is one rule and an array is a tuple.
 */
export type FixedRules = string | RuleTuple | readonly FixedRules[] | ComposedRule;

/**
 * What a composed rule's `items` are, and what its `value` is:
 *
 * - `field` is a list of rules. `refine` and `transform` add a `Refinement` to it, `message` a text and `meta` a `Meta`.
 * - `fields` has the rules of each name. So has `object`, for a map; its option says what becomes of other keys.
 * - `list` and `record` have the rules of each item, `key` those of the value's own key, and `anyOf` alternatives.
 * - `union` has the rules for each value of a tag, which is its option.
 * - `custom`, `implicit` and `schema` stand for the app's code, or another library's.
 * - The rest stand for rules that are told later: by a function (`lazy`, `forEach`), a `builder`, the `Addition` of
 *   `sometimes`, or, for a `hole`, by the value itself.
 */
export type RuleKind =
  | ('field' | 'refine' | 'transform' | 'message' | 'meta')
  | ('fields' | 'object' | 'list' | 'record' | 'key' | 'anyOf' | 'union')
  | ('custom' | 'implicit' | 'schema')
  | ('lazy' | 'forEach' | 'builder' | 'sometimes' | 'hole');

/** The callback of `.refine()` or `.transform()`. */
export interface Refinement {
  readonly call: (value: never) => unknown;
  readonly message?: string | undefined;
  /** The child that gets the error. */
  readonly field?: string | undefined;
}

/** The rules of `sometimes()`. */
export interface Addition {
  readonly rules: ComposedRule;
  /** A set without fields, for where the condition does not hold. */
  readonly otherwise: ComposedRule;
  readonly condition: (input: DataMap, item: unknown) => unknown;
}

/** What schemas say about a value, and the rules that they say it of. */
export interface Meta extends RuleMeta {
  readonly rules: ComposedRule;
}

/** Gives the rules of `Rule.lazy()`: the same ones each time. */
export type LazyRules = () => ComposedRule;

/** An empty list, for whatever has no items. */
export const NONE: readonly never[] = [];

/** What `Rule.field()`, `Rule.object()` and their kin give, and what all other rules are made into. It never changes. */
export class ComposedRule extends RuleBuilder {
  /** Gives the rule away where it is spread into some fields. */
  readonly notToSpread = null;
  #known: unknown;
  readonly kind: RuleKind;
  readonly items: readonly FixedRules[];
  /** What may belong to one request, and so stays out of every cache. */
  readonly value: unknown;
  readonly names: readonly string[];
  readonly option: string;

  constructor(
    kind: RuleKind,
    items: readonly FixedRules[],
    value?: unknown,
    names: readonly string[] = NONE,
    option = '',
  ) {
    super();
    this.kind = kind;
    this.items = items;
    this.value = value;
    this.names = names;
    this.option = option;
  }

  /** One value's rules as a composed rule. */
  static of(rules: FixedRules): ComposedRule {
    if (rules instanceof ComposedRule) return rules;
    return new ComposedRule('field', typeof rules === 'string' ? [[PIPE_STRING, rules]] : (rules as FixedRules[]));
  }

  /** The engine's note of the plan or the shape that it last found for them. An app may have frozen all else. */
  get known(): unknown {
    return this.#known;
  }

  set known(known: unknown) {
    this.#known = known;
  }

  toRules(): FieldRules {
    return [this];
  }

  refine(test: Refinement['call'], options?: string | Omit<Refinement, 'call'>): ComposedRule {
    const { message, field } = typeof options === 'string' ? { message: options, field: undefined } : (options ?? {});
    if (field?.includes('*') && field.split('.').includes('*'))
      throw new TypeError(`refine() takes one field, and "${field}" stands for many.`);
    return new ComposedRule('refine', [this], { call: checkFunction(test, 'refine()'), message, field });
  }

  transform(change: Refinement['call']): ComposedRule {
    return new ComposedRule('transform', [this], { call: checkFunction(change, 'transform()') });
  }

  message(text: string): ComposedRule {
    if (typeof text !== 'string') throw new TypeError('message() takes the text of a message, or a catalogue key.');
    return new ComposedRule('message', this.kind === 'message' ? this.items : [this], text);
  }

  meta(meta: RuleMeta): ComposedRule {
    return new ComposedRule('meta', [this], { ...meta, rules: this } satisfies Meta);
  }
}

/** Whether a kind's items are one list of rules for the value itself. */
export function isListKind(kind: RuleKind): boolean {
  return kind === 'field' || kind === 'refine' || kind === 'transform' || kind === 'message' || kind === 'meta';
}

/** The composed rules that stand on the value itself, each after those that it holds. */
export function ownParts(rule: unknown): ComposedRule[] {
  if (!(rule instanceof ComposedRule)) return [];
  const inner = isListKind(rule.kind) ? rule.items.flatMap(ownParts) : [];
  return rule.kind === 'field' ? inner : [...inner, rule];
}

/** It throws for anything but a function. */
export function checkFunction<Given>(given: Given, caller: string): Given {
  if (typeof given === 'function') return given;
  throw new TypeError(`${caller} takes a function.`);
}
