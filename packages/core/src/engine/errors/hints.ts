import { type DateFormat, dateFormat } from '../../dates/format.js';
import { namesCalendarDay } from '../../dates/written-date.js';
import { dateComparisonRules, dateReaderOf } from '../../rules/date-comparisons.js';
import { isNumeric } from '../../values/decimal.js';
import type { FieldContext } from '../context/field-context.js';
import type { NamedStep } from '../plan/step.js';

/** What to type. The value decides which hint applies, but the rule alone decides its example, so it can be cached. */
export interface Hint {
  /** The key of its sentence in the catalogue. */
  readonly key: string;
  readonly example?: string;
}

type HintFinder = (step: NamedStep, context: FieldContext) => Hint | undefined;

const NUMBER_LIKE = /^[\p{N}\s.,'’+\-−，．＋－٫٬]{1,40}$/u;
const OTHER_DIGIT = /(?!\d)\p{N}/u;
const DECIMAL_COMMA = /^[+-]?\d*,\d+$/;
/** `1,500`, `1 500,25`, `1.500.000` and India's `1,50,000`. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:[.,'’ ]\d{2,3})*[.,'’ ]\d{3}([.,]\d+)?$/;
const SEPARATORS = /(?<=\d)[\s.,'’-]+(?=\d)/g;

const DIGIT_RULES = ['digits', 'digits_between', 'min_digits', 'max_digits'];
const COMPARISONS = dateComparisonRules.map(({ name }) => name);

const FINDERS = new Map<string, HintFinder>([
  ...['integer', 'numeric', 'decimal', 'multiple_of', ...DIGIT_RULES].map((name) => [name, numberHint] as const),
  ...COMPARISONS.map((name) => [name, comparisonHint] as const),
  ['date', dateHint],
  ['date_format', formatHint],
]);

/** What a shipped sentence should add for a value that failed a built-in rule. */
export function hintFor(step: NamedStep, context: FieldContext): Hint | undefined {
  const find = FINDERS.get(step.name);
  return find && context.state.options.engine.plans.registry.isBuiltIn(step.definition)
    ? find(step, context)
    : undefined;
}

function numberHint(step: NamedStep, context: FieldContext): Hint | undefined {
  const { value } = context;
  if (typeof value !== 'string' || !NUMBER_LIKE.test(value) || step.parameters.texts.includes('strict')) return;
  const passes = (text: string): boolean => step.check?.(text, context) === true;
  const text = value.normalize('NFKC').replace('−', '-').trim();
  if (OTHER_DIGIT.test(value) || (text !== value.trim() && passes(text))) return { key: 'input_hints.digits' };
  if (/^[+-]?0\d+$/.test(text) && step.name === 'integer') return { key: 'input_hints.leading_zero' };

  const grouped = GROUPED.exec(text);
  if (!isNumeric(text) && (grouped || DECIMAL_COMMA.test(text))) {
    const [first = ''] = step.parameters.texts;
    const places = step.name === 'decimal' ? Number(first) : 1;
    const example = [`${grouped ? 1500 : 1}.${'5'.padEnd(places, '0')}`, first].find(
      (each) => each.includes('.') && passes(each),
    );
    if (example) return { key: grouped ? 'input_hints.thousands' : 'input_hints.decimal_point', example };
  }
  const isWhole = DIGIT_RULES.includes(step.name) || (grouped && !grouped[1]);
  return isWhole && passes(text.replace(SEPARATORS, '')) ? { key: 'input_hints.separators' } : undefined;
}

/** 30 February needs no example: it was read, and is no real date. */
function dateHint(_: NamedStep, { field, value }: FieldContext): Hint | undefined {
  if (value === undefined) return undefined;
  const reader = dateReaderOf(field);
  const date = reader.read(value);
  const isImpossible = date?.year && date.month && date.day && !namesCalendarDay(date);
  if (isImpossible) return undefined;
  return { key: 'input_hints.date', example: exampleIn(reader.formats) ?? dateFormat('Y-m-d').example };
}

function formatHint({ parameters }: NamedStep): Hint | undefined {
  const example = exampleIn(parameters.texts.map(dateFormat));
  return example === undefined ? undefined : { key: 'input_hints.date_format', example };
}

/** Only where no other rule of the field says how to write a date. */
function comparisonHint(step: NamedStep, context: FieldContext): Hint | undefined {
  const { field, value, settings } = context;
  if (field.parametersOf('date') || field.parametersOf('date_format')) return undefined;
  return Number.isNaN(dateReaderOf(field).instantOf(value, settings)) ? dateHint(step, context) : undefined;
}

function exampleIn(formats: readonly DateFormat[]): string | undefined {
  return formats.find(({ example }) => example !== undefined)?.example;
}
