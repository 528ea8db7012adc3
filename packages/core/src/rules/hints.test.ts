import { describe, expect, it } from 'vitest';
import { ValidatorFactory } from '../index.js';
import { de } from '../messages/locales/de.js';

const now = () => new Date('2026-03-05T23:30:00Z');
const factory = new ValidatorFactory({ now });
const messageOf = (value, rules, from = factory) => from.make({ it: value }, { it: rules }).errors().all().join(' | ');

describe('a number', () => {
  it.each([
    ['numeric', '1,5', 'It must be a number. Use a decimal point, as in 1.5.'],
    ['numeric', '-,5', 'It must be a number. Use a decimal point, as in 1.5.'],
    ['decimal:2', '9,99', 'It needs 2 digits after the decimal point. Use a decimal point, as in 1.50.'],
    ['multiple_of:0.2', '1,4', 'It must be an exact multiple of 0.2. Use a decimal point, as in 0.2.'],
    ['numeric', '1.234,50', 'It must be a number. Use a decimal point and no thousands separators, as in 1500.5.'],
    ['numeric', '1,000', 'It must be a number. Use a decimal point and no thousands separators, as in 1500.5.'],
    ['integer', '１２３', 'It must be a whole number. Use plain digits (0-9).'],
    ['numeric', '١٢٫٥', 'It must be a number. Use plain digits (0-9).'],
    ['digits:3', '１２３', 'It must consist of 3 digits. Use plain digits (0-9).'],
    ['integer', '09', 'It must be a whole number. Use plain digits, without a leading zero.'],
    ['integer', '1 000', 'It must be a whole number. Use plain digits, without spaces or separators.'],
    ['digits:6', '123-456', 'It must consist of 6 digits. Use plain digits, without spaces or separators.'],
  ])('under %s says what to type for %s', (rule, value, message) => {
    expect(messageOf(value, rule)).toBe(message);
  });

  it.each([
    ['numeric', 'abc', 'It must be a number.'],
    ['numeric:strict', '1,5', 'It must be a number.'],
    ['integer', '1,5', 'It must be a whole number.'],
    ['integer', '1.5', 'It must be a whole number.'],
    ['decimal:2', '1.234', 'It needs 2 digits after the decimal point.'],
    ['multiple_of:5', '2,5', 'It must be an exact multiple of 5.'],
    ['digits:3', '09', 'It must consist of 3 digits.'],
    ['in:a,b', '1,5', 'It is not one of the choices.'],
  ])('under %s has no hint that would not help %s', (rule, value, message) => {
    expect(messageOf(value, rule)).toBe(message);
  });

  it('has its own hint in each entry of a list', () => {
    const validator = factory.make({ n: ['x', '09', 'y', '08'] }, { 'n.*': 'integer' });
    expect(validator.errors().all()).toEqual([
      'Entry 1 of n must be a whole number.',
      'Entry 2 of n must be a whole number. Use plain digits, without a leading zero.',
      'Entry 3 of n must be a whole number.',
      'Entry 4 of n must be a whole number. Use plain digits, without a leading zero.',
    ]);
  });
});

