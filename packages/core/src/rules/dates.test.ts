import { runInNewContext } from 'node:vm';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { type FieldRules, Rule, toJsonSchema, ValidatorFactory } from '../index.js';

const now = (): Date => new Date('2031-01-15T23:20:30.500Z');
const utc = new ValidatorFactory({ now });
const tokyo = new ValidatorFactory({ now, timezone: 'Asia/Tokyo' });

function passes(rules: FieldRules, value: unknown, factory = utc): boolean {
  return factory.make({ value }, { value: rules }).passes();
}

describe('date', () => {
  it.each([['2020-02-29'], ['7 Aug 2019 4pm'], [20190807], [new Date(0)], [runInNewContext('new Date(0)')]])(
    'accepts %j',
    (value) => expect(passes('date', value)).toBe(true),
  );

  it.each([
    ['2019-02-29'],
    ['2019-02-29T10:00Z'],
    ['0000-01-01'],
    ['tomorrow'],
    ['7 August'],
    ['16:45'],
    [1565196300],
    [true],
    [null],
    [['2019-08-07']],
    [new Date(Number.NaN)],
  ])('refuses %j', (value) => expect(passes('date', value)).toBe(false));

  it.each([
    ['date', '2019-08-07', '2019-08-06T15:00:00.000Z'],
    ['date', 20190807, '2019-08-06T15:00:00.000Z'],
    ['date', '1969-12-31T23:59:59.9995Z', '1969-12-31T23:59:59.999Z'],
    ['date', new Date(5), '1970-01-01T00:00:00.005Z'],
    ['date|date_format:d/m/Y', '07/08/2019', '2019-08-06T15:00:00.000Z'],
  ])('casts under %s from %j to a Date', (rules, value, expected) => {
    expect(tokyo.make({ value }, { value: rules }).typed()).toEqual({ value: new Date(expected) });
  });

  it('casts ISO text as it casts other spellings, through a year of clock changes in two zones', () => {
    const factories = ['America/Santiago', 'Australia/Lord_Howe'].map((timezone) => new ValidatorFactory({ timezone }));
    const iso = Array.from({ length: 366 }, (_, day) =>
      new Date(Date.UTC(2024, 0, day + 1)).toJSON().slice(0, 10),
    ).flatMap((day) => ['00:30', '02:15', '23:30'].map((time) => `${day} ${time}`));
    for (const factory of factories) {
      const cast = (times: string[]): unknown => factory.make({ times }, { 'times.*': 'date' }).typed();
      expect(cast(iso)).toEqual(cast(iso.map((text) => text.replaceAll('-', '/'))));
    }
  });

  it('refuses to cast a date that a Date cannot hold', () => {
    const validator = utc.make({ value: '2019-08-07 +999999 years' }, { value: 'date' });
    expect(() => validator.typed()).toThrow(expect.objectContaining({ name: 'ValidationException' }));
  });
});

describe('dates that PHP misreads', () => {
  it.each([
    ...['20155-04-03', '020184-11-04', '3 April0 2026', '2026-004-03', '3 April 2026-2027'],
    ...['2026-04-03T14:30:00 0200', '2026-04-03T14:30:00.123 0530', '4/3/26 14:30 2027', 'Apr 3 14:30:00 0200'],
    ...['4/3/202', '4/3/2', '202-04-03', '3 April 202', '03-04-26', '03-04-26 10:00'],
    ...['Thu 3 Apr 2026', '2026-04-03 Monday', '14:30 Fri 3 Apr 2026'],
    ...['2026-04-03T', '2026-04-03x', '2026-04-03 2:30 p', '2026-04-03 14:30 UTC+2'],
  ])('refuses %j, also in a comparison and as its bound', (text) => {
    expect(['date', 'before:9999-01-01', 'after:0001-01-01'].filter((rule) => passes(rule, text))).toEqual([]);
    expect(utc.make({ from: text, to: '9999-01-01' }, { to: 'after:from' }).passes()).toBe(false);
  });

  it.each([
    ...['Fri 3 Apr 2026 12:30', '3.4.2026 12:30', '202604031230', '20260403123000', 'Fri Apr 3 12:30:00 UTC 2026'],
    ...['2026-04-03 14:30 +2', '2026-04-03 18:00 +0530 IST', '2026-04-03 12:30z', '2026-W14-5 12:30'],
    'Fri Apr 03 2026 14:30:00 GMT+0200 (Central European Summer Time)',
    'Fri Apr 03 2026 20:30:00 GMT+0800 (中国标准时间)',
    'Fri Apr 03 2026 09:30:00 GMT-0300 (GMT-03:00)',
    new Date('2026-04-03T12:30Z').toString(),
  ])('reads %j', (value) => {
    expect(utc.make({ value }, { value: 'date' }).typed()).toEqual({ value: new Date('2026-04-03T12:30Z') });
  });
});

