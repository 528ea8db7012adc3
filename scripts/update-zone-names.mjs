// Rewrites core's list of time zone names from a compiled copy of the IANA database.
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
const countries = new Map(rowsOf('zone.tab').flatMap(([code, , name]) => (/^\w\w$/.test(code) ? [[name, code]] : [])));
const names = source.flatMap(([kind, first, second]) => ({ Z: [first], L: [second] })[kind] ?? []).sort();

const areas = new Map();
for (const name of names) {
  const area = name.slice(0, name.indexOf('/') + 1);
  const place = name.slice(area.length) + (countries.has(name) ? `:${countries.get(name)}` : '');
  areas.set(area, [...(areas.get(area) ?? []), place]);
}
const wrap = (places) => places.join(' ').replace(/(?=.{101})(.{1,100}) /g, '$1\n');
const entries = [...areas].map(([area, places]) => `  '${area}': \`${wrap(places)}\`,`);

writeFileSync(
  new URL('../packages/core/src/dates/zone-names.ts', import.meta.url),
  `// Made by scripts/update-zone-names.mjs from the IANA time zone database ${source[0][2]}, which is in the public domain.

/** Every zone name under its prefix. A current zone has its country after a colon; the rest are aliases. */
export const ZONE_NAMES: Readonly<Record<string, string>> = {
${entries.join('\n')}
};
`,
);
