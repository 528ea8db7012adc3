import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Writes the licence of each package that has code in some chunks. */
export function writeLicenses(dist, chunks) {
  const folders = new Set(chunks.flatMap(({ moduleIds }) => moduleIds.flatMap((id) => id.match(PACKAGE_FOLDER) ?? [])));
  if (folders.size === 0) return;
  const sections = [...folders].map(noticeOf).sort();
  writeFileSync(`${dist}/THIRD-PARTY-LICENSES.md`, ['# Licences of bundled packages\n', ...sections].join('\n'));
}

function noticeOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file. Leave it external, or use another package.`);
  return `## ${name} ${version}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}
