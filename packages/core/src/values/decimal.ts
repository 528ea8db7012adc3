/** An exact number: `sign × 0.digits × 10^exponent`, where `digits` has no zero at either end. */
export interface Decimal {
  readonly sign: -1 | 0 | 1;
  readonly digits: string;
  readonly exponent: number;
}

const NUMERIC = /^[ \t\n\r\v\f]*([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?[ \t\n\r\v\f]*$/;
const ZERO: Decimal = { sign: 0, digits: '', exponent: 0 };

/** Laravel's bound on a written exponent. A number beyond it fails every rule that measures it. */
const MAX_WRITTEN_EXPONENT = 1000;

/** Up to so many digits, a `number` keeps the order of decimals, and gives their digits back. */
const MAX_SHORT_DIGITS = 15;

/** The number for everyday text such as `25` or `-19.90`; `undefined` for any other value, which may be numeric too. */
export function shortNumberOf(value: unknown): number | undefined {
  if (typeof value !== 'string' || value.length > MAX_SHORT_DIGITS) return undefined;
  const isNegative = value.charCodeAt(0) === 45;
  const start = isNegative ? 1 : 0;
  let digits = 0;
  let divisor = 0;
  for (let index = start; index < value.length; index++) {
    const digit = value.charCodeAt(index) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (digit === -2 && divisor === 0) divisor = 1;
    else return undefined;
  }
  const hasDigit = value.length > start + (divisor === 0 ? 0 : 1);
  if (!hasDigit) return undefined;
  const size = divisor > 1 ? digits / divisor : digits;
  return isNegative ? -size : size;
}

/** The number for text of up to 15 digits without a leading zero; `undefined` for any other value. */
export function plainIntegerOf(value: unknown): number | undefined {
  if (typeof value !== 'string' || value === '' || value.length > MAX_SHORT_DIGITS) return undefined;
  let number = 0;
  for (let index = 0; index < value.length; index++) {
    const digit = value.charCodeAt(index) - 48;
    if (digit < 0 || digit > 9 || (index > 0 && number === 0)) return undefined;
    number = number * 10 + digit;
  }
  return number;
}

/** Whether a value is a finite number, or text that PHP reads as one. */
export function isNumeric(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value);
  return typeof value === 'string'
    ? shortNumberOf(value) !== undefined || NUMERIC.test(value)
    : typeof value === 'bigint';
}

/** The exact value of a number or of numeric text; `undefined` for anything else. */
export function toDecimal(value: unknown): Decimal | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const match = NUMERIC.exec(String(value));
  if (!match) return undefined;
  const [, sign, whole = '', fraction = '', written = '0'] = match;
  if (Math.abs(Number(written)) > MAX_WRITTEN_EXPONENT) return undefined;

  const digits = whole + fraction;
  let start = 0;
  let end = digits.length;
  while (start < end && digits[start] === '0') start++;
  while (start < end && digits[end - 1] === '0') end--;
  if (start === end) return ZERO;
  return {
    sign: sign === '-' ? -1 : 1,
    digits: digits.slice(start, end),
    exponent: whole.length - start + Number(written),
  };
}

/** Negative when `left` is smaller, zero when both are equal, positive when it is greater. */
export function compareDecimals(left: Decimal, right: Decimal): number {
  if (left.sign !== right.sign) return left.sign - right.sign;
  if (left.exponent !== right.exponent) return left.sign * (left.exponent - right.exponent);
  return left.digits === right.digits ? 0 : left.sign * (left.digits < right.digits ? -1 : 1);
}

/** The `number` that is written exactly like this decimal, if there is one. */
export function toExactNumber(decimal: Decimal): number | undefined {
  const number = decimal.sign * Number(`0.${decimal.digits}0e${decimal.exponent}`);
  const written = toDecimal(number);
  return written && compareDecimals(written, decimal) === 0 ? number : undefined;
}

/** Whether `value` is a whole multiple of `step`. Nothing is a multiple of zero. */
export function isMultipleOf(value: Decimal, step: Decimal): boolean {
  if (step.sign === 0) return false;
  if (value.sign === 0) return true;
  const zeros = value.exponent - value.digits.length - (step.exponent - step.digits.length);
  // A step has fewer than four factors of 2 or 5 for each of its digits, so further zeros change nothing.
  const needed = Math.min(zeros, step.digits.length * 4);
  return zeros >= 0 && remainderOf(value.digits + '0'.repeat(needed), BigInt(step.digits)) === 0n;
}

/** Divides piece by piece, because reading a long text as one `BigInt` takes more than linear time. */
function remainderOf(digits: string, divisor: bigint): bigint {
  let remainder = 0n;
  for (let start = 0; start < digits.length; start += 15) {
    remainder = BigInt(remainder + digits.slice(start, start + 15)) % divisor;
  }
  return remainder;
}
