import { ZONE_NAMES } from './zone-names.js';

/** A name in the IANA database. Only a current zone has a country; an alias has none. */
export interface ListedZone {
  readonly name: string;
  readonly country: string | undefined;
}

let listed: ReadonlyMap<string, ListedZone> | undefined;

/**
 * Every IANA name, under its lower-case spelling. `Intl` cannot supply them: it gives retired names
 * such as `Asia/Calcutta`, and its list differs between runtimes.
 */
export function listedZones(): ReadonlyMap<string, ListedZone> {
  listed ??= new Map(
    Object.entries(ZONE_NAMES).flatMap(([prefix, places]) =>
      places.split(/\s/).map((entry) => {
        const [place, country] = entry.split(':');
        const name = prefix + place;
        return [name.toLowerCase(), { name, country }] as const;
      }),
    ),
  );
  return listed;
}
