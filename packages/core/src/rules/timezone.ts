import { allZones, currentZones, intlAliases, zonesOfCountry } from '../dates/zone-list.js';
import { BoundedCache } from '../values/bounded-cache.js';
import { warnOnce } from '../values/warn-once.js';
import { warnAbout } from './date-comparisons.js';
import type { RuleDefinition } from './definition.js';
import type { RuleParameters } from './parameters.js';

const AREAS = 'africa america antarctica arctic asia atlantic australia europe indian pacific utc'.split(' ');
const GROUPS = ['all', 'all_with_bc', 'per_country', ...AREAS];

const namesByGroup = new BoundedCache<string, ReadonlySet<unknown>>(32);

/** `timezone`: an IANA name, from one of the groups of PHP's `DateTimeZone::listIdentifiers()`. */
export const timezoneRule: RuleDefinition = {
  name: 'timezone',
  build(parameters, field) {
    const group = groupOf(parameters);
    if (parameters.texts.slice(/^[A-Z]{2}$/.test(group) ? 2 : 1).some((extra) => extra !== '')) {
      const problem = 'reads only its first area or country. For several, use Rule.anyOf().';
      warnAbout(`timezone:${parameters.texts.join(',')}`, field, problem);
    }
    const names = namesByGroup.remember(group, () => new Set(namesIn(group)));
    return { check: (value) => names.has(value) };
  },
};

/** A group's name in lower case, a country's code in upper case, or nothing. */
function groupOf({ texts }: RuleParameters): string {
  const group = texts[0]?.trim().toLowerCase() ?? '';
  if (group !== '' && !GROUPS.includes(group))
    throw new Error(`has no group "${texts[0]}"; it takes ${GROUPS.join(', ')}`);
  if (group !== 'per_country') return group;
  const country = texts[1]?.trim().toUpperCase() ?? '';
  if (/^[A-Z]{2}$/.test(country)) return country;
  throw new Error('needs a two-letter country code after per_country, such as timezone:per_country,US');
}

function namesIn(group: string): readonly string[] {
  // Without a group, whatever a browser reports as its zone passes.
  if (group === '') return [...currentZones(), ...intlAliases()];
  if (group === 'all') return currentZones();
  if (group === 'all_with_bc') return allZones();
  if (AREAS.includes(group)) return currentZones().filter((name) => name.split('/')[0]?.toLowerCase() === group);
  const names = zonesOfCountry(group);
  if (names) return names;
  warnOnce(
    `This runtime does not know the zones of ${group}, so timezone:per_country passes any zone. List them with "in".`,
  );
  return currentZones();
}
