import { afterEach, describe, expect, it, vi } from 'vitest';
import { parseDate } from './parse.js';
import { resolveDate } from './resolve.js';
import { configuredZone } from './zone.js';

const WEDNESDAY = '2031-01-15T10:20:30Z';

function read(text: string, timezone = 'UTC', now = WEDNESDAY): string | undefined {
  const date = parseDate(text);
  const instant = date && resolveDate(date, { timezone, now: () => new Date(now) });
  return instant === undefined ? undefined : new Date(instant).toISOString().replace(/(:00)?\.000Z$|Z$/, '');
}

describe('absolute dates', () => {
  it.each([
    '2019-08-07',
    '2019-8-7',
    '+2019-08-07',
    '2019/08/07',
    '2019/08/07/',
    '20190807',
    '07-08-2019',
    '7.8.2019',
    '7 August 2019',
    '7th aug 19',
    '07-Aug-2019',
    '7 VIII 2019',
    'Aug. 7th, 2019',
    'Aug-07-2019',
    '2019-Aug-07',
    'Wednesday, August 7, 2019',
    '2019-219',
    '2019-W32-3',
    '  2019-08-07\n',
  ])('reads %j as 7 August 2019', (text) => {
    expect(read(text)).toBe('2019-08-07T00:00');
  });

  it.each([
    ['2019-08', '2019-08-01T00:00'],
    ['Sept 2019', '2019-09-01T00:00'],
    ['2019 September', '2019-09-01T00:00'],
    ['2021-W01', '2021-01-04T00:00'],
    ['2020W01', '2019-12-30T00:00'],
    ['1/22/69', '2069-01-22T00:00'],
    ['1/22/70', '1970-01-22T00:00'],
    ['0042-01-02', '0042-01-02T00:00'],
    ['2019-02-30', '2019-03-02T00:00'],
    ['2019-08-07 24:00', '2019-08-08T00:00'],
    ['2019-08-07T16:45', '2019-08-07T16:45'],
    ['2019-08-07T16:45:09.25Z', '2019-08-07T16:45:09.250'],
    ['2019-08-07T16:45:09.123456789Z', '2019-08-07T16:45:09.123'],
    ['2019-08-07T16:45:09+05:30', '2019-08-07T11:15:09'],
    ['2019-08-07T16:45-03:00', '2019-08-07T19:45'],
    ['2019-08-07 16:45 -530', '2019-08-07T22:15'],
    ['2019-08-07 16:45 +2', '2019-08-07T14:45'],
    ['2019-08-07 16:45 pdt', '2019-08-07T23:45'],
    ['2019-08-07 16:45 Asia/Kathmandu', '2019-08-07T11:00'],
    ['2019-08-07 12am', '2019-08-07T00:00'],
    ['2019-08-07 12:05 p.m.', '2019-08-07T12:05'],
    ['8/17/2019, 4:45:09\u202fPM', '2019-08-17T16:45:09'],
    ['20190807T164509Z', '2019-08-07T16:45:09'],
    ['2019:08:07 16:45:09', '2019-08-07T16:45:09'],
    ['07/Aug/2019:16:45:09 -0700', '2019-08-07T23:45:09'],
    ['Wed Aug 7 16:45:09 2019', '2019-08-07T16:45:09'],
    ['Wed Aug 7 16:45:09 1999', '1999-08-11T16:45:09'],
    ['Wed Aug 07 2019 16:45:09 GMT+0200 (CEST)', '2019-08-07T14:45:09'],
    ['@86400.5', '1970-01-02T00:00:00.500'],
    ['@-60', '1969-12-31T23:59'],
  ])('reads %j as %s', (text, instant) => {
    expect(read(text)).toBe(instant);
  });

  it.each([
    '',
    'soon',
    'a',
    'UTC',
    'ago',
    '13/13/2019',
    '2019-13-01',
    '7 x 2019',
    '2019-08-07 25:00',
    '2019-08-07 2019-08-08',
    '10:00 11:00',
    '2019-08-07 Europe/Atlantis',
    '2019-08-07 UTC UTC UTC',
    'UTC @60',
    '٢٠١٩-٠٨-٠٧',
    `2019-08-07${' '.repeat(200)}`,
  ])('finds no date in %j', (text) => {
    expect(read(text)).toBeUndefined();
  });
});