describe('date:iso', () => {
  const { properties } = toJsonSchema({ value: 'required|date:iso' }) as { properties: { value: { pattern: string } } };
  const pattern = new RegExp(properties.value.pattern, 'u');

  it.each([
    ['2024-02-29', '2024-02-28T15:00:00.000Z'],
    ['2026-04-03T14:30', '2026-04-03T05:30:00.000Z'],
    ['2026-04-03T14:30:15Z', '2026-04-03T14:30:15.000Z'],
    ['2026-04-03T14:30:15.5-03:30', '2026-04-03T18:00:15.500Z'],
    ['2026-04-03T14:30:15.123456789+0200', '2026-04-03T12:30:15.123Z'],
    ['2026-04-03T14:30+02', '2026-04-03T12:30:00.000Z'],
  ])('reads %j in Tokyo as %s', (value, instant) => {
    expect(tokyo.make({ value }, { value: 'date:iso' }).typed()).toEqual({ value: new Date(instant) });
    expect(value).toMatch(pattern);
  });

  it.each([
    ...['4/3/2026', '2026-4-3', '2026-04', '20260403', '0000-01-01', '2026-04-03Z', '2026-04-03 14:30', '2026-04-03\n'],
    ...['T', 'T14', 'T24:00', 'T14:60', 'T14:30:60', 'T14:30.5', 'T14:30:15.', 'T14:30:15.Z', 'T14:30:15.1234567890']
      .concat('T14:30z', 'T14:30ZZ', 'T14:30+2', 'T14:30+02:60', 'T14:30+18:01', 'T14:30 02:00', 'T14:30+02-00')
      .map((time) => `2026-04-03${time}`),
  ])('refuses %j, and so does its schema', (value) => {
    expect([passes('date:iso', value), pattern.test(value)]).toEqual([false, false]);
  });

  it('knows the calendar, and so does its schema', () => {
    const two = (number: number): string => String(number).padStart(2, '0');
    for (const year of [1900, 2000, 2024, 2026]) {
      for (let index = 0; index < 14 * 33; index++) {
        const text = `${year}-${two(index % 14)}-${two(Math.floor(index / 14))}`;
        const exists = new Date(text).toJSON()?.startsWith(text) === true;
        expect([text, passes('date:iso', text), pattern.test(text)]).toEqual([text, exists, exists]);
      }
    }
  });

  it('takes a Date, but no number', () => {
    expect([passes('date:iso', new Date(0)), passes('date:iso', 20260403)]).toEqual([true, false]);
  });
});

describe('date_format', () => {
  it.each([
    ['d/m/Y', '13/04/2026', '2026-04-13T00:00Z'],
    ['d-m-y', '03-04-26', '2026-04-03T00:00Z'],
    ['m/Y', '04/2026', '2026-04-01T00:00Z'],
    ['Y-m-d,j.n.Y G:i', '13.4.2026 9:05', '2026-04-13T09:05Z'],
    ['d/m/Y g:i A', '13/04/2026 9:05 PM', '2026-04-13T21:05Z'],
    ['d/m/Y H:i:s.vP', '13/04/2026 09:05:01.250-03:00', '2026-04-13T12:05:01.250Z'],
  ])('%s beside date gives a Date for %j', (format, value, instant) => {
    expect(utc.make({ value }, { value: `date|date_format:${format}` }).typed()).toEqual({ value: new Date(instant) });
  });

  it('does not make a time a date', () => {
    expect(passes('date|date_format:H:i', '14:30')).toBe(false);
  });

  it.each([
    ['date_format:Y-m-d,d/m/Y', '07/08/2019', true],
    ['date_format:Y-m-d,d/m/Y', '07-08-2019', false],
    ['date_format:Y', 2019, true],
    ['date_format:Y-m-d', new Date(0), false],
  ])('%s on %j is %s', (rules, value, verdict) => expect(passes(rules, value)).toBe(verdict));

  it('leaves the text as it is in typed()', () => {
    expect(utc.make({ day: '2019-08-07' }, { day: 'date_format:Y-m-d' }).typed()).toEqual({ day: '2019-08-07' });
  });
});

