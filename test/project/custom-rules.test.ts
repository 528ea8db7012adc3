import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const read = (file) => readFileSync(new URL(`../../${file}`, import.meta.url), 'utf8');
const source = read('packages/core/src/rules/definition.ts');
const declarations = [...source.matchAll(/^export interface (\w+) \{\n(.*?)^\}/gms)];

it.each(declarations.map(([, name, body]) => [name, body]))('the manual has every member of %s', (name, body) => {
  const sections = read('docs/custom-rules.md').split(/^#+ /m);
  const section = sections.find((text) => text.startsWith(`\`${name === 'EasyRange' ? 'BuiltRule' : name}\``));
  const members = [...body.matchAll(/^ {2}(?:readonly )?(\w+)[?(:<]/gm)].map(([, member]) => member);
  expect(members).not.toEqual([]);
  expect(members.filter((member) => !new RegExp(`\`${member}[\`(]`).test(section))).toEqual([]);
  expect(read('packages/core/src/index.ts')).toMatch(new RegExp(`\\b${name}\\b`));
});
