import { detachedText } from '../values/text.js';
import { DAY, HOUR, MINUTE, SECOND } from './calendar.js';
import { loadOffsets } from './region.js';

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

/** The greatest offset that a date may have. Real zones stay hours below it. */
export const MAX_OFFSET: number = 18 * HOUR;

/** Loading a zone is slow. A request may name one in any spelling, so only so many are kept. */
const MAX_REGIONS = 2000;
const regions = new Map<string, Zone | undefined>([['UTC', UTC]]);

/** A zone whose offset never changes. */
export function fixedZone(offset: number, name: string = writeOffset(offset)): Zone {
  return { name, isRegion: false, offsetAt: () => offset };
}

/** The zone of an IANA name, if the runtime has rules for it. */
export function regionZone(given: string): Zone | undefined {
  const known = regions.get(given);
  if (known || regions.has(given)) return known;
  const name = detachedText(given);
  const offsetAt = loadOffsets(name);
  const zone = offsetAt && { name, isRegion: true, offsetAt };
  if (regions.size < MAX_REGIONS && name.length <= 64) regions.set(name, zone);
  return zone;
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

/** Offsets of days on which the clocks do not change. Each day has one slot, which it takes from any other. */
const SLOTS = 4096;
const slotZones: string[] = new Array(SLOTS).fill('');
const slotDays = new Int32Array(SLOTS);
const slotOffsets = new Int32Array(SLOTS);

/** The offset that `instantAt` gives a time on a day, in the zone of the factory's `timezone` option. */
export function localOffset(days: number, time: number, timezone: string): number {
  const slot = days & (SLOTS - 1);
  if (slotDays[slot] === days && slotZones[slot] === timezone) return slotOffsets[slot] as number;
  const zone = configuredZone(timezone);
  const offset = zone.offsetAt((days - 1) * DAY);
  if (offset !== zone.offsetAt((days + 2) * DAY)) {
    const clock = days * DAY + Math.floor(time);
    return clock - instantAt(clock, zone);
  }
  slotZones[slot] = zone.name;
  slotDays[slot] = days;
  slotOffsets[slot] = offset;
  return offset;
}

/** An offset as `+02:00`, with seconds only where it has some. */
export function writeOffset(offset: number): string {
  const size = Math.abs(offset);
  const parts = [size / HOUR, (size % HOUR) / MINUTE, ...(size % MINUTE ? [(size % MINUTE) / SECOND] : [])];
  return (offset < 0 ? '-' : '+') + parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
}
