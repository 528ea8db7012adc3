import type { DataMap } from '../../values/containers.js';
import {
  type FieldRules,
  isRuleSet,
  RuleBuilder,
  type RuleClosure,
  type RuleObject,
  type Rules,
  type RuleTuple,
  type StandardRule,
} from '../rule-set.js';
import { type Branch, ConditionalRule } from './conditional.js';
import { FluentBuilder } from './fluent.js';
import { ForEachRule } from './for-each.js';

/** Stands for the name of the value that some rules are for: the whole input, a list's item or an alternative. */
export const SELF = '\0self';

/** The name of the tuple that holds a pipe string inside a list of rules: `['|', 'string|max:5']`. */
export const PIPE_STRING = '|';

/** A rule that is the app's own code, or another library's schema. */
export type CustomRule = RuleClosure | RuleObject | StandardRule;

/** One rule of a flat list. The builders that remain are those that need the input. */
export type ListedRule = string | RuleTuple | Part | CustomRule | RuleBuilder;

/** One field's rules: a pipe string, or a flat list. */
export type ListedRules = string | readonly ListedRule[];

/**
 * What a part does with its `sets`, `options` and `value`:
 *
 * - `object` has fields that apply where the value is a map. Its option says what becomes of other keys.
 * - `fields` has fields that always apply, `items` the rules of each item, and `key` those of the value's own key.
 * - `union` has one set for each value of a tag. Its options are the tag and those values.
 * - `anyOf` has alternatives, and `message` has rules whose failures get its value as their message.
 * - `refine` and `transform` hold a `Refinement`, `meta` a `MetaPart`, `lazy` a `LazyRules` and `sometimes` an `Addition`.
 */
export type PartKind =
  | 'object'
  | 'fields'
  | 'items'
  | 'key'
  | 'union'
  | 'anyOf'
  | 'message'
  | 'meta'
  | 'refine'
  | 'transform'
  | 'lazy'
  | 'sometimes';

const NONE: readonly never[] = [];

/** A piece of a composed rule that no named rule could stand for. */
export class Part {
  readonly kind: PartKind;
  readonly sets: readonly FixedRules[];
  readonly options: readonly string[];
  /** What may belong to one request, and so stays out of every cache. */
  readonly value: unknown;

  constructor(kind: PartKind, sets: readonly FixedRules[], options: readonly string[] = NONE, value?: unknown) {
    this.kind = kind;
    this.sets = sets;
    this.options = options;
    this.value = value;
  }
}

/** The callback of `.refine()` or `.transform()`. */
export interface Refinement {
  readonly call: (value: never) => unknown;
  readonly message?: string | undefined;
  /** The child that gets the error. */
  readonly field?: string | undefined;
}

/** The rules of `sometimes()`. */
export interface Addition {
  readonly rules: FixedRules;
  /** A set without fields, for where the condition does not hold. */
  readonly otherwise: FixedRules;
  readonly condition: (input: DataMap, item: unknown) => unknown;
}

/** What schemas say about a value. */
export interface Meta {
  /** Makes it one named component. */
  readonly id?: string;
  readonly title?: string;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
}

/** A `Meta`, and the rules that it speaks of. */
export interface MetaPart extends Meta {
  readonly rules: FixedRules;
}

/** Gives the rules of `Rule.lazy()`: the same ones each time. */
export type LazyRules = () => FixedRules;

/** A copy of some rules, which later changes to the given objects do not reach. */
export class FixedRules {
  readonly names: readonly string[];
  readonly rules: readonly ListedRules[];
  // Here the engine notes the plan that it last made of them, and the shape that they last matched inside other rules.
  known: unknown = undefined;
  matched: unknown = undefined;

  constructor(names: readonly string[], rules: readonly ListedRules[]) {
    this.names = names;
    this.rules = rules;
  }

  /** Fields and their rules. With `data`, builders that need the input are asked at once. */
  static ofFields(fields: Rules, data?: DataMap): FixedRules {
    const names = Object.keys(fields);
    const rules: unknown[] = Object.values(fields);
    for (let index = 0; index < rules.length; index++) {
      const given = rules[index];
      if (typeof given === 'string') continue;
      if (isListOfNames(given)) rules[index] = given.slice();
      else if (given !== undefined) rules[index] = listRules(given, names[index] as string, data);
      else {
        names.splice(index, 1);
        rules.splice(index--, 1);
      }
    }
    return new FixedRules(names, rules as ListedRules[]);
  }

  /** One value's own rules. `name` is for error messages. */
  static ofValue(given: unknown, name: string, data?: DataMap): FixedRules {
    if (given instanceof ComposedRule) return given.fixed;
    return new FixedRules(ONLY_SELF, [typeof given === 'string' ? given : listRules(given, name, data)]);
  }

  /** Either of those. */
  static of(given: FieldRules | Rules, name: string, data?: DataMap): FixedRules {
    return isRuleSet(given) ? FixedRules.ofFields(given, data) : FixedRules.ofValue(given, name, data);
  }
}

/** The names of a set that has only a value's own rules. */
export const ONLY_SELF = [SELF];

/** What `Rule.field()`, `Rule.object()` and their kin give. It never changes: each method gives a new one. */
export class ComposedRule extends RuleBuilder {
  readonly rules: readonly ListedRule[];
  /** Never `undefined`, so that spreading it into a set of rules cannot pass for fields. */
  private asFixed: FixedRules | null = null;

