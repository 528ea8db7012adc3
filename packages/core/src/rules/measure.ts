import { countOf, isContainer } from '../values/containers.js';
import { compareDecimals, type Decimal, isNumeric, shortNumberOf, toDecimal } from '../values/decimal.js';
import { fileSize, isFile } from '../values/file.js';
import { countCodePoints, toText } from '../values/text.js';
import type { FieldOutline } from './definition.js';

/** A value's size: a `number` where that is exact, and `undefined` where the value has none. */
export type Size = number | Decimal | undefined;

/** A container's count, a file's kilobytes or a text's code points. */
export function sizeOf(value: unknown): Size {
  const text = toText(value);
  if (text !== undefined) return countCodePoints(text);
  if (isContainer(value)) return countOf(value);
  const bytes = fileSize(value);
  return bytes && bytes / 1024;
}

/** The size in a field that is a number: a number's value, and for anything else its `sizeOf()`. */
export function numericSizeOf(value: unknown): Size {
  if (Number.isFinite(value)) return value as number;
  return shortNumberOf(value) ?? (isNumeric(value) ? toDecimal(value) : sizeOf(value));
}

/** Negative, zero or positive, as `left` is smaller, equal or greater; `NaN` where either has no size. */
export function compareSizes(left: Size, right: Size): number {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  const [first, second] = [left, right].map((size) => (typeof size === 'number' ? toDecimal(size) : size));
  return first && second ? compareDecimals(first, second) : Number.NaN;
}

/** Which form of a size rule's message fits a field and its value. */
export function sizeVariant(field: FieldOutline, value: unknown): string {
  if (field.is('numeric')) return 'numeric';
  if (field.is('array')) return 'array';
  return (value === undefined ? field.is('file') : isFile(value)) ? 'file' : 'string';
}
