// Copies rules as an app gave them into the form that the engine reads. With `data`, builders are asked at once.
import type { DataMap } from '../../values/containers.js';
import { type FieldRules, isRuleSet, RuleBuilder, type Rules, type RuleTuple } from '../rule-set.js';
import { ComposedRule, type FixedRules, NONE, PIPE_STRING, type RuleKind } from './composed.js';
import { type Branch, ConditionalRule } from './conditional.js';
import { FluentBuilder } from './fluent.js';
import { ForEachRule } from './for-each.js';
import { holdsObject } from './kept-parameters.js';

/** Fields and their rules, or one value's own. `name` is for error messages. */
export function fixRules(given: FieldRules | Rules, name = '', data?: DataMap): ComposedRule {
  return isRuleSet(given) ? fixFields(given, data) : ComposedRule.of(fixValue(given, name, data));
}

/** Fields and their rules. */
export function fixFields(fields: Rules, data?: DataMap, kind: RuleKind = 'fields', option = ''): ComposedRule {
  const names = Object.keys(fields);
  const items: unknown[] = Object.values(fields);
  for (let index = 0; index < items.length; index++) {
    const given = items[index];
    if (typeof given === 'string') continue;
    if (given !== undefined) items[index] = fixValue(given, names[index] as string, data);
    else {
      names.splice(index, 1);
      items.splice(index--, 1);
    }
  }
  return new ComposedRule(kind, items as FixedRules[], undefined, names, option);
}

/** One value's rules. A string on its own may have pipes; in a list, it is one rule. */
export function fixValue(given: unknown, name: string, data?: DataMap): FixedRules {
  if (typeof given === 'string' || given instanceof ComposedRule) return given;
  return Array.isArray(given) ? fixList(given, name, data) : [fixRule(given, name, data)];
}

/** The same as one rule of a list. */
export function fixAsRule(given: unknown, name: string, data?: DataMap): FixedRules {
  if (typeof given === 'string') return given.includes('|') ? [PIPE_STRING, given] : given;
  if (!Array.isArray(given)) return fixRule(given, name, data);
  return given.length === 1 ? fixRule(given[0], name, data) : new ComposedRule('field', fixList(given, name, data));
}

function fixList(given: readonly unknown[], name: string, data: DataMap | undefined): FixedRules[] {
  const list = given.slice();
  for (let index = 0; index < list.length; index++) {
    if (typeof list[index] !== 'string') list[index] = fixRule(list[index], name, data);
  }
  return list as FixedRules[];
}

function fixRule(rule: unknown, name: string, data: DataMap | undefined): FixedRules {
  if (typeof rule === 'string') return rule;
  if (Array.isArray(rule)) return fixTuple(rule);
  if (rule instanceof ComposedRule) return rule;
  if (rule instanceof FluentBuilder) return fixBuilt(rule.toRules(data), name, data);
  if (rule instanceof RuleBuilder) return fixBuilder(rule, name, data);
  return rule instanceof RegExp ? ['regex', rule] : new ComposedRule(kindOfCustomRule(rule, name), NONE, rule);
}

/** What our own builders give needs no copy where it has only named rules. */
function fixBuilt(rules: FieldRules, name: string, data: DataMap | undefined): FixedRules {
  if (!Array.isArray(rules) || !rules.every(isPlainRule)) return fixAsRule(rules, name, data);
  return rules.length === 1 ? rules[0] : new ComposedRule('field', rules);
}

function isPlainRule(rule: unknown): boolean {
  return (
    typeof rule === 'string' || (Array.isArray(rule) && typeof rule[0] === 'string' && !holdsObject(rule as never))
  );
}

/** An object among the parameters may hold a request's data of any size, so such a rule stays out of the shape. */
function fixTuple(given: readonly unknown[]): FixedRules {
  if (given.length === 0) return new ComposedRule('field', NONE);
  const tuple = (typeof given[0] === 'string'
    ? given.slice()
    : given.with(0, String(given[0]))) as unknown as RuleTuple;
  return holdsObject(tuple) ? new ComposedRule('hole', NONE, new ComposedRule('field', [tuple])) : tuple;
}

/** A builder that can tell its rules only while they run is kept. */
function fixBuilder(builder: RuleBuilder, name: string, data: DataMap | undefined): FixedRules {
  if (builder instanceof ForEachRule) return new ComposedRule('forEach', NONE, builder.rulesFor);
  if (!(builder instanceof ConditionalRule)) {
    return data ? fixAsRule(builder.toRules(data), name, data) : new ComposedRule('builder', NONE, builder);
  }
  if (!builder.callsFunction) return fixAsRule(builder.possibleBranches()[0], name, data);
  const fixed = (branch: Branch): Branch =>
    typeof branch === 'object' ? ComposedRule.of(fixValue(branch, name, data)) : branch;
  const { condition, whenTrue, whenFalse } = builder;
  return new ComposedRule('builder', NONE, new ConditionalRule(condition, fixed(whenTrue), fixed(whenFalse)));
}

function kindOfCustomRule(rule: unknown, field: string): RuleKind {
  const members: Record<string, unknown> = Object(rule);
  if (members['~standard']) return 'schema';

  // Joi and Yup mark their schemas so. Their `validate()` takes other arguments, and would refuse nothing.
  if (typeof rule !== 'function' && (members.$_root || members.isJoi || members.__isYupSchema__)) {
    throw new TypeError(
      `The field "${field}" has a schema without Standard Schema support. Upgrade its library, or call it in a function.`,
    );
  }
  if (typeof rule === 'function' || typeof members.validate === 'function') {
    return members.implicit === true ? 'implicit' : 'custom';
  }
  if (field === 'notToSpread') {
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
