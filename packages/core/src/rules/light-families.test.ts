import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, it } from 'vitest';

const FAMILIES =
  'acceptance arrays boolean choices comparisons email formats numbers password presence regexps siblings sizes strings';
const BUILDERS = 'date email enum numeric password string';

/** All that some modules of this folder load, as paths from `src`. */
function loadedBy(names: readonly string[]): string[] {
  const files = new Set(names.map((name) => join(import.meta.dirname, `${name}.ts`)));
  for (const file of files) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/^import (?!type )[^']*'(\.[^']+)\.js';$/gm))
      files.add(join(dirname(file), `${path}.ts`));
  }
  return [...files].map((file) => relative(join(import.meta.dirname, '..'), file).replaceAll('\\', '/'));
}

it('keeps heavy code out of the everyday families and their builders', () => {
  const loaded = loadedBy([...FAMILIES.split(' '), ...BUILDERS.split(' ').map((name) => `builders/${name}`)]);
  expect(loaded).toContain('values/text.ts');
  expect(loaded.filter((file) => /^(?:dates|files|services|database)\/|translator/.test(file))).toEqual([]);
});
