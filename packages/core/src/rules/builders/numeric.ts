import { RuleChain } from './chain.js';

/** A number, or text where a `number` could not hold it exactly. */
type Exact = number | string;

/** The rules for a number. Start it with `Rule.numeric()`. */
export class NumericRule<Implied extends string = 'numeric'> extends RuleChain<Implied> {
  constructor() {
    super('numeric');
  }

  /** It is a whole number. */
  integer(strict = false): NumericRule<`${Implied}|integer`> {
    return (strict ? this.add('integer', 'strict') : this.add('integer')).#retyped();
  }

  /** It lies from `min` to `max`. */
  between(min: Exact, max: Exact): this {
    return this.add('between', min, max);
  }

  /** It is `min` or more. */
  min(min: Exact): this {
    return this.add('min', min);
  }

  /** It is `max` or less. */
  max(max: Exact): this {
    return this.add('max', max);
  }

  /** It is this whole number. */
  exactly(value: Exact): NumericRule<`${Implied}|integer`> {
    return this.integer().add('size', value);
  }

  /** It is a multiple of `step`. */
  multipleOf(step: Exact): this {
    return this.add('multiple_of', step);
  }

  /** It has `min` decimal places, or from `min` to `max`. */
  decimal(min: number, max?: number): NumericRule<`${Implied}|decimal:0`> {
    return (max === undefined ? this.add('decimal', min) : this.add('decimal', min, max)).#retyped();
  }

  /** It is a whole number of so many digits. */
  digits(count: number): NumericRule<`${Implied}|digits:0`> {
    return this.add('integer').add('digits', count).#retyped();
  }

  /** It is a whole number of `min` to `max` digits. */
  digitsBetween(min: number, max: number): NumericRule<`${Implied}|digits:0`> {
    return this.add('integer').add('digits_between', min, max).#retyped();
  }

  /** It has at least so many digits. */
  minDigits(count: number): NumericRule<`${Implied}|digits:0`> {
    return this.add('min_digits', count).#retyped();
  }

  /** It has at most so many digits. */
  maxDigits(count: number): NumericRule<`${Implied}|digits:0`> {
    return this.add('max_digits', count).#retyped();
  }

  /** It is greater than another field. */
  greaterThan(field: string): this {
    return this.add('gt', field);
  }

  /** It is at least as great as another field. */
  greaterThanOrEqualTo(field: string): this {
    return this.add('gte', field);
  }

  /** It is less than another field. */
  lessThan(field: string): this {
    return this.add('lt', field);
  }

  /** It is at most as great as another field. */
  lessThanOrEqualTo(field: string): this {
    return this.add('lte', field);
  }

  /** It is the same as another field. */
  same(field: string): this {
    return this.add('same', field);
  }

  /** It differs from another field. */
  different(field: string): this {
    return this.add('different', field);
  }

  /** This builder, after a rule that changes the field's type. */
  #retyped<Next extends string>(): NumericRule<Next> {
    return this as NumericRule<string> as NumericRule<Next>;
  }
}
