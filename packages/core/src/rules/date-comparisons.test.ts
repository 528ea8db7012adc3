import { describe, expect, it } from 'vitest';
import { type FieldRules, FormRequest, partial, ValidatorFactory } from '../index.js';
import { runRequest } from '../request/lifecycle/run-request.js';

const now = (): Date => new Date('2031-01-15T23:20:30.500Z');
const utc = new ValidatorFactory({ now });

function passes(rules: FieldRules, value: unknown, factory = utc): boolean {
  return factory.make({ value }, { value: rules }).passes();
}

describe('a day and a month in digits', () => {
  it.each([
    ...['13/04/2026', '04/13/2026', '13-04-2026', '4-13-2026', '13/4/26', '4-13-26', '13.04.2026', '2026/04/13'],
    ...['Mon, 13/04/2026', '00:00 13/04/2026', '13/04/2026 12:00 am'],
  ])('gives %s its one reading', (value) => {
    expect(utc.make({ value }, { value: 'date' }).typed()).toEqual({ value: new Date('2026-04-13') });
    expect(passes([['date_equals', value]], '2026-04-13')).toBe(true);
  });

  it.each([
    ['12/04/2026', '2026-04-12 or 2026-12-04'],
    ['05-03-2026', '2026-03-05 or 2026-05-03'],
    ['4/3/26 12:30', '2026-03-04 or 2026-04-03'],
    ['13-04-26', '2026-04-13 or 2013-04-26'],
  ])('names both readings of %s, in a value and in a bound', (it, days) => {
    for (const rules of ['date', 'after:2000-01-01', 'date|before:2099-01-01']) {
      expect(utc.make({ it }, { it: rules }).errors().all()).toEqual([expect.stringContaining(`could mean ${days}.`)]);
    }
    expect(() => passes(`after:${it}`, '2030-01-01')).toThrow(`Write ${days}`);
    expect(utc.make({ it, end: '2099-01-01' }, { end: 'after:it' }).passes()).toBe(false);
  });

  it("names each value's own readings, also beside an app's catalogue", () => {
    const factory = new ValidatorFactory({ translations: { en: { date: 'No date.' } } });
    const messageOf = (it: string) => factory.make({ it }, { it: 'date' }).errors().first();
    expect(['x', '1/2/2026', '3/4/2026', 'y'].map(messageOf)).toEqual([
      'No date.',
      expect.stringContaining('2026-02-01 or 2026-01-02'),
      expect.stringContaining('2026-04-03 or 2026-03-04'),
      'No date.',
    ]);
  });

  it('takes dots, equal numbers and a format as settling the order', () => {
    const data = { a: '05.03.2026', b: '3/3/2026', c: '05/03/2026', d: '2026-03-06' };
    const rules = { a: 'date', b: 'date', c: 'date|date_format:d/m/Y|after:04/03/2026', d: 'after:c' } as const;
    const [fifth, third] = [new Date('2026-03-05'), new Date('2026-03-03')];
    expect(utc.make(data, rules).typed()).toEqual({ a: fifth, b: third, c: fifth, d: '2026-03-06' });
  });

  it.each(['31/02/2026', '13/13/2026', '31-04-26', '12/04 1999'])('refuses %s', (text) => {
    expect([passes('date', text), passes('after:1900-01-01', text)]).toEqual([false, false]);
  });
});

describe('fractions of a second', () => {
  const [early, late] = ['2031-01-15T23:20:30.100Z', '2031-01-15T23:20:30.900Z'];

  it('count between two fields', () => {
    const holds = (rule: string, start: string, end: string) =>
      utc.make({ start, end }, { end: `${rule}:start` }).passes();
    expect([holds('after', early, late), holds('after_or_equal', late, early)]).toEqual([true, false]);
    expect(holds('date_equals', early, late)).toBe(false);
  });

  it.each<[FieldRules]>([['after:now'], ['after:2031-01-15T23:20:30.5Z'], [[['after', now()]]]])(
    'count in %j',
    (rules) => {
      expect([passes(rules, early), passes(rules, late)]).toEqual([false, true]);
    },
  );
});

it('lets a PATCH send one end of a range', () => {
  const rules = partial({ start: 'date|before:end', end: 'date|after:start' });
  const inputs = [
    { start: '2030-01-02' },
    { end: '2030-01-01' },
    { start: '2030-01-02', end: '2030-01-01' },
    { start: 'x' },
  ];
  expect(inputs.map((data) => utc.make(data, rules).passes())).toEqual([true, true, false, false]);
});

describe('mistakes in rules', () => {
  it.each([
    ['date:Y-m-d', 'use date_format'],
    ['after:start,end', 'the name of one field'],
    ['after:2030-13-45', 'needs one date'],
    ['after:+3 dais', 'needs one date'],
    ['after:tomorow', 'Did you mean "tomorrow"?'],
    ['before:todya', 'Did you mean "today"?'],
    ['after:next mondy', 'Did you mean "next monday"?'],
    ['timezone:Europe,Mars', 'has no group "Mars"'],
    ['date_format:Y-m-dTH:i:s', 'needs a backslash'],
    ['date_format:Y-m-d\\TH:i:sZ', 'can match nothing'],
    ['date_format:c', 'can match nothing'],
    ['date_format:!Y-m-d', 'can match nothing'],
    ['date_format:YYYY-MM-DD', "PHP's letters"],
    ['date_format:HH:mm', "PHP's letters"],
  ])('throws for %s, with the field and the cure', (rule, cure) => {
    const run = () => utc.make({}, { 'days.*': rule }).passes();
    expect(run).toThrow(`"${rule}" on the field "days.*"`);
    expect(run).toThrow(cure);
  });

  it.each(['new', 'low', 'day', 'total', 'start date'])('takes %j for a field, although it has no rules', (name) => {
    const verdicts = ['2030-01-01', '2030-01-03'].map((start) =>
      utc.make({ [name]: start, end: '2030-01-02' }, { end: `after:${name}` }).passes(),
    );
    expect(verdicts).toEqual([true, false]);
  });

  it('reads a comma as a part of a bound', () => {
    expect(['2019-08-02', '2019-08-01'].map((day) => passes('after:Aug 1, 2019', day))).toEqual([true, false]);
  });

  it.each(['timezone:Europe,Asia', 'timezone:per_country,NO,JP'])('takes the zones of each group in %s', (rule) => {
    expect(['Europe/Oslo', 'Asia/Tokyo', 'Africa/Cairo'].map((zone) => passes(rule, zone))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('finds none in sound rules', () => {
    const formats = [
      'Y-m-d\\TH:i:s.v\\Z',
      'D',
      'D d',
      'jnY',
      'g:i A',
      'U',
      'l jS \\o\\f F Y',
      'H:i T',
      'Y z',
      'i\\m\\m',
    ];
    const rules = { a: [['date_format', ...formats]], b: 'date:iso|after:c|before:d', c: 'nullable|date' } as const;
    expect(utc.make({ b: '2019-08-07', d: '2020-01-01' }, rules).passes()).toBe(true);
  });
});

it('reads a day and a month in the same way in this.date()', async () => {
  class Booking extends FormRequest {}
  const { request } = await runRequest(Booking, { input: { one: '13/04/2026', two: '12/04/2026' } });
  const dates = [request.date('one'), request.date('two'), request.date('two', 'd/m/Y')];
  expect(dates).toEqual([new Date('2026-04-13'), undefined, new Date('2026-04-12')]);
});
