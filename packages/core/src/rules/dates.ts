import { DateFormat } from '../dates/format.js';
import { isDate, readDate } from '../dates/read.js';
import { resolveDate } from '../dates/resolve.js';
import { textOrNumber } from '../values/text.js';
import { dateComparisonRules, formatsOf } from './date-comparisons.js';
import type { RuleDefinition } from './definition.js';
import { timezoneRule } from './timezone.js';

const date: RuleDefinition = {
  name: 'date',
  build(_parameters, field) {
    const formats = formatsOf(field);
    return {
      check: isDate,
      schema: {
        type: 'string',
        description: 'A date, with or without a time.',
        ...(!field.parametersOf('date_format') && { examples: ['2030-01-31', '2030-01-31T09:30:00Z'] }),
      },
      cast(value, settings) {
        const written = readDate(value, formats);
        const instant = written ? resolveDate(written, settings) : Number.NaN;
        return Number.isNaN(instant) ? undefined : new Date(Math.floor(instant));
      },
    };
  },
};

const dateFormat: RuleDefinition = {
  name: 'date_format',
  build(parameters) {
    const first = parameters.text(0);
    if (first === '') throw new Error('needs a format, such as Y-m-d');
    const formats = parameters.texts.map((format) => new DateFormat(format));
    return {
      check(value) {
        const text = textOrNumber(value);
        if (text === undefined) return false;
        for (const format of formats) if (format.matches(text)) return true;
        return false;
      },
      placeholders: { format: first },
      schema:
        formats.length === 1 && first === 'Y-m-d'
          ? { type: 'string', format: 'date' }
          : { type: 'string', description: `A date in PHP's format ${parameters.texts.join(' or ')}.` },
    };
  },
};

/** The rules for dates, times and time zones. */
export const dateRules: readonly RuleDefinition[] = [date, dateFormat, ...dateComparisonRules, timezoneRule];
