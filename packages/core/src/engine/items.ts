import { ForEachRule } from '../rules/builders/for-each.js';
import {
  RuleBuilder,
  type RuleClosure,
  type RuleObject,
  type RuleTuple,
  type StandardRule,
} from '../rules/rule-set.js';
import type { DataMap } from '../values/containers.js';
import type { RuleRegistry } from './registry.js';
import { splitRules } from './rule-text.js';

/** Stands in a plan where a rule is the user's code, which is new on every request. */
export const CUSTOM: unique symbol = Symbol('custom');

/** Stands in a plan where `Rule.forEach` gives each item its own rules. */
export const PER_ITEM: unique symbol = Symbol('per item');

/** One rule, in a form that can be compared with the last request's. */
export type Item = string | RuleTuple | typeof CUSTOM | typeof PER_ITEM;

/** The user's code behind a `CUSTOM` or `PER_ITEM` item. */
export type Custom = RuleClosure | RuleObject | StandardRule | ForEachRule;

/** A field's rules with builders resolved: what is data, and what is code. */
export interface FlatRules {
  readonly items: Item[];
  readonly customs: Custom[];
}

/** Resolves whatever was given as a field's rules. Builders see `data`, which is absent when rules are described. */
export function flattenRules(
  field: string,
  given: unknown,
  data: DataMap | undefined,
  registry: RuleRegistry,
): FlatRules {
  const flat: FlatRules = { items: [], customs: [] };
  addAll(flat, field, given, data, registry);
  return flat;
}

function addAll(
  flat: FlatRules,
  field: string,
  given: unknown,
  data: DataMap | undefined,
  registry: RuleRegistry,
): void {
  const rules = typeof given === 'string' ? splitRules(given, registry) : Array.isArray(given) ? given : [given];
  for (const rule of rules) {
    if (typeof rule === 'string') flat.items.push(rule);
    else if (Array.isArray(rule)) flat.items.push(rule.length > 0 ? [String(rule[0]), ...rule.slice(1)] : '');
    else if (rule instanceof RegExp) flat.items.push(['regex', rule]);
    else if (rule instanceof RuleBuilder && !(rule instanceof ForEachRule)) {
      addAll(flat, field, rule.toRules(data), data, registry);
    } else {
      flat.items.push(rule instanceof ForEachRule ? PER_ITEM : CUSTOM);
      flat.customs.push(asCustom(field, rule));
    }
  }
}

function asCustom(field: string, rule: unknown): Custom {
  const members: Partial<RuleObject & StandardRule> = Object(rule);
  const isCode = typeof rule === 'function' || typeof members.validate === 'function' || members['~standard'];
  if (isCode || rule instanceof ForEachRule) return rule as Custom;
  throw new TypeError(
    `The field "${field}" has ${Object(rule) === rule ? 'an object' : String(rule)} among its rules. A rule is a string, ` +
      'a tuple, a RegExp, a builder, a function or an object with a validate() method. ' +
      `Children take dotted keys, such as "${field}.name"; for a rule that applies only sometimes, use Rule.when().`,
  );
}

/** Whether a plan may keep these items: none holds an object, which could belong to one request. */
export function arePlain(items: readonly Item[]): boolean {
  return items.every(
    (item) => !Array.isArray(item) || item.every((part) => Object(part) !== part || part instanceof RegExp),
  );
}

/** Whether some rules, flattened or as given, are the ones that a plan was built from. */
export function areSameItems(known: readonly unknown[], given: readonly unknown[]): boolean {
  if (known.length !== given.length) return false;
  for (let index = 0; index < known.length; index++) {
    if (known[index] !== given[index] && !isSameObject(known[index], given[index])) return false;
  }
  return true;
}

function isSameObject(known: unknown, given: unknown): boolean {
  if (known instanceof RegExp)
    return given instanceof RegExp && known.source === given.source && known.flags === given.flags;
  return Array.isArray(known) && Array.isArray(given) && areSameItems(known, given);
}
