import { escapeKey, parsePattern, WILDCARD } from '../../values/path.js';
import { isThenable, refusePromise } from '../../values/thenable.js';
import { LIST_RULE, OBJECT_RULE, PARTIAL_RULE, TAG_RULE } from '../internal-names.js';
import { type FieldRules, isRuleSet, RuleBuilder, type Rules } from '../rule-set.js';
import {
  ComposedRule,
  checkFunction,
  FixedRules,
  type LazyRules,
  type ListedRule,
  type ListedRules,
  listRules,
  ONLY_SELF,
  Part,
  SELF,
} from './composed.js';

const STRIP = ['strip'];

/** Makes `Rule.field()`. */
export function fieldOf(rules: readonly unknown[]): ComposedRule {
  const list: ListedRule[] = [];
  for (const each of rules) listRules(each, 'Rule.field()', undefined, list);
  return new ComposedRule(list);
}

/** Makes `Rule.object()`. A union already stands for a map. */
export function objectOf(fields: Rules, options?: { readonly unknown?: string }): ComposedRule {
  const unknown = options?.unknown;
  if (unknown !== undefined && !['strip', 'keep', 'refuse'].includes(unknown)) {
    throw new TypeError(`Rule.object() takes unknown: 'strip', 'keep' or 'refuse', but got "${unknown}".`);
  }
  if (fields instanceof ComposedRule && fields.rules.some(isUnion) && unknown === undefined) return fields;
  return new ComposedRule([
    OBJECT_RULE,
    new Part('object', [fieldsOf(fields, 'Rule.object()')], unknown ? [unknown] : STRIP),
  ]);
}

const OF_LIST = ['list'];

/** Makes `Rule.list()`. */
export function listOf(items: FieldRules | Rules): ComposedRule {
  return new ComposedRule([LIST_RULE, new Part('items', [valueRulesOf(items, 'Rule.list()')], OF_LIST)]);
}

/** Makes `Rule.record()`. */
export function recordOf(keys: FieldRules, values: FieldRules | Rules): ComposedRule {
  const key = new Part('key', [valueRulesOf(keys, 'Rule.record()')]);
  const entry = new ComposedRule([key, ...asList(valueRulesOf(values, 'Rule.record()').rules[0] as ListedRules)]);
  return new ComposedRule([OBJECT_RULE, new Part('items', [entry.fixed], ['record'])]);
}

/** Makes `Rule.union()`. */
export function unionOf(tag: string, variants: Readonly<Record<string, Rules>>): ComposedRule {
  const values = isRuleSet(variants as never) ? Object.keys(variants) : [];
  if (typeof tag !== 'string' || tag === '' || values.length === 0) {
    throw new TypeError(
      'Rule.union() takes the name of a field, and the rules for each of its values: ' +
        "Rule.union('type', { card: { token: 'required' }, cash: {} }). Without such a field, use Rule.anyOf().",
    );
  }
  const shared = new FixedRules([/[.*]/.test(tag) ? escapeKey(tag) : tag], [['required', [TAG_RULE, ...values]]]);
  const sets = values.map((value) => variantOf(variants[value], value));
  return new ComposedRule([
    OBJECT_RULE,
    new Part('object', [shared], STRIP),
    new Part('union', sets, [tag, ...values]),
  ]);
}

/** Makes `Rule.anyOf()`. */
export function anyOf(alternatives: readonly (FieldRules | Rules)[]): ComposedRule {
  if (!Array.isArray(alternatives) || alternatives.length === 0) {
    throw new TypeError("Rule.anyOf() takes an array of alternatives, such as ['email', 'uuid'].");
  }
  return new ComposedRule([new Part('anyOf', alternatives.map(alternativeOf))]);
}

/** Rules for a value's own sake, or for its children: those of a map, unless a key such as `*` names items. */
export function alternativeOf(rules: FieldRules | Rules): FixedRules {
  if (!isRuleSet(rules)) return FixedRules.ofValue(rules, 'Rule.anyOf()');
  if (!Object.keys(rules).some((name) => /^(?:\*|\d+)(?:\.|$)/.test(name))) return objectOf(rules).fixed;
  return new FixedRules(ONLY_SELF, [['array', new Part('fields', [FixedRules.ofFields(rules)])]]);
}

