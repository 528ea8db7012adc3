import { textOrNumber } from '../values/text.js';
import type { BuiltRule, RuleContext } from './definition.js';

/** Whether a value is a `number` past the safe range, whose last digits may not be those that were sent. */
export function isRounded(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER && Number.isFinite(value);
}

/** A string, or the digits of a number that is not rounded; `undefined` for everything else. */
export function exactTextOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return isRounded(value) ? undefined : textOrNumber(value);
}

/** A check that refuses rounded numbers, with the message that says so where their digits would have passed. */
export function exactCheck(
  check: (value: unknown, context: RuleContext) => boolean,
): Pick<BuiltRule, 'check' | 'messageKey'> {
  return {
    check,
    messageKey: (value, context) => (isRounded(value) && check(String(value), context) ? 'inexact' : undefined),
  };
}