describe('a date', () => {
  it.each([
    ['date', 'soon', 'It must be a real date. Write it like 2035-01-31.'],
    ['date', '13/14/2026', 'It must be a real date. Write it like 2035-01-31.'],
    ['date', '2026-02-30', 'It must be a real date.'],
    ['date:iso', '3/5/2026', 'It must be a real date. Write it like 2035-01-31.'],
    ['bail|date|date_format:d.m.Y', 'soon', 'It must be a real date. Write it like 31.01.2035.'],
    ['after:today', 'soon', 'It must be later than today. Write it like 2035-01-31.'],
    ['date_format:d/m/Y', 'x', 'It must be written like 31/01/2035.'],
    ['date_format:g:i A,H:i', 'x', 'It must be written like 2:30 PM.'],
  ])('under %s has the right hint for %s', (rules, value, message) => {
    expect(messageOf(value, rules)).toBe(message);
  });

  it.each(['Y-m-d\\TH:i:sP', 'm/y', 'D d M Y', 'U', 'Y-m-d H:i:s.v e', 'Y z'])(
    'has an example that passes %s',
    (format) => {
      const example = /like (.+)\.$/.exec(messageOf('x', [`date_format:${format}`]))?.[1];
      expect(example).toBeDefined();
      expect(messageOf(example, [`date_format:${format}`])).toBe('');
    },
  );

  it.each([
    ['before:-18 years', '2020-01-01', 'It must be earlier than 2008-03-05.'],
    ['date_format:d/m/Y|before_or_equal:-18 years', '01/01/2020', 'It must be 05/03/2008 or earlier.'],
    ['before_or_equal:-18 years', '2008-03-05 23:45', 'It must be 2008-03-05 23:30 or earlier.'],
    ['after:next monday', '2020-01-01', 'It must be later than 2026-03-09.'],
    ['after:+2 hours', '2020-01-01', 'It must be later than 2026-03-06 01:30.'],
    ['after:tomorrow 9am', '2020-01-01', 'It must be later than 2026-03-06 09:00.'],
    ['after_or_equal:today +3 days', '2020-01-01', 'It must be 2026-03-08 or later.'],
    // The bound is 8 March at 23:30, so that day itself fails.
    ['after_or_equal:+3 days', '2026-03-08', 'It must be 2026-03-09 or later.'],
    ['date_format:m/y|after_or_equal:+1 week', '03/26', 'It must be 04/26 or later.'],
    ['after:today', '2020-01-01', 'It must be later than today.'],
    ['after:2030-01-01T00:00:00Z', '2020-01-01', 'It must be later than 2030-01-01T00:00:00Z.'],
    ['date_format:H:i|after:09:00', '08:00', 'It must be later than 09:00.'],
  ])('under %s shows its bound for %s', (rules, value, message) => {
    expect(messageOf(value, rules)).toBe(message);
  });

  it("follows the factory's clock and zone", () => {
    let present = now();
    const tokyo = new ValidatorFactory({ now: () => present, timezone: 'Asia/Tokyo' });
    const last = () =>
      tokyo
        .make({ d: ['2020-01-01', '2020-01-01'] }, { 'd.*': 'before:-18 years' })
        .errors()
        .all()[1];
    expect([last(), last(), last()]).toEqual(Array(3).fill('Entry 2 of d must be earlier than 2008-03-06.'));
    present = new Date('2026-03-06T23:30:00Z');
    expect(last()).toBe('Entry 2 of d must be earlier than 2008-03-07.');
  });

  it('has an example and a day in availableErrors()', () => {
    const validator = factory.make({}, { it: 'date|date_format:d/m/Y|before:-18 years' });
    expect(validator.availableErrors().all()).toEqual([
      'It must be a real date.',
      'It must be written like 31/01/2035.',
      'It must be earlier than 05/03/2008.',
    ]);
  });
});

describe("an app's own words", () => {
  const own = { numeric: 'Zahl!', date: 'Datum!', date_format: ':format', before: ':date' };
  const data = { a: '1,5', b: 'x', c: 'x', d: '2020-01-01' };
  const rules = { a: 'numeric', b: 'date', c: 'date_format:d/m/Y', d: 'before:-18 years' };
  const german = (catalogue) =>
    new ValidatorFactory({ now, locale: 'de', translations: { de: { ...de, ...catalogue } } });

  it('get no hint, inline or over a shipped catalogue', () => {
    const expected = ['Zahl!', 'Datum!', 'd/m/Y', '-18 years'];
    expect(factory.make(data, rules, own).errors().all()).toEqual(expected);
    expect(german(own).make(data, rules).errors().all()).toEqual(expected);
  });

  it('leave the other sentences their hints, in their language', () => {
    expect(messageOf('09', 'integer', german(own))).toBe(
      'Bitte geben Sie bei „it“ eine ganze Zahl an. Verwenden Sie nur Ziffern, ohne führende Null.',
    );
    expect(messageOf('2020-01-01', 'after_or_equal:today', german(own))).toBe('„it“ darf nicht vor heute liegen.');
  });

  it('name a bound under values', () => {
    const named = german({ values: { it: { '-18 years': 'Ihrem 18. Geburtstag' } } });
    expect(messageOf('2020-01-01', 'before_or_equal:-18 years', named)).toBe(
      '„it“ darf nicht nach Ihrem 18. Geburtstag liegen.',
    );
  });
});
