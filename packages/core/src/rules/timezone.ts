import { allZones, currentZones, intlAliases, zonesOfCountry } from '../dates/zone-list.js';
import { BoundedCache } from '../values/bounded-cache.js';
import type { RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';
import type { RuleParameters } from './parameters.js';

const AREAS = 'africa america antarctica arctic asia atlantic australia europe indian pacific utc'.split(' ');
const GROUPS = ['all', 'all_with_bc', ...AREAS];

const namesByGroup = new BoundedCache<string, ReadonlySet<unknown>>(32);

/** `timezone`: an IANA name, from some of the groups of PHP's `DateTimeZone::listIdentifiers()`. */
export const timezoneRule: RuleDefinition = namedRule('timezone', (parameters) => {
  const sets = groupsOf(parameters).map((group) => namesByGroup.remember(group, () => new Set(namesIn(group))));
  return { check: (value) => sets.some((names) => names.has(value)) };
});

/** The names of groups in lower case, or the codes of countries in upper case. The default group has no name. */
function groupsOf({ texts }: RuleParameters): string[] {
  const given = texts.map((text) => text.trim()).filter((text) => text !== '');
  if (given[0]?.toLowerCase() === 'per_country') {
    const countries = given.slice(1).map((text) => text.toUpperCase());
    if (countries.length > 0 && countries.every((country) => /^[A-Z]{2}$/.test(country))) return countries;
    throw new Error('needs a two-letter country code after per_country, such as timezone:per_country,US');
  }
  const unknown = given.find((text) => !GROUPS.includes(text.toLowerCase()));
  if (unknown) throw new Error(`has no group "${unknown}"; it takes ${GROUPS.join(', ')}, or per_country first`);
  return given.length > 0 ? given.map((text) => text.toLowerCase()) : [''];
}

function namesIn(group: string): readonly string[] {
  // Without a group, whatever a browser reports as its zone passes.
  if (group === '') return [...currentZones(), ...intlAliases()];
  if (group === 'all') return currentZones();
  if (group === 'all_with_bc') return allZones();
  if (AREAS.includes(group)) return currentZones().filter((name) => name.split('/')[0]?.toLowerCase() === group);
  const names = zonesOfCountry(group);
  if (names) return names;
  throw new Error(`needs the zones of ${group}, which this runtime does not know. List them with "in"`);
}