describe('comparisons', () => {
  it.each([
    ['before', [true, false, false]],
    ['before_or_equal', [true, true, false]],
    ['date_equals', [false, true, false]],
    ['after_or_equal', [false, true, true]],
    ['after', [false, false, true]],
  ])('%s judges an earlier, equal and later date, and refuses what is no date', (rule, verdicts) => {
    const judge = (value: unknown): boolean => passes(`${rule}:2019-08-07`, value);
    expect(['2019-08-06 23:59:59', 'August 7, 2019', '2019-08-07 00:00:01'].map(judge)).toEqual(verdicts);
    expect(['soon', 'a', true, {}, new Date(Number.NaN), 1e300, '1'.repeat(999)].filter(judge)).toEqual([]);
  });

  it.each([
    ['date_equals:now', '2031-01-15T23:20:30Z', true],
    ['date_format:Y-m-d H:i:s.v|after:now', '2031-01-15 23:20:30.501', true],
    ['date_equals:1970-01-02', 86400, true],
    ['date_equals:2019-08-07', 20190807, true],
    ['before_or_equal:-18 years', '2013-01-15', true],
    ['before_or_equal:-18 years', '2013-01-16', false],
    ['date_format:d/m/Y|after:01/02/2019', '15/01/2019', false],
    ['date_format:d/m/Y|date_equals:today', '15/01/2031', true],
    ['date_format:Y-m-d,d/m/Y|date_equals:2019-08-07', '07/08/2019', true],
    ['date_format:Y-m-d,d/m/Y|date_equals:today', '2031-01-15', true],
  ])('%s on %j is %s', (rules, value, verdict) => expect(passes(rules, value)).toBe(verdict));

  it('reads both sides in the zone of the factory', () => {
    expect([utc, tokyo].map((factory) => passes('date_equals:today', '2031-01-16', factory))).toEqual([false, true]);
  });

  it('reads a relative bound anew for each run', () => {
    let time = '2019-08-06';
    const factory = new ValidatorFactory({ now: () => new Date(time) });
    expect(passes('after:today', '2019-08-07', factory)).toBe(true);
    time = '2019-08-07';
    expect(passes('after:today', '2019-08-07', factory)).toBe(false);
  });

  it.each([
    ['before:today', '2019-08-07', '2019-08-07T23:59:59.999Z', '2019-08-08T00:00:00.000Z'],
    ['before:-18 years', '2001-08-07 10:00:00', '2019-08-07T10:00:00.999Z', '2019-08-07T10:00:01.000Z'],
  ])('moves the bound of %s with the clock, in both directions', (rule, value, early, late) => {
    let time = early;
    const factory = new ValidatorFactory({ now: () => new Date(time) });
    const verdicts = [early, early, late, early, late].map((moment) => {
      time = moment;
      return factory.make({ rows: [value, value] }, { 'rows.*': rule }).passes();
    });
    expect(verdicts).toEqual([false, false, true, false, true]);
  });

  it('compares each item with its own sibling', () => {
    const stays = [
      { from: '2019-08-07', to: '2019-08-09' },
      { from: new Date('2019-08-10'), to: '2019-08-09' },
    ];
    expect(utc.make({ stays }, { 'stays.*.to': 'after:stays.*.from' }).errors().keys()).toEqual(['stays.1.to']);
  });

  it('reads the other field by its own format', () => {
    const rules = { a: 'date_format:m/d/Y', b: 'date_format:d/m/Y|date_equals:a' };
    const verdicts = ['07/08/2019', '08/07/2019'].map((b) => utc.make({ a: '08/07/2019', b }, rules).passes());
    expect(verdicts).toEqual([true, false]);
  });

  it.each([
    ['after:other', undefined, true],
    ['after:other', 'soon', true],
    ['before:other', null, false],
    ['date_equals:other', null, false],
    ['date_format:Y-m-d|before:other', null, true],
    ['date_format:Y-m-d|before:other', '', true],
    ['date_format:Y-m-d|after:other', 'soon', false],
  ])('%s where the other field is %j is %s', (value, other, verdict) => {
    expect(utc.make({ value: '2019-08-07', other }, { value }).passes()).toBe(verdict);
  });

  it('takes a Date in a tuple as an exact bound', () => {
    const rules = [['before', new Date('2019-08-07T12:00Z')]] as const;
    expect(['2019-08-07 11:59', '2019-08-07 12:00'].map((value) => passes(rules, value))).toEqual([true, false]);
  });

  it.each([
    ['before:next monday', 'next monday'],
    ['before:ends_at', 'ends at'],
    ['date_format:d/m/Y H:i|before:31/12/2019 10:00', '31/12/2019 10:00'],
    [[['before', new Date('2019-08-07T12:00Z')]], '2019-08-07 21:00:00'],
    [Rule.date().before(new Date('2019-08-07T20:00Z')), '2019-08-08'],
  ] as [FieldRules, string][])('shows the bound of %j as %j', (value, shown) => {
    expect(tokyo.make({ value: '2040-01-01' }, { value }, { before: ':date' }).errors().all()).toContain(shown);
  });
});

