import { isObjectRule } from '../../rules/builders/compose.js';
import { isRuleSet, RuleBuilder, type Rules, type StandardRule } from '../../rules/rule-set.js';

const REQUEST_PARTS = ['body', 'query', 'params', 'headers', 'cookies'];

/**
 * Throws where a function that makes a middleware was mounted in its place, and so got a framework's `next` as its last
 * argument. The request would otherwise hang.
 */
export function refuseUncalled(name: string, surplus: readonly unknown[]): void {
  if (typeof surplus.at(-1) !== 'function') return;
  const cure = name === 'validate' ? 'validate(YourRequest), once for each class' : `${name}(), with the parentheses`;
  throw new TypeError(`${name} makes a middleware, and is not one itself. Mount ${cure}.`);
}

/** The error for a `validate()` that the other framework has called. */
export function wrongAdapter(adapter: string): TypeError {
  return new TypeError(`This validate() is for ${adapter}. Import it from the adapter of the framework that you use.`);
}

/** Throws where another library's schema was given in place of a set of rules. */
export function refuseLoneSchema(source: unknown): void {
  if (!(source as Partial<StandardRule> | undefined)?.['~standard']?.validate) return;
  throw new TypeError(
    "validate() takes fields and their rules, not one schema. Give each field its own: validate({ title: ['required', z.string()] }).",
  );
}

/** Other middleware takes a schema for each part of a request. Here those would be fields, which pass when absent. */
export function refuseRequestParts(rules: Rules): void {
  for (const key in rules) if (!REQUEST_PARTS.includes(key) || isWrittenAsField(rules[key])) return;
  if (!Object.values(rules).some(describesObject)) return;
  const [first] = Object.keys(rules);
  throw new TypeError(
    `The rules { ${Object.keys(rules).join(', ')} } name fields of the input, not parts of the request. ` +
      "List the fields themselves: { title: 'required', page: 'from:query|integer' }. " +
      `For a field that does have such a name, put its rule in an array: ${first}: [Rule.object(…)].`,
  );
}

function isWrittenAsField(rules: unknown): boolean {
  return typeof rules === 'string' || Array.isArray(rules);
}

/** A schema for text is no sign of a mistake: a comment has a `body`, and a search a `query`. */
function describesObject(rule: unknown): boolean {
  if (Object(rule) !== rule) return false;
  if (rule instanceof RuleBuilder) return isObjectRule(rule);
  const schema = rule as { readonly shape?: unknown; readonly type?: unknown };
  return schema.shape !== undefined || schema.type === 'object' || isRuleSet(rule as Rules);
}
