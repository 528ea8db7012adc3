import { parsePattern, WILDCARD } from '../../values/path.js';
import { type FieldRules, isRuleSet, RuleBuilder, type Rules } from '../rule-set.js';
import type { CheckedFields } from '../typing/spelling.js';
import { ListRule, ObjectRule, PartialRule, UnionRule, type UnionRules, type Variants } from './composed.js';

/** What `partial()` makes of some rules. A union keeps its tag, and each of its variants becomes partial. */
export type PartialRules<Set> =
  Set extends UnionRule<infer Tag, infer Choices>
    ? UnionRules<Tag, { readonly [Value in keyof Choices]: Extract<PartialRules<Choices[Value]>, Rules> }>
    : { readonly [Key in keyof Set]: Key extends WildcardKey ? Set[Key] : PartialField<Set[Key]> };

type WildcardKey = `${'' | `${string}.`}*${'' | `.${string}`}`;

type PartialField<Field> = Field extends FieldRules ? PartialRule<Field> : Field;

/**
 * The rules for a PATCH: an absent field passes and gets no default, and one that is sent is judged as before.
 * A `Rule.object()` that is sent, and each row of a list, are judged whole.
 */
export function partial<const Set extends Rules>(rules: CheckedFields<Set>): PartialRules<Set> {
  return partialOf(checkFields(rules as Set, 'partial()')) as PartialRules<Set>;
}

/** Makes `Rule.object()`. A union already stands for a map. */
export function objectOf(fields: Rules): RuleBuilder {
  return fields instanceof UnionRule ? fields : new ObjectRule(checkFields(fields, 'Rule.object()'));
}

/** Makes `Rule.list()`. */
export function listOf<Items extends FieldRules | Rules>(items: Items): ListRule<Items> {
  const usage = "Rule.list() takes the rules of one item, such as 'integer|min:1'";
  if (typeof items !== 'string' && Object(items) !== items) throw new TypeError(`${usage}, but got ${kindOf(items)}.`);
  if (isRuleSet(items)) throw new TypeError(`${usage}. For items with fields, write Rule.list(Rule.object({ … })).`);
  return new ListRule(items as FieldRules);
}

/** Makes `Rule.union()`. */
export function unionOf(tag: string, variants: Variants): UnionRule {
  const values = isFields(variants) ? Object.keys(variants) : [];
  if (typeof tag !== 'string' || tag === '' || values.length === 0) {
    throw new TypeError(
      'Rule.union() takes the name of a field, and the rules for each of its values: ' +
        "Rule.union('type', { card: { token: 'required' }, cash: {} }). Without such a field, use Rule.anyOf().",
    );
  }
  for (const value of values) {
    const fields = variants[value];
    if (!isFields(fields) && !(fields instanceof UnionRule)) throw notFields(fields, `Rule.union()'s "${value}"`);
  }
  return new UnionRule(tag, variants);
}

function partialOf(rules: Rules): Rules | UnionRule {
  if (rules instanceof UnionRule) {
    const variants: Record<string, Rules> = { ...rules.variants };
    for (const value of Object.keys(variants)) variants[value] = partialOf(variants[value] as Rules) as Rules;
    return new UnionRule(rules.tag, variants);
  }
  const fields = { ...rules };
  for (const key of Object.keys(fields)) {
    const field = fields[key];
    if (field !== undefined && !(field instanceof PartialRule) && !hasWildcard(key))
      fields[key] = new PartialRule(field);
  }
  return fields;
}

function hasWildcard(key: string): boolean {
  return key.includes('*') && parsePattern(key).includes(WILDCARD);
}

function checkFields(fields: Rules, caller: string): Rules {
  if (isFields(fields) || (fields as unknown) instanceof UnionRule) return fields;
  throw notFields(fields, caller);
}

function isFields(given: unknown): boolean {
  return isRuleSet(given as Rules);
}

function notFields(given: unknown, caller: string): TypeError {
  return new TypeError(
    `${caller} takes fields and their rules, such as { city: 'required|string' }, but got ${kindOf(given)}.`,
  );
}

function kindOf(given: unknown): string {
  if (given instanceof ObjectRule) return 'a Rule.object(). Give it the fields themselves';
  if (given instanceof RuleBuilder) return 'a single rule';
  if (given === undefined) return 'undefined. Check the argument, and that its import is not circular';
  if (given === null) return 'null';
  if (Array.isArray(given)) return 'an array';
  if (given instanceof Promise) return 'a promise. Await it first';
  if (typeof given !== 'object') return `a ${typeof given}`;
  return '~standard' in given ? "another library's schema, which is a rule as it is" : 'a single rule';
}
