// Rewrites core's list of time zone aliases from a compiled copy of the IANA database.
// Usage: node scripts/update-zone-names.mjs ZONEINFO_FOLDER
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = process.argv[2];
if (!folder) throw new Error('Name the folder that holds zone.tab and tzdata.zi.');
const rowsOf = (file) =>
  readFileSync(join(folder, file), 'utf8')
    .split('\n')
    .map((line) => line.split(/\s+/));

const source = rowsOf('tzdata.zi');
const current = new Set(rowsOf('zone.tab').flatMap(([code, , name]) => (/^\w\w$/.test(code) ? [name] : [])));
const names = source
  .flatMap(([kind, first, second]) => ({ Z: [first], L: [second] })[kind] ?? [])
  .filter((name) => !current.has(name))
  .sort();

const areas = new Map();
for (const name of names) {
  const area = name.slice(0, name.indexOf('/') + 1);
  areas.set(area, [...(areas.get(area) ?? []), name.slice(area.length)]);
}
const wrap = (places) => places.join(' ').replace(/(?=.{101})(.{1,100}) /g, '$1\n');
const entries = [...areas].map(([area, places]) => `  '${area}': \`${wrap(places)}\`,`);

writeFileSync(
  new URL('../packages/core/src/dates/zone-aliases.ts', import.meta.url),
  `// Made by scripts/update-zone-names.mjs from the IANA time zone database ${source[0][2]}, which is in the public domain.

/** The zone names that are not the current name of a place, under their prefixes. */
export const ZONE_ALIASES: Readonly<Record<string, string>> = {
${entries.join('\n')}
};
`,
);