  constructor(rules: readonly ListedRule[]) {
    super();
    this.rules = rules;
  }

  get fixed(): FixedRules {
    this.asFixed ??= new FixedRules(ONLY_SELF, [this.rules]);
    return this.asFixed;
  }

  toRules(): FieldRules {
    return [this];
  }

  refine(test: Refinement['call'], options?: string | Omit<Refinement, 'call'>): ComposedRule {
    const { message, field } = typeof options === 'string' ? { message: options, field: undefined } : (options ?? {});
    if (field?.split('.').includes('*'))
      throw new TypeError(`refine() takes one field, and "${field}" stands for many.`);
    return this.with('refine', { call: checkFunction(test, 'refine()'), message, field });
  }

  transform(change: Refinement['call']): ComposedRule {
    return this.with('transform', { call: checkFunction(change, 'transform()') });
  }

  message(text: string): ComposedRule {
    if (typeof text !== 'string') throw new TypeError('message() takes the text of a message, or a catalogue key.');
    const [first] = this.rules;
    const replaces = this.rules.length === 1 && first instanceof Part && first.kind === 'message';
    return new ComposedRule([new Part('message', replaces ? first.sets : [this.fixed], NONE, text)]);
  }

  meta(meta: Meta): ComposedRule {
    return this.with('meta', { ...meta, rules: this.fixed } satisfies MetaPart);
  }

  private with(kind: PartKind, value: unknown): ComposedRule {
    return new ComposedRule([...this.rules, new Part(kind, NONE, NONE, value)]);
  }
}

/** It throws for anything but a function. */
export function checkFunction<Given>(given: Given, caller: string): Given {
  if (typeof given === 'function') return given;
  throw new TypeError(`${caller} takes a function.`);
}

/** One field's rules as a flat list. A string among them is one rule; a string on its own may have pipes. */
export function listRules(given: unknown, field: string, data?: DataMap, list: ListedRule[] = []): ListedRule[] {
  if (typeof given === 'string') list.push(given.includes('|') ? [PIPE_STRING, given] : given);
  else if (!Array.isArray(given)) addRule(given, field, data, list);
  else {
    for (let index = 0; index < given.length; index++) {
      const rule = given[index];
      if (typeof rule === 'string') list.push(rule);
      else addRule(rule, field, data, list);
    }
  }
  return list;
}

function isListOfNames(given: unknown): given is string[] {
  if (!Array.isArray(given)) return false;
  for (let index = 0; index < given.length; index++) if (typeof given[index] !== 'string') return false;
  return true;
}

function addRule(rule: unknown, field: string, data: DataMap | undefined, list: ListedRule[]): void {
  if (Array.isArray(rule)) {
    if (rule.length > 0)
      list.push((typeof rule[0] === 'string' ? rule.slice() : rule.with(0, String(rule[0]))) as never);
  } else if (typeof rule === 'function') list.push(rule as RuleClosure);
  else if (rule instanceof ComposedRule) for (const each of rule.rules) list.push(each);
  else if (rule instanceof RuleBuilder) {
    if (mustWait(rule, data)) list.push(rule instanceof ConditionalRule ? withFixedBranches(rule, field, data) : rule);
    else listRules(rule.toRules(data), field, data, list);
  } else if (rule instanceof RegExp) list.push(['regex', rule]);
  else list.push(checkCustomRule(rule, field));
}

/** Whether a builder can tell its rules only while they run. */
function mustWait(builder: RuleBuilder, data: DataMap | undefined): boolean {
  if (builder instanceof FluentBuilder) return false;
  if (builder instanceof ConditionalRule) return builder.callsFunction;
  return !data || builder instanceof ForEachRule;
}

function withFixedBranches(rule: ConditionalRule<unknown>, field: string, data: DataMap | undefined): RuleBuilder {
  const { condition, whenTrue, whenFalse } = rule;
  if (typeof whenTrue !== 'object' && typeof whenFalse !== 'object') return rule;
  const fixed = (branch: Branch): Branch =>
    typeof branch === 'object' ? new ComposedRule(listRules(branch, field, data)) : branch;
  return new ConditionalRule(condition, fixed(whenTrue), fixed(whenFalse));
}

function checkCustomRule(rule: unknown, field: string): CustomRule {
  const members: Record<string, unknown> = Object(rule);
  if (members['~standard']) return rule as CustomRule;

  // Joi and Yup mark their schemas so. Their `validate()` takes other arguments, and would refuse nothing.
  if (members.$_root || members.isJoi || members.__isYupSchema__) {
    throw new TypeError(
      `The field "${field}" has a schema without Standard Schema support. Upgrade its library, or call it in a function.`,
    );
  }
  if (typeof members.validate === 'function') return rule as CustomRule;
  if (rule instanceof Part || field === 'asFixed') {
    throw new TypeError(
      'A composed rule cannot be spread. Spread its fields, and for a union into each of its variants.',
    );
  }
  throw new TypeError(
    `The field "${field}" has ${members === rule ? 'an object' : String(rule)} among its rules. A rule is a string, ` +
      'a tuple, a RegExp, a builder, a function or an object with a validate() method. For children, use ' +
      `Rule.object() or dotted keys such as "${field}.name"; for a rule that applies only sometimes, use Rule.when().`,
  );
}
