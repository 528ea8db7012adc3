import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { BuiltProject, COMPILERS } from '../types/built-project.js';

const BIN = 'node_modules/@formrequest/core/dist/cli/bin.js';
const RULES = "rules() { return { title: ['required', Rule.string().max(5)] }; }";
const IMPORT = "import { FormRequest, Rule } from '@formrequest/express';";
const REQUIRE = "const { FormRequest, Rule } = require('@formrequest/express');";

const LOCALES = readdirSync(new URL('../../packages/core/src/messages/locales', import.meta.url))
  .filter((file) => !file.includes('.test.'))
  .map((file) => file.replace('.ts', ''));

let project: BuiltProject;

beforeAll(() => {
  project = new BuiltProject();
  project.write({
    'package.json': '{ "type": "module", "dependencies": { "@formrequest/express": "*" } }',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./app/*"] } } }',
    'app/esm.js': `${IMPORT} export default class Post extends FormRequest { ${RULES} }`,
    'app/named.cjs': `${REQUIRE} class Post extends FormRequest { ${RULES} } module.exports = Object.assign({}, { Post });`,
    'app/single.cjs': `${REQUIRE} module.exports = class Post extends FormRequest { ${RULES} };`,
    'app/base.ts': `${IMPORT} enum Bag { Main = 'main' } export abstract class Base extends FormRequest { errorBag: string = Bag.Main; }`,
    'app/extension.ts': `${IMPORT} import { Base } from './base.js'; export class Post extends Base { ${RULES} }`,
    'app/alias.ts': `${IMPORT} import { Base } from '@/base'; export class Post extends Base { ${RULES} }`,
    'app/common.cts': `import lib = require('@formrequest/express'); const { Rule } = lib; export class Post extends lib.FormRequest { ${RULES} }`,
    'app/legacy/package.json': '{}',
    'app/legacy/post.ts': `${IMPORT} export class Post extends FormRequest { private limit = 5; ${RULES} }`,
    'app/server.js': `import express from 'express'; import { createServer } from 'node:net'; export { default } from './esm.js';
      console.log('Starting');
      const server = express().listen(0, '127.0.0.1');
      await new Promise((resolve) => server.on('listening', resolve));
      createServer().listen(server.address().port, '127.0.0.1');
      await new Promise((resolve) => setTimeout(resolve, 100));`,
  });
}, 180_000);

afterAll(() => project.remove());

it.each(['esm.js', 'named.cjs', 'single.cjs', 'extension.ts', 'alias.ts', 'common.cts', 'legacy/post.ts'])(
  'reads the class in %s',
  (file) => {
    const { status, stdout, stderr } = project.run(BIN, 'schema', `app/${file}`);
    expect([status, stderr]).toEqual([0, '']);
    expect(JSON.parse(stdout)).toMatchObject({ Post: { properties: { title: { type: 'string', maxLength: 5 } } } });
  },
);

it('ends, with clean output, although the module logs, starts a server and finds a port in use', () => {
  const { status, stdout, stderr } = project.run(BIN, 'errors', 'app/server.js', '--json');
  expect([status, JSON.parse(stdout).Post.title.length]).toEqual([0, 3]);
  expect(stderr).toMatch(/Starting[\s\S]*EADDRINUSE/);
});

it('speaks every shipped language', { timeout: 120_000 }, () => {
  const tables = LOCALES.map((locale) => project.run(BIN, 'errors', 'app/esm.js', '--locale', locale.toLowerCase()));
  expect(tables.map(({ status }) => status)).toEqual(LOCALES.map(() => 0));
  expect(new Set(tables.map(({ stdout }) => stdout)).size).toBe(LOCALES.length);
});

it('writes TypeScript that compiles under the strictest settings', { timeout: 120_000 }, () => {
  project.run(BIN, 'make:request', 'StorePost', '--dir', 'made');
  project.run(BIN, 'make:rule', 'Text', '--dir', 'made');
  project.write({ 'made/use.ts': "export { StorePost } from './store-post.js'; export { Text } from './text.js';" });
  const options = {
    noImplicitOverride: true,
    noUnusedLocals: true,
    noUnusedParameters: true,
    noUncheckedIndexedAccess: true,
  };
  for (const compiler of Object.values(COMPILERS)) {
    expect(project.check(compiler, ['made'], { ...options, verbatimModuleSyntax: true })).toEqual({
      status: 0,
      report: '',
    });
  }
});

it.each(['module', 'commonjs'])('writes JavaScript that runs in a package of type %s', (type) => {
  project.write({
    [`${type}/package.json`]: JSON.stringify({ type, dependencies: { '@formrequest/koa': '*' } }),
    [`${type}/use.mjs`]: `import { runRequest } from '@formrequest/koa'; import { Empty } from './empty.js'; import { Text } from './text.js';
      console.log((await runRequest(Empty)).passed, (await runRequest({ name: [new Text()] }, { input: { name: 1 } })).errors.first());`,
  });
  project.run(BIN, 'make:request', 'Empty', '--dir', type);
  project.run(BIN, 'make:rule', 'Text', '--dir', type);
  expect(project.run(`${type}/use.mjs`).stdout).toBe('true The name field is not valid.\n');
});
