import { type ListedZone, listedZones } from '../dates/zone-list.js';
import { BoundedCache } from '../values/bounded-cache.js';
import type { RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';

const AREAS = 'africa america antarctica arctic asia atlantic australia europe indian pacific utc'.split(' ');
const GROUPS = ['all', 'all_with_bc', 'per_country', ...AREAS];

const namesByGroup = new BoundedCache<string, ReadonlySet<unknown>>(32);

/** `timezone`: an IANA name, from one of the groups of PHP's `DateTimeZone::listIdentifiers()`. */
export const timezoneRule: RuleDefinition = {
  name: 'timezone',
  build(parameters) {
    const names = namesByGroup.remember(groupOf(parameters), namesIn);
    return { check: (value) => names.has(value) };
  },
};

/** A group's name in lower case, or a country's code in upper case. */
function groupOf({ texts }: RuleParameters): string {
  const group = texts[0]?.trim().toLowerCase() || 'all';
  if (!GROUPS.includes(group)) throw new Error(`has no group "${texts[0]}"; it takes ${GROUPS.join(', ')}`);
  if (group !== 'per_country') return group;
  const country = texts[1]?.trim().toUpperCase() ?? '';
  if (/^[A-Z]{2}$/.test(country)) return country;
  throw new Error('needs a two-letter country code after per_country, such as timezone:per_country,US');
}

function namesIn(group: string): ReadonlySet<string> {
  return new Set([...listedZones().values()].filter((zone) => belongsTo(zone, group)).map((zone) => zone.name));
}

function belongsTo({ name, country }: ListedZone, group: string): boolean {
  if (group === 'all_with_bc') return true;
  const isCurrent = country !== undefined || name === 'UTC';
  return isCurrent && (group === 'all' || group === country || group === name.split('/')[0]?.toLowerCase());
}
