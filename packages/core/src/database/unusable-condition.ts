import type { PresenceCondition, PresenceValue } from './verifier.js';

/** A condition has a value that cannot be compared. The app may have taken it from input that another rule refuses. */
export class ConditionValueError extends TypeError {}

/** The error for a condition that cannot be tested. The value may be the client's, so only its type is shown. */
export function unusableCondition(
  { column, operator }: { column: string; operator: string },
  value: PresenceValue,
): Error {
  const type = typeof value === 'object' ? value.constructor.name : typeof value;
  return new ConditionValueError(
    `A database rule cannot test "${column}" ${operator} this ${type}. Give the condition a value of the column's ` +
      'own type, or look in a view that casts the column to text, a number or a date.',
  );
}

/** The conditions of `unique` rules. They are noted here, since an app's own verifier gets conditions as plain data. */
const ofUnique = new WeakSet<PresenceCondition>();

/** Notes that these conditions would switch their rule off if no row could meet them. */
export function mustBeMeetable(conditions: readonly PresenceCondition[]): void {
  for (const condition of conditions) ofUnique.add(condition);
}

/** Called where the column can hold none of a condition's values. For `exists`, that rightly matches no row. */
export function refuseUnmeetable(condition: Extract<PresenceCondition, { values: unknown }>): void {
  const [value] = condition.values;
  if (value !== undefined && condition.operator === 'in' && ofUnique.has(condition)) {
    throw unusableCondition({ column: condition.column, operator: '=' }, value);
  }
}