describe('timezone', () => {
  it.each([
    [
      'timezone',
      ['UTC', 'Asia/Kolkata', 'Asia/Calcutta', 'Etc/GMT+5'],
      ['US/Pacific', 'asia/tokyo', 'CET', 9, ['UTC']],
    ],
    ['timezone:all', ['UTC', 'Europe/Kyiv', 'America/Indiana/Knox'], ['Europe/Kiev', 'Etc/GMT+5']],
    ['timezone:per_country,IN', ['Asia/Kolkata'], ['Asia/Calcutta']],
    ['timezone:per_country,SU', [], ['Europe/Moscow']],
    ['timezone:ALL_WITH_BC', ['Asia/Kolkata', 'Asia/Calcutta', 'US/Pacific', 'Etc/GMT+5'], ['PST', 'Asia/']],
    ['timezone:Pacific', ['Pacific/Chatham'], ['Pacific/Samoa', 'Asia/Tokyo', 'UTC']],
    ['timezone:utc', ['UTC'], ['Etc/UTC']],
    ['timezone:per_country,pt', ['Europe/Lisbon', 'Atlantic/Azores'], ['Europe/Madrid', 'Portugal', 'UTC']],
  ])('%s accepts %j and refuses %j', (rules, good, bad) => {
    expect([...good, ...bad].filter((value) => passes(rules, value))).toEqual(good);
  });

  it('accepts every zone that Intl names', () => {
    expect(Intl.supportedValuesOf('timeZone').filter((name) => !passes('timezone', name))).toEqual([]);
  });

  it("throws where the runtime cannot tell a country's zones", () => {
    const locale = vi.spyOn(Intl, 'Locale').mockImplementation(
      class {
        region = 'SE';
      } as never,
    );
    onTestFinished(() => locale.mockRestore());
    expect(() => passes('timezone:per_country,SE', 'Europe/Stockholm')).toThrow('needs the zones of SE');
  });
});

describe('wrong parameters', () => {
  it.each([
    ['after', 'needs at least 1 parameter'],
    [[['after', new Date(Number.NaN)]], 'needs a date as text, a valid Date or the name of another field'],
    [[['date_format', '']], 'needs a format'],
    ['timezone:Atlantis', 'has no group "Atlantis"'],
    ['timezone:per_country', 'needs a two-letter country code'],
  ] as [FieldRules, string][])('%j throws', (rules, message) => {
    expect(() => passes(rules, 'x')).toThrow(message);
  });
});

describe('Rule.date()', () => {
  it.each([
    ['beforeToday', 'before', 'today'],
    ['afterToday', 'after', 'today'],
    ['todayOrBefore', 'before_or_equal', 'today'],
    ['todayOrAfter', 'after_or_equal', 'today'],
    ['past', 'before', 'now'],
    ['future', 'after', 'now'],
    ['nowOrPast', 'before_or_equal', 'now'],
    ['nowOrFuture', 'after_or_equal', 'now'],
  ] as const)('%s() means %s:%s', (method, rule, bound) => {
    expect(Rule.date()[method]().toRules()).toEqual(['date', [rule, bound]]);
  });

  it('keeps commas in a format and its bounds', () => {
    const rule = Rule.date().format('M j, Y').between('Aug 1, 2019', 'Aug 9, 2019');
    const values = ['Aug 1, 2019', 'Aug 7, 2019', 'Aug 9, 2019', '2019-08-07'];
    expect(values.filter((value) => passes(rule, value))).toEqual(['Aug 7, 2019']);
  });

  it('counts a Date to the day, in the zone of the factory', () => {
    const rule = Rule.date().betweenOrEqual(now(), now());
    expect([passes(rule, '2031-01-15'), passes(rule, '2031-01-16', tokyo)]).toEqual([true, true]);
    expect(passes(rule, '2031-01-15', tokyo)).toBe(false);
  });

  it('counts a Date as far as the format writes it', () => {
    const rule = Rule.date().after(now()).format('H:i');
    expect(['23:20', '23:21'].map((value) => passes(rule, value))).toEqual([false, true]);
  });
});
