import { DateBound } from '../dates/bound.js';
import { SECOND } from '../dates/calendar.js';
import { dateFormat } from '../dates/format.js';
import { intendedDate } from '../dates/misspelling.js';
import { ambiguityOf, parseDate } from '../dates/parse.js';
import { DateReader, isValidDateObject } from '../dates/read.js';
import { presentOf } from '../dates/resolve.js';
import { type WrittenDate, writtenInstant } from '../dates/written-date.js';
import { configuredZone } from '../dates/zone.js';
import { type Pattern, WILDCARD } from '../values/path.js';
import { isBlankText } from '../values/text.js';
import { ambiguityKey, boundShower, dateHint, readingsIn } from './date-messages.js';
import type { BuiltRule, FieldOutline, MessageContext, RuleContext, RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';
import type { RuleParameters } from './parameters.js';

/** One comparison on one field, with the sides of its bound on which a date may lie. */
interface Comparison {
  readonly earlier: boolean;
  readonly same: boolean;
  readonly later: boolean;
  readonly field: FieldOutline;
  readonly reader: DateReader;
  readonly hasFormat: boolean;
}

/** What a comparison is held against, and how a message shows that. */
interface Limit extends Pick<BuiltRule, 'check' | 'checkBeside'> {
  show(context: MessageContext): string;
}

/** `before`, `after` and their kin. */
export const dateComparisonRules: readonly RuleDefinition[] = [
  comparisonRule('before', '<'),
  comparisonRule('before_or_equal', '<='),
  comparisonRule('date_equals', '='),
  comparisonRule('after_or_equal', '>='),
  comparisonRule('after', '>'),
];

const PLAIN_READER = new DateReader([]);
const readers = new WeakMap<RuleParameters, DateReader>();

/** The reader for a field's dates, by its `date_format` rule. A field without one gets `fallback`. */
export function dateReaderOf(field: FieldOutline | undefined, fallback: DateReader = PLAIN_READER): DateReader {
  const parameters = field?.parametersOf('date_format');
  if (!parameters) return fallback;
  if (!readers.has(parameters)) readers.set(parameters, new DateReader(parameters.texts.map(dateFormat)));
  return readers.get(parameters) as DateReader;
}

function comparisonRule(name: string, operator: '<' | '<=' | '=' | '>=' | '>'): RuleDefinition {
  return namedRule(name, (parameters, field) => {
    const reader = dateReaderOf(field);
    const [earlier, same, later] = [operator.includes('<'), operator.includes('='), operator.includes('>')];
    const comparison = { field, reader, hasFormat: reader.formats.length > 0, earlier, same, later };
    const { check, checkBeside, show } = limitOf(comparison, parameters);
    // Where the field has one of these, that rule says how to write a date.
    const explains = (): boolean => !field.parametersOf('date') && !field.parametersOf('date_format');
    return {
      check,
      checkBeside,
      readsContext: true,
      placeholders: (context) => ({ date: show(context), ...readingsIn(context) }),
      messageKey: (value) => ambiguityKey(value, reader),
      hint: (value, { settings }) =>
        explains() && Number.isNaN(reader.instantOf(value, settings)) ? dateHint(value, reader) : undefined,
    };
  });
}

function limitOf(comparison: Comparison, parameters: RuleParameters): Limit {
  const { reader, later, same } = comparison;
  const [given] = parameters.values;
  if (isValidDateObject(given)) return withObject(comparison, new Date(given), parameters.texts[1]);
  if (parameters.text(0) === '') throw new Error('needs a date as text, a valid Date or the name of another field');

  // The comma in `March 5, 2026` is a part of the date.
  const parts = parameters.texts.filter((part) => part !== '');
  const text = parts.join(',');
  const date = reader.read(text, parseBound);
  if (date)
    return { check: checkAgainst(comparison, new DateBound(date)), show: boundShower(text, reader, later && same) };

  const intended = intendedDate(text);
  if (intended) throw new Error(`names no date. Did you mean "${intended}"? If it is a field, give it another name`);
  if (parts.length > 1 || /^[+-]|^\d+([/-])\d+\1\d/.test(text))
    throw new Error('needs one date, such as 2030-01-31 or +3 days, or the name of one field');
  return withField(comparison, parameters.field(0));
}

function parseBound(text: string): WrittenDate | undefined {
  const days = ambiguityOf(text);
  if (days) throw new Error(`has a date with two readings. Write ${days.first} or ${days.second}`);
  return parseDate(text);
}

/** Whether an instant lies on an allowed side of a limit. `NaN` lies on none. */
function holds(comparison: Comparison, instant: number, limit: number): boolean {
  if (instant > limit) return comparison.later;
  return instant < limit ? comparison.earlier : instant === limit && comparison.same;
}

/** A `Date`. With a pattern, only as much of it counts as that pattern writes in the factory's zone. */
function withObject(comparison: Comparison, date: Date, pattern: string | undefined): Limit {
  const format = dateFormat(pattern ?? 'Y-m-d H:i:s');
  const write = (timezone: string): string => format.write(date, configuredZone(timezone));
  const exact = writtenInstant(date.getTime());
  const dateIn = (timezone: string): WrittenDate => (pattern ? format.read(write(timezone)) : undefined) ?? exact;
  return {
    check: checkAgainst(comparison, new DateBound(exact, dateIn)),
    show: (context) => context.display(write(context.settings.timezone)),
  };
}

function checkAgainst(comparison: Comparison, bound: DateBound): BuiltRule['check'] {
  const { reader, field } = comparison;
  if (!bound.isRelative) {
    return (value, { settings }) =>
      holds(comparison, reader.instantOf(value, settings), bound.instantAt(0, settings.timezone));
  }
  const hasRows = field.pattern.includes(WILDCARD);
  return (value, context) => {
    const { settings } = context;
    const now = hasRows ? presentOfRun(context) : presentOf(settings);
    const instant = reader.instantOf(value, settings);
    const limit = bound.instantAt(now, settings.timezone);
    // A date in whole seconds can be `now`, although the clock is a fraction further.
    const isCoarse = bound.followsClock && !comparison.hasFormat && instant % SECOND === 0;
    return holds(comparison, instant, isCoarse ? Math.floor(limit / SECOND) * SECOND : limit);
  };
}

const createRunClock = (): { now: number | undefined } => ({ now: undefined });

/** The present moment, read once for all the rows of a run. */
function presentOfRun(context: RuleContext): number {
  const clock = context.once(createRunClock);
  clock.now ??= presentOf(context.settings);
  return clock.now;
}

/** Another field, which a PATCH may leave out. */
function withField(comparison: Comparison, other: Pattern): Limit {
  const { field, reader, hasFormat } = comparison;

  // Without a date there, a field that has a format passes only where the other is empty.
  // For any other field, the missing bound lies before every date.
  const passesWithoutBound = (context: RuleContext): boolean => {
    if (context.read(other) === undefined && field.parametersOf('partial')) return true;
    return hasFormat ? context.derive(other, isEmpty) : comparison.later && context.derive(other, isNoDate);
  };

  // Beside a field without a format, the other's counts only where it gives a day, and so not for `H:i`.
  const readerFor = (value: unknown, context: RuleContext): DateReader => {
    if (hasFormat) return dateReaderOf(context.outlineOf(other), reader);
    if (typeof value !== 'string' || reader.scanner.recall(value).isMatch) return reader;
    const own = dateReaderOf(context.outlineOf(other));
    return own.formats.some((format) => format.matchesDay(value)) ? own : reader;
  };

  return {
    check(value, context) {
      const { settings } = context;
      const instant = reader.instantOf(value, settings);
      if (Number.isNaN(instant)) return false;
      const otherValue = context.read(other);
      const limit = readerFor(otherValue, context).instantOf(otherValue, settings);
      return Number.isNaN(limit) ? passesWithoutBound(context) : holds(comparison, instant, limit);
    },
    checkBeside(value, otherValue, settings) {
      if (hasFormat || typeof otherValue !== 'string' || !reader.scanner.recall(otherValue).isMatch) return undefined;
      return holds(comparison, reader.instantOf(value, settings), reader.instantOf(otherValue, settings));
    },
    show: (context) => context.label(other),
  };
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || isBlankText(value);
}

/** A date that was refused, or that is out of range, is not a missing bound. */
function isNoDate(value: unknown): boolean {
  return PLAIN_READER.read(value, parseDate) === undefined;
}
