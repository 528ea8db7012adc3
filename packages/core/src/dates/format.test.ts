import { describe, expect, it } from 'vitest';
import { DateFormat } from './format.js';
import { resolveDate } from './resolve.js';
import { configuredZone } from './zone.js';

describe('DateFormat', () => {
  it.each([
    ['Y-m-d', '2020-02-29', '2100-02-29'],
    ['Y-m-d', '0000-01-01', '2020-2-09'],
    ['Y-m-d', '2019-08-07', '2019-08-0x'],
    ['Y-m-d H:i:s', '2019-08-07 16:45:09', '2019-08-07T16:45:09'],
    ['Y-m-d H:i:s', '2019-08-07 00:00:00', '2019-08-07 24:00:00'],
    ['j/n/y', '7/8/19', '07/8/19'],
    ['D, d M Y', 'Wed, 07 Aug 2019', 'Thu, 07 Aug 2019'],
    ['l jS F Y', 'Thursday 22nd August 2019', 'Thursday 22th August 2019'],
    ['jS F', '12th May', '12th may'],
    ['Y z', '2020 365', '2019 365'],
    ['z Y', undefined, '10 2019'],
    ['X-m', '+2019-08', '2019-08'],
    ['x-m', '+12019-08', '+2019-08'],
    ['x-m', '-0044-03', '+999999999-03'],
    ['H:i:s', '23:59:59', '23:59:60'],
    ['G\\hi', '9h05', '09h05'],
    ['h:i A', '12:00 AM', '13:00 PM'],
    ['ga', '4pm', '4PM'],
    ['A g', undefined, 'PM 4'],
    ['i:s.v', '45:09.001', '45:09.1'],
    ['Y-m-d H:i:s.u', '9999-12-31 23:59:59.999999', '9999-12-31 23:59:59.999'],
    ['U', '-86400', '12a'],
    ['m', '3', '13'],
    ['H:i O', '10:00 -0330', '10:00 -03:30'],
    ['H:iP', '10:00+00:00', '10:00Z'],
    ['H:ip', '10:00Z', '10:00+00:00'],
    ['H:ip', '10:00+01:00', '10:00+1:2:3:4'],
    ['H:i T', '10:00 CEST', '10:00 cest'],
    ['H:i T', '10:00 GMT+0300', '10:00 Europe/Paris'],
    ['Y-m-d H:i e', '2024-03-31 03:30 Europe/Paris', '2024-03-31 02:30 Europe/Paris'],
    ['Y年n月j日', '2019年8月7日', '2019年8月7'],
    ['Y m', '2019 08', '201908'],
    ['Y?m', '2019?08', '2019-08'],
    ['Y * m', '2019 * 08', '2019 in 08'],
    ['Y#m', undefined, '2019-08'],
    ['!Y-m|', undefined, '2019-08'],
    ['Y-m+', '2019-08+', '2019-08 and more'],
    ['c', undefined, 'c'],
    ['U', '0', '0'.repeat(201)],
  ])('%j matches %j and not %j', (pattern, good, bad) => {
    const format = new DateFormat(pattern);
    if (good !== undefined) expect(format.matches(good)).toBe(true);
    expect(format.matches(bad)).toBe(false);
  });

  it.each([
    ['Y-m-d', '2019-08-07', '2019-08-06T22:00:00.000Z'],
    ['d/m/Y', '31/4/2019', '2019-04-30T22:00:00.000Z'],
    ['H:i', '09:30', '1970-01-01T08:30:00.000Z'],
    ['U.v', '60.25', '1970-01-01T00:01:00.250Z'],
  ])('%j reads %j in Paris as %s', (pattern, text, expected) => {
    const date = new DateFormat(pattern).read(text);
    const instant = date && resolveDate(date, { timezone: 'Europe/Paris', now: () => new Date() });
    expect(instant).toBe(new Date(expected).getTime());
  });

  it.each([
    ['Y-m-d', '2024-02-29'],
    ['j.n.y G:i', '3.11.26 9:05'],
    ['jnY', '11122026'],
    ['m-d', '02-28'],
    ['Y-m-d\\TH:i:s.vP', '2026-04-03T14:30:00.120+00:00'],
    ['H:i:s.u p', '14:30:00.120001 -01:00'],
    ['H:ip', '23:59Z'],
  ])('gives the same answers for %j on its fast path, near %j', (pattern, sample) => {
    const format = new DateFormat(pattern);
    // A weekday takes a format off the fast path.
    const slow = new DateFormat(`D ${pattern}`);
    const texts = [...sample].flatMap((_, index) =>
      ['', ...'01239-+:Z '].flatMap((sign) =>
        [0, 1].map((cut) => sample.slice(0, index) + sign + sample.slice(index + cut)),
      ),
    );
    const clock = { timezone: 'UTC', now: () => new Date() };
    expect(format.scanner.scan(sample).isMatch).toBe(true);
    for (const text of texts.filter((each) => format.scanner.scan(each).isMatch)) {
      expect(
        'Mon Tue Wed Thu Fri Sat Sun'.split(' ').some((day) => slow.matches(`${day} ${text}`)),
        text,
      ).toBe(true);
      const date = format.read(text);
      expect(format.scanner.scan(text).instantIn('UTC'), text).toBe(date && resolveDate(date, clock));
    }
  });

  it('writes a Date as the clocks of a zone show it', () => {
    const text = new DateFormat('D j M Y H:i:s.v P').write(
      new Date('2019-08-07T23:30:00.042Z'),
      configuredZone('Asia/Kolkata'),
    );
    expect(text).toBe('Thu 8 Aug 2019 05:00:00.042 +05:30');
  });
});
