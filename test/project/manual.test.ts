import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInRules } from '../../packages/core/src/rules/built-in.js';

const root = join(import.meta.dirname, '../..');
const read = (page) => readFileSync(join(root, page), 'utf8');
const topics = readdirSync(join(root, 'docs')).flatMap((file) => (file.endsWith('.md') ? `docs/${file}` : []));
const pages = ['README.md', ...['core', 'express', 'koa'].map((name) => `packages/${name}/README.md`), ...topics];

test('the rule reference names every rule', () => {
  const named = new Set([...read('docs/rules.md').matchAll(/`([a-z_.\d]+)[`:]/g)].map(([, name]) => name));
  const names = builtInRules.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  expect(names.filter((name) => !named.has(name))).toEqual([]);
});

test('the README leads to every page', () => {
  expect(topics.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test.each(pages)('the links in %s lead somewhere', (page) => {
  const anchorsOf = (text) =>
    [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = read(page).replace(/```[\s\S]*?```|`[^`]*`/g, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsOf(read(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('every TypeScript sample compiles', { timeout: 180_000 }, () => {
  const folder = join(import.meta.dirname, '.samples');
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const samples = pages.flatMap((page) =>
    [...read(page).matchAll(/^```ts\n([\s\S]*?)^```/gm)].map(([, code], index) => [
      `${page.replaceAll('/', '_')}.${index + 1}.ts`,
      code,
    ]),
  );
  // In this checkout, the root package's entry points go by the names of the three packages.
  const fromSource = (code) => code.replace(/from 'formrequest\//g, "from '@formrequest/");
  for (const [name, code] of samples) writeFileSync(join(folder, name), `${fromSource(code)}\nexport {};\n`);
  const compilerOptions = {
    target: 'es2023',
    module: 'nodenext',
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: ['node'],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

  const { stdout, status } = spawnSync(join(root, 'node_modules/.bin/tsc'), ['-p', folder], { encoding: 'utf8' });
  expect(samples.length).toBeGreaterThan(20);
  expect(stdout).toBe('');
  expect(status).toBe(0);
  rmSync(folder, { recursive: true });
});
