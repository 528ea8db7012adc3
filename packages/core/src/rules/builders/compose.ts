import { parsePattern, WILDCARD } from '../../values/path.js';
import { isThenable, refusePromise } from '../../values/thenable.js';
import { PARTIAL_RULE } from '../internal-names.js';
import { type FieldRules, isRuleSet, RuleBuilder, type Rules } from '../rule-set.js';
import {
  ComposedRule,
  checkFunction,
  type FixedRules,
  isListKind,
  type LazyRules,
  NONE,
  ownParts,
} from './composed.js';
import { fixAsRule, fixFields, fixValue } from './fix.js';

/** Makes `Rule.field()`. */
export function fieldOf(rules: readonly unknown[]): ComposedRule {
  return new ComposedRule(
    'field',
    rules.map((each) => fixAsRule(each, 'Rule.field()')),
  );
}

/** Makes `Rule.object()`. A union already stands for a map. */
export function objectOf(fields: Rules, options?: { readonly unknown?: string }): ComposedRule {
  const unknown = options?.unknown ?? 'strip';
  if (unknown !== 'strip' && unknown !== 'keep' && unknown !== 'refuse') {
    throw new TypeError(`Rule.object() takes unknown: 'strip', 'keep' or 'refuse', but got "${unknown}".`);
  }
  if (isRuleSet(fields)) return fixFields(fields, undefined, 'object', unknown);
  if (!options?.unknown && ownParts(fields).some(({ kind }) => kind === 'union')) return fields;
  throw noFields(fields, 'Rule.object()');
}

/** Makes `Rule.list()`. */
export function listOf(items: FieldRules | Rules): ComposedRule {
  return new ComposedRule('list', [itemRulesOf(items, 'Rule.list()')]);
}

/** Makes `Rule.record()`. */
export function recordOf(keys: FieldRules, values: FieldRules | Rules): ComposedRule {
  const test = new ComposedRule('key', [itemRulesOf(keys, 'Rule.record()')]);
  const message = ownParts(keys).findLast(({ kind }) => kind === 'message');
  const key = message ? test.message(message.value as string) : test;
  return new ComposedRule('record', [[key, ComposedRule.of(itemRulesOf(values, 'Rule.record()'))]]);
}

/** Makes `Rule.union()`. */
export function unionOf(tag: string, variants: Readonly<Record<string, Rules>>): ComposedRule {
  const values = isRuleSet(variants as never) ? Object.keys(variants) : NONE;
  if (typeof tag !== 'string' || tag === '' || values.length === 0) {
    throw new TypeError(
      'Rule.union() takes the name of a field, and the rules for each of its values: ' +
        "Rule.union('type', { card: { token: 'required' }, cash: {} }). Without such a field, use Rule.anyOf().",
    );
  }
  const items: unknown[] = Object.values(variants);
  for (let index = 0; index < items.length; index++) items[index] = variantOf(items[index], values[index] as string);
  return new ComposedRule('union', items as ComposedRule[], undefined, values, tag);
}

/** Makes `Rule.anyOf()`. */
export function anyOf(alternatives: readonly (FieldRules | Rules)[]): ComposedRule {
  if (!Array.isArray(alternatives) || alternatives.length === 0) {
    throw new TypeError("Rule.anyOf() takes an array of alternatives, such as ['email', 'uuid'].");
  }
  return new ComposedRule('anyOf', alternatives.map(alternativeOf));
}

/** Rules for a value's own sake, or for its children: those of a map, unless a key such as `*` names items. */
function alternativeOf(rules: FieldRules | Rules): FixedRules {
  if (!isRuleSet(rules)) return fixValue(rules, 'Rule.anyOf()');
  const object = fixFields(rules, undefined, 'object', 'strip');
  if (!object.names.some(namesItem)) return object;
  return ['array', new ComposedRule('fields', object.items, undefined, object.names, 'scoped')];
}

function namesItem(name: string): boolean {
  return name.charCodeAt(0) <= 57 && /^(?:\*|\d+)(?:\.|$)/.test(name);
}

