import { withItem } from '../../values/containers.js';
import type { RuleItem } from '../rule-set.js';
import { NONE } from './composed.js';
import { FluentBuilder } from './fluent.js';

/** A date as text (`2026-03-05`, `tomorrow`), the name of another field, or a `Date`. */
type DateBound = string | Date;

/** A date and its bounds, as `Rule.date()` makes them. */
export class DateRule<Implied = 'date'> extends FluentBuilder<Implied> {
  #format: string | undefined;
  #bounds: readonly (readonly [rule: string, bound: DateBound])[] = NONE;

  /** The date must be written in this format, in PHP's letters. `typed()` then leaves it as it was sent. */
  format(format: string): DateRule<'date_format'> {
    this.#format = format;
    return this as DateRule<unknown> as DateRule<'date_format'>;
  }

  /** The date must be earlier than the bound. */
  before(bound: DateBound): this {
    return this.#add('before', bound);
  }

  /** The date must be later than the bound. */
  after(bound: DateBound): this {
    return this.#add('after', bound);
  }

  /** The date must not be later than the bound. */
  beforeOrEqual(bound: DateBound): this {
    return this.#add('before_or_equal', bound);
  }

  /** The date must not be earlier than the bound. */
  afterOrEqual(bound: DateBound): this {
    return this.#add('after_or_equal', bound);
  }

  /** The date must lie between the bounds, and on neither. */
  between(from: DateBound, to: DateBound): this {
    return this.after(from).before(to);
  }

  /** The date must lie between the bounds, or on one of them. */
  betweenOrEqual(from: DateBound, to: DateBound): this {
    return this.afterOrEqual(from).beforeOrEqual(to);
  }

  /** The date must be earlier than the start of today. */
  beforeToday(): this {
    return this.before('today');
  }

  /** The date must be later than the start of today. */
  afterToday(): this {
    return this.after('today');
  }

  /** The date must not be later than the start of today. */
  todayOrBefore(): this {
    return this.beforeOrEqual('today');
  }

  /** The date must not be earlier than the start of today. */
  todayOrAfter(): this {
    return this.afterOrEqual('today');
  }

  /** The date must be earlier than the present moment. */
  past(): this {
    return this.before('now');
  }

  /** The date must be later than the present moment. */
  future(): this {
    return this.after('now');
  }

  /** The date must not be later than the present moment. */
  nowOrPast(): this {
    return this.beforeOrEqual('now');
  }

  /** The date must not be earlier than the present moment. */
  nowOrFuture(): this {
    return this.afterOrEqual('now');
  }

  /** As in Laravel, a `Date` counts only as far as the format writes it: to the day, where there is no format. */
  toRules(): RuleItem[] {
    let rules: RuleItem[] = [this.#format === undefined ? 'date' : ['date_format', this.#format]];
    for (const bound of this.#bounds) {
      rules = withItem(rules, typeof bound[1] === 'string' ? bound : [...bound, this.#format ?? 'Y-m-d']);
    }
    return rules;
  }

  #add(rule: string, bound: DateBound): this {
    this.#bounds = withItem(this.#bounds, [rule, bound]);
    return this;
  }
}
