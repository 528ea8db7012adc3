import { BoundedCache } from '../values/bounded-cache.js';
import { DAY, HOUR, MAX_TIME, MINUTE, SECOND } from './calendar.js';

/** A time zone. Instants and offsets are in milliseconds. */
export interface Zone {
  /** An IANA name, an abbreviation or an offset such as `+02:00`. */
  readonly name: string;
  /** Whether it is a region's zone, whose offset can change. */
  readonly isRegion: boolean;
  /** How far its clocks are ahead of UTC at an instant. */
  offsetAt(instant: number): number;
}

/** Coordinated Universal Time. */
export const UTC: Zone = fixedZone(0, 'UTC');

const regions = new BoundedCache<string, Zone | false>(64);

/** A zone whose offset never changes. */
export function fixedZone(offset: number, name: string = writeOffset(offset)): Zone {
  return { name, isRegion: false, offsetAt: () => offset };
}

/** The zone of an IANA name, if the runtime has rules for it. */
export function regionZone(name: string): Zone | undefined {
  return name === 'UTC' ? UTC : regions.remember(name, loadRegion) || undefined;
}

/** The zone that the factory's `timezone` option names. */
export function configuredZone(name: string): Zone {
  const zone = regionZone(name);
  if (zone) return zone;
  throw new Error(`The timezone option "${name}" names no time zone. Give an IANA name, such as "Europe/Paris".`);
}

/** The instant at which a zone's clocks show a time. A time that they skip lies as far after the jump, as in PHP. */
export function instantAt(clock: number, zone: Zone): number {
  const guess = zone.offsetAt(clock);
  const offset = zone.offsetAt(clock - guess);
  const exists = offset === guess || zone.offsetAt(clock - offset) === offset;
  return clock - (exists ? offset : Math.min(guess, offset));
}

/** An offset as `+02:00`, with seconds only where it has some. */
export function writeOffset(offset: number): string {
  const size = Math.abs(offset);
  const parts = [size / HOUR, (size % HOUR) / MINUTE, ...(size % MINUTE ? [(size % MINUTE) / SECOND] : [])];
  return (offset < 0 ? '-' : '+') + parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}

/** The offset at the end of a text such as `GMT-03:30`, `+0530` or `+2`. */
export function readOffset(text: string): number | undefined {
  const match = /([+-])(\d\d?)(?::(\d\d?)(?::(\d\d))?|(\d\d)(\d\d)?)?$/.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = match[5] ?? 0, seconds = match[6] ?? 0] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '-' ? -size : size;
}

function loadRegion(name: string): Zone | false {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  } catch {
    return false;
  }
  const lookUp = (instant: number): number =>
    Math.abs(instant) <= MAX_TIME ? (readOffset(format.format(instant)) ?? 0) : Number.NaN;
  const lookUpDay = (day: number): number => lookUp(day * DAY);
  const days = new BoundedCache<number, number>(1024);

  // `Intl` is slow, so it is asked about an exact instant only on a day when the clocks change.
  const offsetAt = (instant: number): number => {
    const day = Math.floor(instant / DAY);
    const offset = days.remember(day, lookUpDay);
    return offset === days.remember(day + 1, lookUpDay) ? offset : lookUp(instant);
  };
  return { name, isRegion: true, offsetAt };
}
