import { isNumeric } from '../values/decimal.js';
import type { BuiltRule, Hint } from './definition.js';
import { exactCheck, isRounded } from './rounded.js';

const NUMBER_LIKE = /^[\p{N}\s.,'’+\-−，．＋－٫٬]{1,40}$/u;
const OTHER_DIGIT = /(?!\d)\p{N}/u;
const DECIMAL_COMMA = /^[+-]?\d*,\d+$/;
/** `1,500`, `1 500,25`, `1.500.000` and India's `1,50,000`. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:[.,'’ ]\d{2,3})*[.,'’ ]\d{3}([.,]\d+)?$/;
const SEPARATORS = /(?<=\d)[\s.,'’-]+(?=\d)/g;

/** What a rule for numbers wants, as far as its hints need to know. */
interface NumberForm {
  /** Only digits, or an integer. */
  readonly only?: 'digits' | 'integer';
  /** How many decimal places an example has. */
  readonly places?: number;
  /** An example to fall back on. */
  readonly example?: string;
}

type Check = (value: unknown) => boolean;

/** A check for numbers, with the messages for a rounded one and for one that is written in another way. */
export function numberCheck(check: Check, form: NumberForm = {}): Pick<BuiltRule, 'check' | 'messageKey' | 'hint'> {
  return { check, messageKey: exactCheck(check).messageKey, hint: numberHint(check, form) };
}

/** The second of those alone. */
export function numberHint(check: Check, form: NumberForm = {}): BuiltRule['hint'] {
  return (value) => {
    if (isRounded(value)) return { key: 'inexact' };
    return typeof value === 'string' && NUMBER_LIKE.test(value) ? hintFor(value, check, form) : undefined;
  };
}

function hintFor(value: string, passes: Check, { only, places = 1, example = '' }: NumberForm): Hint | undefined {
  const text = value.normalize('NFKC').replace('−', '-').trim();
  if (OTHER_DIGIT.test(value) || (text !== value.trim() && passes(text))) return { key: 'input_hints.digits' };
  if (/^[+-]?0\d+$/.test(text) && only === 'integer') return { key: 'input_hints.leading_zero' };

  const grouped = GROUPED.exec(text);
  if (!isNumeric(text) && (grouped || DECIMAL_COMMA.test(text))) {
    const examples = [`${grouped ? 1500 : 1}.${'5'.padEnd(places, '0')}`, example];
    const passing = examples.find((each) => each.includes('.') && passes(each));
    if (passing) return { key: grouped ? 'input_hints.thousands' : 'input_hints.decimal_point', example: passing };
  }
  const isWhole = only === 'digits' || (grouped && !grouped[1]);
  return isWhole && passes(text.replace(SEPARATORS, '')) ? { key: 'input_hints.separators' } : undefined;
}
