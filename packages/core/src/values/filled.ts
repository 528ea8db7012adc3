import { countOf, isMap } from './containers.js';
import { isBlankText } from './text.js';

/** Whether a value satisfies `required`: it is there, and is not `null`, blank text or an empty container. */
export function isFilled(value: unknown): boolean {
  if (typeof value === 'string') return !isBlankText(value);
  return typeof value === 'object' ? isFilledObject(value) : value !== undefined;
}

function isFilledObject(value: object | null): boolean {
  if (Array.isArray(value)) return value[0] !== undefined || countOf(value) > 0;
  if (!isMap(value)) return value !== null;
  for (const key in value) if (value[key] !== undefined && Object.hasOwn(value, key)) return true;
  return false;
}
