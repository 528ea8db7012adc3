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

/** A rule that is the user's code, which is new on every request. */
export type Custom = RuleClosure | RuleObject | StandardRule | ForEachRule;

/** One rule, with builders resolved. */
export type Item = string | RuleTuple | Custom;

/** Resolves whatever was given as a field's rules. Builders see `data`, which is absent when rules are described. */
export function flattenRules(field: string, given: unknown, data: DataMap | undefined, registry: RuleRegistry): Item[] {
  return typeof given === 'string' ? splitRules(given, registry) : addAll([], field, given, data, registry);
}

function addAll(
  items: Item[],
  field: string,
  given: unknown,
  data: DataMap | undefined,
  registry: RuleRegistry,
): Item[] {
  const rules = typeof given === 'string' ? splitRules(given, registry) : Array.isArray(given) ? given : [given];
  for (const rule of rules) {
    if (typeof rule === 'string') items.push(rule);
    else if (Array.isArray(rule)) items.push(asTuple(rule));
    else if (rule instanceof RuleBuilder) {
      if (rule instanceof ForEachRule) items.push(rule);
      else addAll(items, field, rule.toRules(data), data, registry);
    } else if (rule instanceof RegExp) items.push(['regex', rule]);
    else if (isCode(rule)) items.push(rule);
    else throw notARule(field, rule);
  }
  return items;
}

function asTuple(rule: readonly unknown[]): Item {
  if (typeof rule[0] === 'string') return rule as RuleTuple;
  return rule.length > 0 ? [String(rule[0]), ...rule.slice(1)] : '';
}

function notARule(field: string, rule: unknown): TypeError {
  return new TypeError(
    `The field "${field}" has ${Object(rule) === rule ? 'an object' : String(rule)} among its rules. A rule is a string, ` +
      'a tuple, a RegExp, a builder, a function or an object with a validate() method. ' +
      `Children take dotted keys, such as "${field}.name"; for a rule that applies only sometimes, use Rule.when().`,
  );
}

/** Whether a rule is a closure, a rule object or another library's schema. */
export function isCode(rule: unknown): rule is RuleClosure | RuleObject | StandardRule {
  if (typeof rule === 'function') return true;
  if (typeof rule !== 'object' || rule === null || Array.isArray(rule) || rule instanceof RuleBuilder) return false;
  const members: Partial<RuleObject & StandardRule> = rule;
  return typeof members.validate === 'function' || Boolean(members['~standard']);
}

/** Whether an item is the user's code, and not a rule's name with parameters. */
export function isCustom(item: Item): item is Custom {
  return typeof item !== 'string' && !Array.isArray(item);
}

/** Whether an item has an object among its parameters. That could belong to one request, so no cache may keep it. */
export function holdsObject(item: Item): boolean {
  return Array.isArray(item) && item.some((part) => Object(part) === part && !(part instanceof RegExp));
}
