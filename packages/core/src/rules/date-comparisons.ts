import { SECOND } from '../dates/calendar.js';
import { DateFormat } from '../dates/format.js';
import { parseDate } from '../dates/parse.js';
import { isValidDateObject, readDate } from '../dates/read.js';
import { resolveDate } from '../dates/resolve.js';
import { type WrittenDate, writtenInstant } from '../dates/written-date.js';
import { configuredZone } from '../dates/zone.js';
import { BoundedCache } from '../values/bounded-cache.js';
import { type Pattern, parsePattern } from '../values/path.js';
import { isBlankText } from '../values/text.js';
import type { FieldOutline, MessageContext, RuleContext, RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';

/** What a date is compared with. */
interface Bound {
  /** Its date; `'empty'` for a field without a value, and `undefined` for one whose value is no date. */
  read(context: RuleContext): WrittenDate | 'empty' | undefined;
  /** What `:date` stands for. */
  show(context: MessageContext): string;
}

/** `before`, `after` and their kin. Each says what it makes of the time from the bound to the value. */
export const dateComparisonRules: readonly RuleDefinition[] = [
  comparison('before', (difference) => difference < 0),
  comparison('before_or_equal', (difference) => difference <= 0),
  comparison('date_equals', (difference) => difference === 0),
  comparison('after_or_equal', (difference) => difference >= 0),
  comparison('after', (difference) => difference > 0),
];

/** The formats of a field's `date_format` rule, if it has one. */
export function formatsOf(field: FieldOutline | undefined): readonly DateFormat[] {
  return field?.parametersOf('date_format')?.texts.map((format) => new DateFormat(format)) ?? [];
}

function comparison(name: string, holds: (difference: number) => boolean): RuleDefinition {
  return {
    name,
    build(parameters, field) {
      const formats = formatsOf(field);
      const bound = boundOf(parameters, formats);
      // Laravel compares a field that has a format exactly, and lets it pass where the bound is missing.
      // Any other it compares in whole seconds, and a missing bound lies before every date.
      const isExact = formats.length > 0;
      return {
        check(value, context) {
          const date = readDate(value, formats);
          const instant = date ? resolveDate(date, context.settings) : Number.NaN;
          if (Number.isNaN(instant)) return false;
          const other = bound.read(context);
          if (other === 'empty' || other === undefined) return isExact ? other === 'empty' : holds(1);
          const limit = resolveDate(other, context.settings);
          return holds(isExact ? instant - limit : Math.floor(instant / SECOND) - Math.floor(limit / SECOND));
        },
        placeholders: (context) => ({ date: bound.show(context) }),
      };
    },
  };
}

function boundOf(parameters: RuleParameters, formats: readonly DateFormat[]): Bound {
  const [given] = parameters.values;
  if (isValidDateObject(given)) return objectBound(new Date(given), parameters.texts[1]);
  const text = parameters.text(0);
  if (text === '') throw new Error('needs a date as text, a valid Date or the name of another field');
  const date = readDate(text, formats);
  return date ? textBound(text, date) : fieldBound(parsePattern(text), formats);
}

function textBound(text: string, date: WrittenDate): Bound {
  const spelt = parseDate(text);
  return {
    read: () => date,
    show(context) {
      // To Laravel's messages the timestamp 0 is no date, so they word it as the name of a field.
      const isEpoch = spelt?.year === 1970 && resolveDate(spelt, context.settings) === 0;
      return isEpoch ? context.label([text]) : context.display(text);
    },
  };
}

/** A `Date`. With a pattern, only as much of it counts as that pattern writes in the factory's zone. */
function objectBound(date: Date, pattern: string | undefined): Bound {
  const format = new DateFormat(pattern ?? 'Y-m-d H:i:s');
  const write = (timezone: string): string => format.write(date, configuredZone(timezone));
  const exact = writtenInstant(date.getTime());
  const byZone = new BoundedCache<string, WrittenDate>(4);
  const readIn = (timezone: string): WrittenDate => (pattern ? format.read(write(timezone)) : undefined) ?? exact;
  return {
    read: ({ settings }) => byZone.remember(settings.timezone, readIn),
    show: (context) => context.display(write(context.settings.timezone)),
  };
}

/** Another field. As in Laravel, its own format counts only where this field has one too. */
function fieldBound(other: Pattern, formats: readonly DateFormat[]): Bound {
  type Reader = (value: unknown) => ReturnType<Bound['read']>;
  const readerFor =
    (known: readonly DateFormat[]): Reader =>
    (value) =>
      value === undefined || value === null || isBlankText(value) ? 'empty' : readDate(value, known);
  const ownReader = readerFor(formats);
  const readers = new WeakMap<RuleParameters, Reader>();

  const readerIn = (context: RuleContext): Reader => {
    const outline = formats.length > 0 ? context.outlineOf(other) : undefined;
    const parameters = outline?.parametersOf('date_format');
    if (!parameters) return ownReader;
    const reader = readers.get(parameters) ?? readerFor(formatsOf(outline));
    readers.set(parameters, reader);
    return reader;
  };
  return {
    read: (context) => context.derive(other, readerIn(context)),
    show: (context) => context.label(other),
  };
}
