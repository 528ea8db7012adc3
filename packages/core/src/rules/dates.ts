import { type DateFormat, dateFormat } from '../dates/format.js';
import { ISO_PATTERN } from '../dates/iso.js';
import { isDate, isIsoDate } from '../dates/read.js';
import { textOrNumber } from '../values/text.js';
import { dateComparisonRules, dateReaderOf } from './date-comparisons.js';
import { ambiguityKey, dateHint, exampleIn, readingsIn } from './date-messages.js';
import type { BuiltRule, RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';
import { exactTextOf } from './rounded.js';
import { timezoneRule } from './timezone.js';

const dateRule: RuleDefinition = namedRule('date', (parameters, field) => {
  const options = parameters.texts.map((text) => text.trim()).filter((text) => text !== '');
  if (options.some((option) => option !== 'iso'))
    throw new Error('takes no parameter but "iso". To ask for a format, use date_format, as in date_format:Y-m-d');
  const isIso = options.includes('iso');
  const reader = dateReaderOf(field);
  return {
    check: isIso ? isIsoDate : dateCheck(reader.formats),
    messageKey: (value) => (isIso ? undefined : ambiguityKey(value, reader)),
    placeholders: readingsIn,
    hint: (value) => dateHint(value, reader),
    schema: {
      type: 'string',
      ...(isIso && { pattern: ISO_PATTERN }),
      description: `${isIso ? 'An ISO 8601' : 'A'} date, with or without a time.`,
      ...(reader.formats.length === 0 && { examples: ['2030-01-31', '2030-01-31T09:30:00Z'] }),
    },
    cast(value, settings) {
      const instant = reader.instantOf(value, settings);
      return Number.isNaN(instant) ? undefined : new Date(Math.floor(instant));
    },
  };
});

/** Beside `date_format`, `date` also takes the days that are written in one of its formats. */
function dateCheck(formats: readonly DateFormat[]): BuiltRule['check'] {
  if (formats.length === 0) return isDate;
  return (value) => {
    const text = textOrNumber(value);
    if (text !== undefined) for (const format of formats) if (format.matchesDay(text)) return true;
    return isDate(value);
  };
}

const dateFormatRule: RuleDefinition = namedRule('date_format', (parameters) => {
  const first = parameters.text(0);
  if (first === '') throw new Error('needs a format, such as Y-m-d');
  for (const text of parameters.texts) {
    const mistake = mistakeIn(text);
    if (mistake) throw new Error(mistake);
  }
  const formats = parameters.texts.map(dateFormat);
  return {
    check: formatCheck(formats),
    placeholders: { format: first },
    hint: () => ({ key: 'input_hints.date_format', example: exampleIn(formats) }),
    schema:
      formats.length === 1 && first === 'Y-m-d'
        ? { type: 'string', format: 'date' }
        : { type: 'string', description: `A date in PHP's format ${parameters.texts.join(' or ')}.` },
  };
});

function formatCheck(formats: readonly DateFormat[]): BuiltRule['check'] {
  const [first] = formats as readonly [DateFormat];
  const matchesAny = (text: string | undefined): boolean =>
    text !== undefined && formats.some((format) => format.matches(text));
  const { scanner } = first;
  return (value) => (typeof value === 'string' && scanner.scan(value).isMatch) || matchesAny(exactTextOf(value));
}

/** Why no date that people write can match a format, and the cure. */
function mistakeIn(format: string): string | undefined {
  if (/([dDmMyYhHis])\1/.test(format.replace(/\\./gs, '-'))) {
    return "matches no ordinary date. Formats use PHP's letters, one for each part: write Y-m-d H:i for YYYY-MM-DD HH:mm.";
  }
  if (dateFormat(format).example !== undefined) return undefined;
  return (
    'can match nothing. A letter that stands for itself needs a backslash, which a JavaScript string must double, ' +
    "as in 'Y-m-d\\\\TH:i:sP'. The letters c r N w W t L o B I Z and the signs ! | # cannot be read."
  );
}

/** The rules for dates, times and time zones. */
export const dateRules: readonly RuleDefinition[] = [dateRule, dateFormatRule, ...dateComparisonRules, timezoneRule];
