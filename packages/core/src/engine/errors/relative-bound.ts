import { parseDate } from '../../dates/parse.js';
import { writeBound } from '../../dates/write-bound.js';
import { namesCalendarDay, type WrittenDate } from '../../dates/written-date.js';
import type { Language } from '../../messages/language.js';
import { dateComparisonRules, dateReaderOf } from '../../rules/date-comparisons.js';
import type { FieldOutline, MessageContext } from '../../rules/definition.js';
import { BoundedCache } from '../../values/bounded-cache.js';
import type { NamedStep } from '../plan/step.js';

const bounds = new BoundedCache<string, WrittenDate | false>(64);

/**
 * What a shipped sentence shows for a bound such as `today` or `-18 years`: the language's word, or else the day.
 * It is `undefined` for any other rule or bound, and for one that the catalogue's `values` name.
 */
export function describeRelativeBound(
  { definition, parameters }: NamedStep,
  field: FieldOutline,
  context: MessageContext,
  language: Language,
): string | undefined {
  const [text] = parameters.values;
  if (!dateComparisonRules.includes(definition) || typeof text !== 'string') return undefined;
  const reader = dateReaderOf(field);
  const bound = bounds.remember(text, () => parseDate(text) ?? false);
  if (!bound || reader.formats.some((format) => format.matches(text)) || context.display(text) !== text) return;

  const isReadable = !bound.shift && (namesCalendarDay(bound) || !/[a-z]{3}/i.test(text));
  if (isReadable) return text;
  const word = language.line(`relative_dates.${text.trim().toLowerCase()}`);
  if (word !== undefined) return word;

  const { value } = context;
  const hasTime = typeof value === 'string' ? /\d:\d/.test(value) : value instanceof Date;
  return writeBound(bound, context.settings, {
    reader,
    needsTime: hasTime && bound.time === undefined,
    roundsUp: definition.name === 'after_or_equal',
  });
}
