import { ObjectRule } from '../../rules/builders/composed.js';
import { isRuleSet, type Rules, type StandardRule } from '../../rules/rule-set.js';
import { warnOnce } from '../../values/warn-once.js';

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

/** What to write where one field's rule was given in place of a set of rules; `undefined` for anything else. */
export function adviceOnLoneRule(source: unknown): string | undefined {
  const usage = 'validate() takes fields and their rules';
  if (source instanceof ObjectRule) return `${usage}. Leave out Rule.object(): validate({ title: 'required' }).`;
  if (!(source as Partial<StandardRule> | undefined)?.['~standard']?.validate) return undefined;
  return `${usage}, not one schema. Give each field its own: validate({ title: ['required', z.string()] }).`;
}

/** Other middleware takes a schema for each part of a request. Here those are fields, which pass when absent. */
export function warnOfRequestParts(rules: Rules): void {
  const keys = Object.keys(rules);
  if (keys.length === 0 || !keys.every((key) => REQUEST_PARTS.includes(key) && describesObject(rules[key]))) return;
  warnOnce(
    `validate({ ${keys.join(', ')} }) names fields of the input, not parts of the request, so those go unchecked. ` +
      "List the fields themselves: validate({ title: 'required', page: 'from:query|integer' }). " +
      'If a field does have such a name, put its rule in an array.',
  );
}

/** A schema for text is no sign of a mistake: a comment has a `body`, and a search a `query`. */
function describesObject(rule: unknown): boolean {
  if (typeof rule !== 'object' || rule === null) return false;
  const isObjectSchema = 'shape' in rule || ('type' in rule && rule.type === 'object');
  return isObjectSchema || rule instanceof ObjectRule || isRuleSet(rule as Rules);
}
