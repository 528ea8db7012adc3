/** PostgreSQL's codes for an unknown operator or type, and for a cast or a value that does not fit. */
const CODES = new Set<unknown>(['42883', '42704', '42804', '42846', '22P02']);
/** ORMs wrap a driver's error in many ways, but keep its message. */
const MESSAGES = /operator does not exist|cannot cast type|illegal mix of collations|illegal parameter data types/i;

/** Whether a statement failed in a way that a column's changed type explains, unlike a time-out or a deadlock. */
export function isTypeMismatch(error: unknown): boolean {
  const { cause, original } = Object(error);
  return [error, cause, original].map(Object).some(({ code, message }) => CODES.has(code) || MESSAGES.test(message));
}