/** Makes `Rule.lazy()`. */
export function lazyOf(give: () => FieldRules | Rules): ComposedRule {
  checkFunction(give, 'Rule.lazy()');
  let fixed: FixedRules | undefined;
  const rules: LazyRules = () => {
    if (fixed) return fixed;
    const given = refusePromise(give(), 'The function of Rule.lazy()');
    fixed = alternativeOf(given);
    return fixed;
  };
  return new ComposedRule([new Part('lazy', [], [], rules)]);
}

/** Makes `partial()`, of some fields, an object or a union. */
export function partialOf(rules: Rules): Rules | ComposedRule {
  if (rules instanceof ComposedRule && rules.rules[0] === OBJECT_RULE)
    return new ComposedRule(partialParts(rules.rules));
  const { names, rules: lists } = partialFields(fieldsOf(rules, 'partial()'));
  return Object.fromEntries(names.map((name, index) => [name, new ComposedRule(asList(lists[index] as ListedRules))]));
}

function partialFields({ names, rules }: FixedRules): FixedRules {
  const lists = names.map((name, index) => {
    const given = rules[index] as ListedRules;
    if (name === SELF) return partialParts(given as ListedRule[]);
    return name.includes('*') && parsePattern(name).includes(WILDCARD) ? given : [PARTIAL_RULE, ...asList(given)];
  });
  return new FixedRules(names, lists);
}

/** A union keeps its tag, which is the object before it. */
function partialParts(rules: readonly ListedRule[]): ListedRule[] {
  return rules
    .map((rule, index) => {
      if (rule instanceof Part && !['object', 'union', 'meta'].includes(rule.kind)) {
        throw new TypeError(
          `partial() takes the fields before .${rule.kind}(), which may count on all of them. Call that on the result.`,
        );
      }
      const hasFields =
        rule instanceof Part && (isUnion(rule) || (rule.kind === 'object' && !isUnion(rules[index + 1])));
      return hasFields ? new Part(rule.kind, rule.sets.map(partialFields), rule.options) : rule;
    })
    .filter((rule) => !(rule instanceof Part && rule.kind === 'meta'));
}

function variantOf(given: unknown, value: string): FixedRules {
  const isOwn = (rule: ListedRule): boolean =>
    rule instanceof Part && ['object', 'union', 'refine', 'transform', 'meta'].includes(rule.kind);
  if (given instanceof ComposedRule && given.rules[0] === OBJECT_RULE && given.rules.slice(1).every(isOwn)) {
    return new FixedRules(ONLY_SELF, [given.rules.slice(1)]);
  }
  return fieldsOf(given, `Rule.union()'s "${value}"`);
}

function isUnion(rule: ListedRule | undefined): boolean {
  return rule instanceof Part && rule.kind === 'union';
}

function asList(rules: ListedRules): readonly ListedRule[] {
  return typeof rules === 'string' ? listRules(rules, '') : rules;
}

function valueRulesOf(given: FieldRules | Rules, caller: string): FixedRules {
  const usage = `${caller} takes the rules of one item, such as 'integer|min:1'`;
  if (typeof given !== 'string' && Object(given) !== given) throw new TypeError(`${usage}, but got ${kindOf(given)}.`);
  if (!isRuleSet(given)) return FixedRules.ofValue(given, caller);
  throw new TypeError(`${usage}. For items with fields, write ${caller.slice(0, -1)}Rule.object({ … })).`);
}

function fieldsOf(given: unknown, caller: string): FixedRules {
  if (isRuleSet(given as Rules)) return FixedRules.ofFields(given as Rules);
  throw new TypeError(
    `${caller} takes fields and their rules, such as { city: 'required|string' }, but got ${kindOf(given)}.`,
  );
}

function kindOf(given: unknown): string {
  if (given instanceof ComposedRule && given.rules[0] === OBJECT_RULE) {
    return 'a Rule.object(). Give it the fields themselves';
  }
  if (given === undefined) return 'undefined. Check the argument, and that its import is not circular';
  if (given === null) return 'null';
  if (Array.isArray(given)) return 'an array';
  if (isThenable(given)) return 'a promise. Await it first';
  if (typeof given !== 'object') return `a ${typeof given}`;
  const isSchema = !(given instanceof RuleBuilder) && '~standard' in given;
  return isSchema ? "another library's schema, which is a rule as it is" : 'a single rule';
}
