import { DateFormat } from '../../dates/format.js';
import { isDate, readDate } from '../../dates/read.js';
import { type Clock, resolveDate } from '../../dates/resolve.js';
import type { WrittenDate } from '../../dates/written-date.js';
import { regionZone } from '../../dates/zone.js';
import { asUploadedFile, type UploadedFile } from '../../files/uploaded-file.js';
import { isContainer, valuesOf } from '../../values/containers.js';
import { textOrNumber, toText } from '../../values/text.js';

const TRUE = /^\s*(?:1|true|on|yes)\s*$/i;
const INTEGER = /^\s*[+-]?\d+\s*$/;
const NUMBER = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** Whether a value says yes, as PHP's `FILTER_VALIDATE_BOOLEAN` reads it. */
export function toBoolean(value: unknown): boolean {
  return TRUE.test(toText(value) ?? '');
}

/** The finite number that a value is, or that all of its text spells. */
export function toFloat(value: unknown): number | undefined {
  const number = numberIn(value, NUMBER);
  return Number.isFinite(number) ? number : undefined;
}

/** The same for an integer that a `number` holds exactly. `1.000` is none, since it may mean a thousand. */
export function toInteger(value: unknown): number | undefined {
  const integer = numberIn(value, INTEGER);
  return Number.isSafeInteger(integer) ? integer + 0 : undefined;
}

function numberIn(value: unknown, spelling: RegExp): number {
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  return typeof value === 'string' && spelling.test(value) ? Number(value) : Number.NaN;
}

/** The date that a value spells in a format, or else as the `date` rule reads it or relative to now. */
export function toDate(value: unknown, format: string | undefined, clock: Clock): Date | undefined {
  const text = textOrNumber(value);
  const written = format === undefined || text === undefined ? inAnySpelling(value) : inFormat(text, format);
  const instant = written && regionZone(clock.timezone) ? resolveDate(written, clock) : Number.NaN;
  return Number.isNaN(instant) ? undefined : new Date(Math.floor(instant));
}

function inFormat(text: string, letters: string): WrittenDate | undefined {
  const format = new DateFormat(letters);
  return format.matches(text) ? format.read(text) : undefined;
}

/** Without these tests, `2024` would be a time of today, and `30 February 2026` a day in March. */
function inAnySpelling(value: unknown): WrittenDate | undefined {
  const written = readDate(value, []);
  const isRelative = written?.shift !== undefined && written.day === undefined;
  return isRelative || value === 'now' || value === 'today' || isDate(value) ? written : undefined;
}

/** The files in a value, at any depth, in order. It does not recurse, since hooks run before the depth is refused. */
export function filesIn(value: unknown): UploadedFile[] {
  const files: UploadedFile[] = [];
  const seen = new Set<unknown>();
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || seen.has(next)) continue;
    seen.add(next);
    const file = asUploadedFile(next);
    if (file) files.push(file);
    else if (isContainer(next)) for (const child of valuesOf(next).toReversed()) pending.push(child);
  }
  return files;
}
