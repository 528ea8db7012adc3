import type { RuleDefinition } from '../rules/definition.js';
import type { RuleObject } from '../rules/rule-set.js';
import { isBlankText } from '../values/text.js';
import type { Field } from './field.js';
import type { Place } from './place.js';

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

/** `applies` for the user's code in a slot. */
export function customApplies(slot: number, { entry, value }: Place): boolean {
  return applies({ implicit: (entry.customs[slot] as RuleObject).implicit }, entry.field, value);
}

/** Whether a place passes, as far as that can be told without calling user code or doing I/O. */
export function surelyPasses(place: Place): boolean {
  const { entry, value } = place;
  const { field } = entry;
  for (const step of field.steps) {
    if (typeof step === 'number') {
      if (customApplies(step, place)) return false;
    } else if (applies(step, field, value) && !(step.isQuick && (!step.check || step.check(value, place))))
      return false;
  }
  return true;
}
