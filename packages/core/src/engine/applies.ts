import type { RuleDefinition } from '../rules/definition.js';
import { isBlankText } from '../values/text.js';
import type { Field } from './field.js';

/** Whether a rule runs on a value. Only implicit rules see absent and blank values, or `null` where it is allowed. */
export function applies(
  rule: Pick<RuleDefinition, 'implicit' | 'excludes'>,
  field: Pick<Field, 'nullable' | 'sometimes'>,
  value: unknown,
): boolean {
  if (rule.excludes) return true;
  if (value === undefined) return rule.implicit === true && !field.sometimes;
  return rule.implicit === true || !(isBlankText(value) || (value === null && field.nullable));
}