describe('relative dates, on Wednesday 15 January 2031', () => {
  it.each([
    ['now', '2031-01-15T10:20:30'],
    ['today', '2031-01-15T00:00'],
    ['Tomorrow noon', '2031-01-16T12:00'],
    ['yesterday 1430', '2031-01-14T14:30'],
    ['18:00', '2031-01-15T18:00'],
    ['March', '2031-03-15T00:00'],
    ['March 5 4:30pm', '2031-03-05T16:30'],
    ['-21 years', '2010-01-15T10:20:30'],
    ['+1 week 2 days 3 hours', '2031-01-24T13:20:30'],
    ['1 month 10 min ago', '2030-12-15T10:10:30'],
    ['--1 fortnight', '2031-01-29T10:20:30'],
    ['2031-01-31 +1 month', '2031-03-03T00:00'],
    ['next year', '2032-01-15T10:20:30'],
    ['wednesday', '2031-01-15T00:00'],
    ['this wednesday', '2031-01-15T00:00'],
    ['next wednesday', '2031-01-22T00:00'],
    ['last wednesday', '2031-01-08T00:00'],
    ['last fri', '2031-01-10T00:00'],
    ['sunday 2 weeks ago', '2030-12-29T00:00'],
    ['monday 1 week ago', '2030-12-30T00:00'],
    ['friday 3 days ago', '2031-01-07T00:00'],
    ['2 weeks ago friday', '2031-01-03T00:00'],
    ['next week', '2031-01-20T10:20:30'],
    ['sunday this week', '2031-01-19T00:00'],
    ['last week tuesday', '2031-01-07T00:00'],
    ['+3 weekdays', '2031-01-20T10:20:30'],
    ['8 weekdays ago', '2031-01-03T10:20:30'],
    ['2031-01-18 +1 weekday', '2031-01-20T00:00'],
    ['2031-01-19 -1 weekday', '2031-01-17T00:00'],
    ['first day of next month', '2031-02-01T10:20:30'],
    ['last day of february 2032', '2032-02-29T00:00'],
    ['2031-01-31 last day of next month', '2031-02-28T00:00'],
    ['first monday of 2024-04', '2024-04-01T00:00'],
    ['third friday of next month', '2031-02-21T00:00'],
    ['last friday of this month', '2031-01-31T00:00'],
  ])('reads %j as %s', (text, instant) => {
    expect(read(text)).toBe(instant);
  });

  it('gives no instant beyond the reach of a Date', () => {
    const clock = { timezone: 'Europe/Paris', now: () => new Date(WEDNESDAY) };
    const date = parseDate('+999999999 years');
    expect(date && resolveDate(date, clock)).toBeNaN();
  });
});

describe('time zones', () => {
  afterEach(() => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });

  it.each([
    ['winter time', '2024-01-10 12:00', 'America/New_York', '2024-01-10T17:00'],
    ['summer time', '2024-07-10 12:00', 'America/New_York', '2024-07-10T16:00'],
    ['the last minute before a change', '2024-03-10 01:59', 'America/New_York', '2024-03-10T06:59'],
    ['a skipped time in the west', '2024-03-10 02:30', 'America/New_York', '2024-03-10T07:30'],
    ['a skipped time in the east', '2024-03-31 02:30', 'Europe/Paris', '2024-03-31T01:30'],
    ['a repeated time in the west', '2024-11-03 01:30', 'America/New_York', '2024-11-03T05:30'],
    ['a repeated time in the east', '2024-10-27 02:30', 'Europe/Paris', '2024-10-27T01:30'],
    ['a day of 23 hours', '2024-03-30 12:00 +1 day', 'Europe/Paris', '2024-03-31T10:00'],
    ['local mean time', '1850-01-01', 'Europe/Paris', '1849-12-31T23:50:39'],
    ['a zone in the text', '2024-07-10T12:00Z', 'Europe/Paris', '2024-07-10T12:00'],
    ['a day that has not begun in UTC', 'today', 'Pacific/Kiritimati', '2031-01-15T10:00'],
    ['today in another zone', 'today Pacific/Kiritimati', 'UTC', '2031-01-15T10:00'],
  ])('handles %s', (_name, text, timezone, instant) => {
    expect(read(text, timezone)).toBe(instant);
  });

  it.each(['2024-11-03T05:30', '2024-11-03T06:30'])('knows that now is %s in the hour that clocks repeat', (now) => {
    expect(read('now', 'America/New_York', `${now}Z`)).toBe(now);
  });

  it('finds the offset around a change, in whatever order it is asked', () => {
    const change = Date.parse('2025-03-30T01:00Z');
    const zone = configuredZone('Europe/Madrid');
    const steps = [-9e7, 5e6, -1, 7e7, 0, -5e6, 1, -1, 0];
    expect(steps.map((step) => zone.offsetAt(change + step) / 3_600_000)).toEqual(
      steps.map((step) => (step < 0 ? 1 : 2)),
    );
  });

  it('loads each zone once, however many are named', () => {
    const readAll = () => Intl.supportedValuesOf('timeZone').map((name) => read(`2022-05-05 12:00 ${name}`));
    readAll();
    const load = vi.spyOn(Intl, 'DateTimeFormat');
    expect(readAll()).not.toContain(undefined);
    expect(load).not.toHaveBeenCalled();
  });

  it('ignores the zone of the process', () => {
    vi.stubEnv('TZ', 'Asia/Tokyo');
    expect([read('7 August 2019'), read('today')]).toEqual(['2019-08-07T00:00', '2031-01-15T00:00']);
  });

  it('needs no Intl for UTC, and asks it once about a day elsewhere', () => {
    const format = vi.spyOn(Intl.DateTimeFormat.prototype, 'format', 'get');
    read('next monday');
    expect(format).not.toHaveBeenCalled();

    read('2024-05-05 12:00', 'Europe/Lisbon');
    expect(format).toHaveBeenCalled();
    format.mockClear();
    read('2024-05-05 13:00', 'Europe/Lisbon');
    expect(format).not.toHaveBeenCalled();
  });

  it('says what is wrong with an unknown timezone option', () => {
    expect(() => read('today', 'Paris')).toThrow('The timezone option "Paris" names no time zone');
  });
});
