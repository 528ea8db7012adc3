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

/** What a condition compares its column with. `read` gives no operand for a value that the column cannot hold. */
export function operandsOf<Operand>(
  condition: Extract<PresenceCondition, { values: unknown } | { value: unknown }>,
  read: (value: PresenceValue) => (Operand | undefined)[],
  vital: readonly PresenceCondition[] = [],
): Operand[] {
  const values = 'values' in condition ? condition.values : [condition.value];
  const operands = values.flatMap((value) => {
    const found = read(value).filter((operand) => operand !== undefined);
    // Text such as `abc` for a number may be the client's, and it is true that no row equals it.
    if (found.length > 0 || ('values' in condition && typeof value !== 'object')) return found;
    throw unusableCondition(condition, value);
  });
  if (operands.length > 0 || !vital.includes(condition)) return operands;
  throw unusableCondition({ column: condition.column, operator: '=' }, values[0] as PresenceValue);
}
