import { BoundedCache } from '../values/bounded-cache.js';
import { unlessThrown } from '../values/unless-thrown.js';
import { DAY, HOUR, MAX_TIME, MINUTE, SECOND } from './calendar.js';

/** No zone changes its offset twice within this time. */
const PERIOD = 6 * DAY;

/** More than there are periods, so that a zone's number and a period's make one key. */
const PERIODS_PER_ZONE = 2 ** 26;

/** What is known of a zone in one period: its offset is `first` up to `firstUntil`, and `last` from `lastFrom`. */
interface Period {
  readonly first: number;
  readonly last: number;
  firstUntil: number;
  lastFrom: number;
}

/** One cache for all zones, so that its size does not depend on how many of them the input names. */
const periods = new BoundedCache<number, Period>(8192);
let zoneCount = 0;

/** The offsets of an IANA zone by instant, or `undefined` where the runtime lacks it. Call it once for a zone. */
export function loadOffsets(name: string): ((instant: number) => number) | undefined {
  // Without a field of its own choice, the format would write the whole date.
  const options = { timeZone: name, timeZoneName: 'longOffset', second: 'numeric' } as const;
  const format = unlessThrown('RangeError', () => new Intl.DateTimeFormat('en-US', options));
  if (!format) return undefined;
  const baseKey = zoneCount++ * PERIODS_PER_ZONE;
  const lookUp = (instant: number): number =>
    readOffset(format.format(Math.max(-MAX_TIME, Math.min(instant, MAX_TIME)))) ?? 0;

  const loadPeriod = (key: number): Period => {
    const start = (key - baseKey) * PERIOD;
    return { first: lookUp(start), last: lookUp(start + PERIOD), firstUntil: start, lastFrom: start + PERIOD };
  };

  let latestKey = Number.NaN;
  let period: Period;

  // `Intl` is slow, so it is asked about an exact instant only near a change, and each answer narrows that down.
  return (instant) => {
    if (!(Math.abs(instant) <= MAX_TIME)) return Number.NaN;
    const key = baseKey + Math.floor(instant / PERIOD);
    if (key !== latestKey) period = periods.remember(key, loadPeriod);
    latestKey = key;
    if (period.first === period.last || instant <= period.firstUntil) return period.first;
    if (instant >= period.lastFrom) return period.last;
    const offset = lookUp(instant);
    if (offset === period.first) period.firstUntil = instant;
    else period.lastFrom = instant;
    return offset;
  };
}

/** The offset at the end of a text such as `GMT-03:30`, `+0530` or `+2`. */
export function readOffset(text: string): number | undefined {
  const match = /([+-])(\d\d?)(?::(\d\d?)(?::(\d\d))?|(\d\d)(\d\d)?)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = match[5] ?? 0, seconds = match[6] ?? 0] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '-' ? -size : size;
}