/** Makes `Rule.lazy()`. */
export function lazyOf(give: () => FieldRules | Rules): ComposedRule {
  checkFunction(give, 'Rule.lazy()');
  let fixed: ComposedRule | undefined;
  const rules: LazyRules = () => {
    fixed ??= ComposedRule.of(alternativeOf(refusePromise(give(), 'The function of Rule.lazy()')));
    return fixed;
  };
  return new ComposedRule('lazy', NONE, rules);
}

/** Makes `partial()`, of some fields, an object or a union. */
export function partialOf(rules: Rules): Rules | ComposedRule {
  if (isObjectRule(rules)) return partialRule(rules as never) as ComposedRule;
  if (!isRuleSet(rules)) throw noFields(rules, 'partial()');
  const { names, items } = partialRule(fixFields(rules)) as ComposedRule;
  return Object.fromEntries(names.map((name, index) => [name, ComposedRule.of(items[index] as FixedRules)]));
}

/** Whether something is a `Rule.object()`, or another composed rule for a map. */
export function isObjectRule(rule: unknown): boolean {
  return ownParts(rule).some(({ kind }) => kind === 'object' || kind === 'union' || kind === 'record');
}

/** A union keeps its tag. */
function partialRule(rule: FixedRules): FixedRules {
  if (!(rule instanceof ComposedRule)) return rule;
  const { kind, items, names, option } = rule;
  const withItems = (changed: FixedRules[]): ComposedRule => new ComposedRule(kind, changed, undefined, names, option);
  if (kind === 'meta') return partialRule(items[0] as FixedRules);
  if (kind === 'field' || kind === 'union') return withItems(items.map(partialRule));
  if (kind === 'object' || kind === 'fields') {
    const isRow = (index: number): boolean => parsePattern(names[index] as string).includes(WILDCARD);
    return withItems(items.map((item, index) => (isRow(index) ? item : [PARTIAL_RULE, ComposedRule.of(item)])));
  }
  if (items.length === 0 && kind !== 'lazy') return rule;
  if (!isListKind(kind)) throw new TypeError(`partial() takes fields, an object or a union, but got a Rule.${kind}().`);
  throw new TypeError(
    `partial() takes the fields before .${kind}(), which may count on all of them. Call that on the result.`,
  );
}

/** Some fields, or an object or a union that may be refined and described. */
function variantOf(given: unknown, value: string): ComposedRule {
  if (isRuleSet(given as Rules)) return fixFields(given as Rules, undefined, 'object', 'strip');
  let inner = given;
  while (inner instanceof ComposedRule && inner.items.length === 1 && VARIANT_WRAPPERS.includes(inner.kind)) {
    inner = inner.items[0];
  }
  if (inner instanceof ComposedRule && (inner.kind === 'object' || inner.kind === 'union'))
    return given as ComposedRule;
  throw noFields(given, `Rule.union()'s "${value}"`);
}

const VARIANT_WRAPPERS = ['field', 'refine', 'transform', 'meta'];

function itemRulesOf(given: FieldRules | Rules, caller: string): FixedRules {
  if (typeof given === 'string' || given instanceof ComposedRule) return given;
  if (Object(given) === given && !isRuleSet(given)) return fixValue(given, caller);
  const usage = `${caller} takes the rules of one item, such as 'integer|min:1'`;
  if (!isRuleSet(given)) throw new TypeError(`${usage}, but got ${kindOf(given)}.`);
  throw new TypeError(`${usage}. For items with fields, write ${caller.slice(0, -1)}Rule.object({ … })).`);
}

function noFields(given: unknown, caller: string): TypeError {
  return new TypeError(
    `${caller} takes fields and their rules, such as { city: 'required|string' }, but got ${kindOf(given)}.`,
  );
}

function kindOf(given: unknown): string {
  if (isObjectRule(given)) return 'a Rule.object(). Give it the fields themselves';
  if (given === undefined) return 'undefined. Check the argument, and that its import is not circular';
  if (given === null) return 'null';
  if (Array.isArray(given)) return 'an array';
  if (isThenable(given)) return 'a promise. Await it first';
  if (typeof given !== 'object') return `a ${typeof given}`;
  const isSchema = !(given instanceof RuleBuilder) && '~standard' in given;
  return isSchema ? "another library's schema, which is a rule as it is" : 'a single rule';
}
