import { DateBound } from '../dates/bound.js';
import { SECOND } from '../dates/calendar.js';
import { dateFormat } from '../dates/format.js';
import { parseDate } from '../dates/parse.js';
import { DateReader, isValidDateObject } from '../dates/read.js';
import { presentOf, resolveDate } from '../dates/resolve.js';
import { type WrittenDate, writtenInstant } from '../dates/written-date.js';
import { configuredZone } from '../dates/zone.js';
import { nameOf, type Pattern, WILDCARD } from '../values/path.js';
import { isBlankText } from '../values/text.js';
import { warnOnce } from '../values/warn-once.js';
import type { BuiltRule, FieldOutline, MessageContext, RuleContext, RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';

/** On which sides of its bound a date may lie. */
interface Sides {
  readonly earlier: boolean;
  readonly same: boolean;
  readonly later: boolean;
}

/** One comparison on one field. */
interface Comparison extends Sides {
  readonly name: string;
  readonly field: FieldOutline;
  readonly reader: DateReader;
  /** Laravel compares a field that has a format exactly, and any other in whole seconds. */
  readonly isExact: boolean;
}

/** `before`, `after` and their kin. */
export const dateComparisonRules: readonly RuleDefinition[] = [
  comparisonRule('before', { earlier: true, same: false, later: false }),
  comparisonRule('before_or_equal', { earlier: true, same: true, later: false }),
  comparisonRule('date_equals', { earlier: false, same: true, later: false }),
  comparisonRule('after_or_equal', { earlier: false, same: true, later: true }),
  comparisonRule('after', { earlier: false, same: false, later: true }),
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

/** Warns once about a rule on a field. All the rows of a list count as one field. */
export function warnAbout(rule: string, field: FieldOutline, problem: string): void {
  warnOnce(`The rule "${rule}" on "${nameOf(field.pattern).replace(/\.\d+(?=\.|$)/g, '.*')}" ${problem}`);
}

function comparisonRule(name: string, { earlier, same, later }: Sides): RuleDefinition {
  return {
    name,
    build(parameters, field) {
      const reader = dateReaderOf(field);
      const comparison = { name, field, reader, isExact: reader.formats.length > 0, earlier, same, later };
      const [given] = parameters.values;
      if (isValidDateObject(given)) return withObject(comparison, new Date(given), parameters.texts[1]);
      const text = parameters.text(0);
      if (text === '') throw new Error('needs a date as text, a valid Date or the name of another field');
      if (parameters.texts.slice(1).some((extra) => extra !== '')) {
        const problem = 'ignores what follows the comma. Put a date that has a comma in double quotes.';
        warnAbout(`${name}:${parameters.texts.join(',')}`, field, problem);
      }
      const date = reader.read(text, parseDate);
      return date ? withText(comparison, text, date) : withField(comparison, text, parameters.resolve(text));
    },
  };
}

/** Whether an instant lies on an allowed side of a limit. `NaN` lies on none. */
function holds(comparison: Comparison, instant: number, limit: number): boolean {
  const difference = comparison.isExact ? instant - limit : Math.floor(instant / SECOND) - Math.floor(limit / SECOND);
  if (difference > 0) return comparison.later;
  return difference < 0 ? comparison.earlier : difference === 0 && comparison.same;
}

function withText(comparison: Comparison, text: string, date: WrittenDate): BuiltRule {
  const spelt = parseDate(text);
  const show = (context: MessageContext): string => {
    // To Laravel's messages the timestamp 0 is no date, so they word it as the name of a field.
    const isEpoch = spelt?.year === 1970 && resolveDate(spelt, context.settings) === 0;
    return isEpoch ? context.label([text]) : context.display(text);
  };
  return {
    check: checkAgainst(comparison, new DateBound(date)),
    placeholders: (context) => ({ date: show(context) }),
  };
}

/** A `Date`. With a pattern, only as much of it counts as that pattern writes in the factory's zone. */
function withObject(comparison: Comparison, date: Date, pattern: string | undefined): BuiltRule {
  const format = dateFormat(pattern ?? 'Y-m-d H:i:s');
  const write = (timezone: string): string => format.write(date, configuredZone(timezone));
  const exact = writtenInstant(date.getTime());
  const dateIn = (timezone: string): WrittenDate => (pattern ? format.read(write(timezone)) : undefined) ?? exact;
  return {
    check: checkAgainst(comparison, new DateBound(exact, dateIn)),
    placeholders: (context) => ({ date: context.display(write(context.settings.timezone)) }),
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
    return holds(comparison, reader.instantOf(value, settings), bound.instantAt(now, settings.timezone));
  };
}

const createRunClock = (): { now: number | undefined } => ({ now: undefined });

/** The present moment, read once for all the rows of a run. */
function presentOfRun(context: RuleContext): number {
  const clock = context.once(createRunClock, []);
  clock.now ??= presentOf(context.settings);
  return clock.now;
}

/** Another field. As in Laravel, its own format counts only where this field has one too. */
function withField(comparison: Comparison, name: string, other: Pattern): BuiltRule {
  const { reader, isExact } = comparison;

  // Without a date there, a field that has a format passes only where the other is empty.
  // For any other field, the missing bound lies before every date.
  const passesWithoutBound = (context: RuleContext): boolean => {
    if (context.read(other) === undefined && !context.outlineOf(other)) {
      const problem = 'names neither a date nor a field with rules. Correct its spelling, or give that field rules.';
      warnAbout(`${comparison.name}:${name}`, comparison.field, problem);
    }
    return isExact ? context.derive(other, isEmpty) : comparison.later && context.derive(other, isNoDate);
  };

  return {
    check(value, context) {
      const { settings } = context;
      const instant = reader.instantOf(value, settings);
      if (Number.isNaN(instant)) return false;
      const otherReader = isExact ? dateReaderOf(context.outlineOf(other), reader) : reader;
      const limit = otherReader.instantOf(context.read(other), settings);
      return Number.isNaN(limit) ? passesWithoutBound(context) : holds(comparison, instant, limit);
    },
    placeholders: (context) => ({ date: context.label(other) }),
  };
}

function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || isBlankText(value);
}

/** A date that was refused, or that is out of range, is not a missing bound. */
function isNoDate(value: unknown): boolean {
  return PLAIN_READER.read(value, parseDate) === undefined;
}
