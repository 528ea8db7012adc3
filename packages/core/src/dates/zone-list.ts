import { ZONE_ALIASES } from './zone-aliases.js';

/** Zones that IANA has renamed, by the old name that `Intl` may still give. */
const RENAMED: ReadonlyMap<string, string> = new Map([
  ['Africa/Asmera', 'Africa/Asmara'],
  ['America/Buenos_Aires', 'America/Argentina/Buenos_Aires'],
  ['America/Catamarca', 'America/Argentina/Catamarca'],
  ['America/Coral_Harbour', 'America/Atikokan'],
  ['America/Cordoba', 'America/Argentina/Cordoba'],
  ['America/Godthab', 'America/Nuuk'],
  ['America/Indianapolis', 'America/Indiana/Indianapolis'],
  ['America/Jujuy', 'America/Argentina/Jujuy'],
  ['America/Louisville', 'America/Kentucky/Louisville'],
  ['America/Mendoza', 'America/Argentina/Mendoza'],
  ['Asia/Calcutta', 'Asia/Kolkata'],
  ['Asia/Katmandu', 'Asia/Kathmandu'],
  ['Asia/Rangoon', 'Asia/Yangon'],
  ['Asia/Saigon', 'Asia/Ho_Chi_Minh'],
  ['Atlantic/Faeroe', 'Atlantic/Faroe'],
  ['Europe/Kiev', 'Europe/Kyiv'],
  ['Pacific/Enderbury', 'Pacific/Kanton'],
  ['Pacific/Ponape', 'Pacific/Pohnpei'],
  ['Pacific/Truk', 'Pacific/Chuuk'],
]);

/** Zones that are newer than some supported runtimes, by country. */
const RECENT: Readonly<Record<string, readonly string[]>> = { CL: ['America/Coyhaique'] };

/** Runtimes have one of these, or neither. */
interface LocaleZones {
  readonly timeZones?: readonly string[];
  getTimeZones?(): readonly string[];
}

let byLowerCase: ReadonlyMap<string, string> | undefined;

/** `UTC` and the current IANA name of each place. They come from `Intl`, so that browsers need not download them. */
export function currentZones(): string[] {
  return ['UTC', ...toCurrent([...Intl.supportedValuesOf('timeZone'), ...Object.values(RECENT).flat()])];
}

/** The other names that `Intl` gives for a device's zone: old ones, and offsets from `Etc/GMT-14` to `Etc/GMT+12`. */
export function intlAliases(): string[] {
  return [...RENAMED.keys(), ...aliases().filter((name) => /^Etc\/GMT[+-][1-9]/.test(name))];
}

/** Every IANA name, current or not. */
export function allZones(): string[] {
  return [...currentZones(), ...aliases()];
}

/** The current zones of a country, or `undefined` where the runtime cannot tell them. */
export function zonesOfCountry(code: string): string[] | undefined {
  const locale: Intl.Locale & LocaleZones = new Intl.Locale('und', { region: code });
  // `Intl` reads a retired code, such as `SU`, as its successor.
  if (locale.region !== code) return [];
  const names = locale.getTimeZones?.() ?? locale.timeZones;
  return names && toCurrent([...names, ...(RECENT[code] ?? [])]);
}

/** The IANA spelling of a name that is given in any case, if it is one. */
export function spellZone(name: string): string | undefined {
  byLowerCase ??= new Map(allZones().map((each) => [each.toLowerCase(), each]));
  return byLowerCase.get(name.toLowerCase());
}

function toCurrent(names: readonly string[]): string[] {
  const retired = new Set(aliases());
  return names.map((name) => RENAMED.get(name) ?? name).filter((name) => !retired.has(name));
}

function aliases(): string[] {
  return Object.entries(ZONE_ALIASES).flatMap(([area, places]) => places.split(/\s/).map((place) => area + place));
}
