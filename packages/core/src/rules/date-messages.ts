import { type DateFormat, dateFormat } from '../dates/format.js';
import { ambiguityOf, parseDate } from '../dates/parse.js';
import type { DateReader } from '../dates/read.js';
import { resolveDate } from '../dates/resolve.js';
import { writeBound } from '../dates/write-bound.js';
import { namesCalendarDay } from '../dates/written-date.js';
import type { Hint, MessageContext, Placeholders } from './definition.js';

const AMBIGUOUS = 'ambiguous_date';

/** The message's key for a date that has two readings, in a field whose format does not choose one. */
export function ambiguityKey(value: unknown, { formats }: DateReader): string | undefined {
  return formats.length === 0 && ambiguityOf(value) ? AMBIGUOUS : undefined;
}

/** The two readings, where the message is the one that names them. */
export function readingsIn(context: MessageContext): Placeholders {
  return (context.messageKey === AMBIGUOUS && ambiguityOf(context.value)) || {};
}

/** How to write a date. 30 February needs no example: it was read, and is no real date. */
export function dateHint(value: unknown, reader: DateReader): Hint | undefined {
  if (value === undefined) return undefined;
  const date = reader.read(value, parseDate);
  const isImpossible = date?.year && date.month && date.day && !namesCalendarDay(date);
  if (isImpossible) return undefined;
  return { key: 'input_hints.date', example: exampleIn(reader.formats) ?? dateFormat('Y-m-d').example };
}

/** A date that is written in one of these formats. */
export function exampleIn(formats: readonly DateFormat[]): string | undefined {
  return formats.find(({ example }) => example !== undefined)?.example;
}

/**
 * What a message shows for a bound. A shipped sentence shows `today` or `-18 years` as the language's word, or else
 * as the day, unless the catalogue's `values` name it. With `roundsUp`, that day is not earlier than the bound.
 */
export function boundShower(text: string, reader: DateReader, roundsUp: boolean): (context: MessageContext) => string {
  const bound = parseDate(text);
  return (context) => {
    // To Laravel's messages the timestamp 0 is no date, so they word it as the name of a field.
    const isEpoch = bound?.year === 1970 && resolveDate(bound, context.settings) === 0;
    if (isEpoch && !context.isShipped) return context.label([text]);
    const shown = context.display(text);
    if (!context.isShipped || !bound || shown !== text) return shown;

    const isReadable = !bound.shift && (namesCalendarDay(bound) || !/[a-z]{3}/i.test(text));
    if (isReadable || reader.formats.some((format) => format.matches(text))) return text;
    const word = context.line(`relative_dates.${text.trim().toLowerCase()}`);
    if (word !== undefined) return word;

    const { value } = context;
    const hasTime = typeof value === 'string' ? /\d:\d/.test(value) : value instanceof Date;
    const needsTime = hasTime && bound.time === undefined;
    return writeBound(bound, context.settings, { reader, needsTime, roundsUp }) ?? text;
  };
}
