import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fr } from '../../packages/core/src/messages/locales/fr.js';
import { BUNDLERS } from './bundlers.js';

const root = join(import.meta.dirname, '../..');
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'formrequest-install-'));
const repository = join(scratch, 'repository');
const tarballs = join(scratch, 'tarballs');
const MINUTES = 60_000;

// What npm tells its own scripts would otherwise reach the installs below.
const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|VITEST|NODE_PATH$|INIT_CWD$)/.test(name));
const env = { ...Object.fromEntries(inherited), TMPDIR: scratch };

/** What the apps install beside the library. Vitest 2 resolves packages as a bundler does, and then lets Node load them. */
const STACK = [
  ...['express@5', 'koa@3', '@koa/bodyparser@6', 'multer@2', 'supertest@7'],
  ...['@types/express@5', '@types/koa@3', '@types/multer@2', '@types/supertest@7', '@types/node@20', '@types/jest@30'],
  ...['jest@30', 'ts-jest@29', 'typescript@5.9', 'vitest@2', 'webpack@5'],
];

function run(cwd, program, ...parameters) {
  const { status, stdout, stderr } = spawnSync(program, parameters, { cwd, env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${program} ${parameters.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

/** A repository of the files as they are now, so that neither the test nor its builds touch the checkout. */
beforeAll(() => {
  for (const file of run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard').trim().split('\n')) {
    cpSync(join(root, file), join(repository, file));
  }
  run(repository, 'git', 'init', '--quiet');
  run(repository, 'git', 'add', '.');
  run(
    repository,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '--quiet',
    '-m',
    'Snapshot',
  );
  run(repository, 'npm', 'run', 'tarballs', '--', '--pack-destination', tarballs);
}, 10 * MINUTES);

afterAll(() => rmSync(scratch, { recursive: true, force: true }), MINUTES);

describe.each([
  {
    from: 'tarballs',
    sources: () => readdirSync(tarballs).map((file) => join(tarballs, file)),
    packages: ['@formrequest/core', '@formrequest/express', '@formrequest/koa'],
    coreDist: '@formrequest/core/dist',
    rename: (code) => code,
  },
  {
    from: 'git',
    sources: () => [`git+${pathToFileURL(repository)}`],
    packages: ['formrequest'],
    coreDist: 'formrequest/dist/core',
    rename: (code) => code.replaceAll('@formrequest/core', 'formrequest').replaceAll('@formrequest/', 'formrequest/'),
  },
])('installed from $from', ({ from, sources, packages, coreDist, rename }) => {
  const app = join(scratch, from === 'git' ? 'git-app' : 'tarball-app');
  const sample = (name) => rename(readFileSync(join(import.meta.dirname, 'app', name), 'utf8'));
  const write = (name, text) => writeFileSync(join(app, name), text);

  beforeAll(() => {
    mkdirSync(app);
    write('package.json', '{ "private": true }');
    run(app, 'npm', 'install', '--prefer-offline', '--no-audit', ...sources(), ...STACK);
    for (const name of readdirSync(join(import.meta.dirname, 'app'))) write(name, sample(name));
    const suite = sample('suite.ts');
    const oneCore = `import { differences } from './one-core.mjs';
      it('has one core', async () => assert.strictEqual(String(await differences()), ''));`;
    write('commonjs.test.js', transformSync(suite, { format: 'cjs' }).code);
    for (const module of ['commonjs', 'node16']) {
      const compilerOptions = { module, target: 'es2022', strict: true, esModuleInterop: true };
      mkdirSync(join(app, module));
      write(`${module}/tsconfig.json`, JSON.stringify({ compilerOptions }));
      write(`${module}/typescript.test.ts`, suite);
    }
    write('module.test.mjs', `${suite}${oneCore}`);
    write('node-suite.mjs', `import { it } from 'node:test';${suite}${oneCore}`);
  }, 10 * MINUTES);

  it.each(['import.mjs', 'require.cjs'])('%s validates requests on both frameworks, with one core', (script) => {
    const answers = [
      [422, { message: 'Bitte füllen Sie „title“ aus.', errors: { title: ['Bitte füllen Sie „title“ aus.'] } }],
      [200, { title: 'Hello' }],
    ];
    expect(JSON.parse(run(app, 'node', script))).toEqual({
      express: answers,
      koa: answers,
      isOneCore: true,
      image: 'image/png',
    });
  });

  const jest = 'node_modules/jest/bin/jest.js';
  const vitest = (folder) => `${folder}/node_modules/vitest/vitest.mjs run --globals --reporter=json`;
  it.each([
    ['Jest', `${jest} --json commonjs.test.js`, 5],
    ['ts-jest and module commonjs', `${jest} --json --preset ts-jest --rootDir commonjs`, 5],
    ['ts-jest and module node16', `${jest} --json --preset ts-jest --rootDir node16`, 5],
    ["Jest's ES module mode", `--experimental-vm-modules ${jest} --json module.test.mjs`, 6],
    ['Vitest 4', `${vitest(relative(app, root))} module.test.mjs`, 6],
    ['Vitest 2', `${vitest('.')} module.test.mjs`, 6],
  ])("an app's tests pass under %s, with no configuration", { timeout: 2 * MINUTES }, (_runner, command, count) => {
    const report = JSON.parse(run(app, 'node', ...command.split(' ')));
    expect(report).toMatchObject({ numPassedTests: count, numFailedTests: 0 });
  });

  it("an app's tests pass under node:test, even where require() cannot load ES modules", () => {
    const report = run(app, 'node', '--no-experimental-require-module', '--test-reporter=tap', 'node-suite.mjs');
    expect(report).toContain('# pass 6\n# fail 0');
  });

  describe.each(Object.entries(BUNDLERS))('bundled by %s', { timeout: 2 * MINUTES }, (bundler, bundle) => {
    it('leaves out unused code, and loads file detection lazily', async () => {
      const folder = join(app, `${bundler}-page`);
      await bundle(app, 'page.mjs', folder);
      expect(JSON.parse(run(folder, 'node', 'main.mjs'))).toEqual({ failed: ['photo'] });
      const filesWith = (text) =>
        readdirSync(folder).filter((file) => readFileSync(join(folder, file), 'utf8').includes(text));
      expect(filesWith('image/x-canon-cr2')).toEqual([expect.not.stringMatching(/^main/)]);
      expect(filesWith('requestBody')).toEqual([]);
    });

    it('has one core for import and require', async () => {
      const folder = join(app, `${bundler}-mixed-page`);
      await bundle(app, 'mixed-page.mjs', folder);
      expect(JSON.parse(run(folder, 'node', 'main.mjs'))).toEqual({ isOneCore: true });
    });
  });

  it('its stack traces have the names and files of the source', () => {
    const script = `try { new (require('${packages[0]}').Validator)({}) } catch (error) { console.log(error.stack) }`;
    expect(run(app, 'node', '--enable-source-maps', '--eval', script)).toMatch(/at new Validator .*validator\.ts:\d+/);
  });

  it('its bundle has native private fields, and calls no other chunk through a getter', () => {
    const main = readFileSync(join(app, 'node_modules', coreDist, 'chunks/main.cjs'), 'utf8');
    expect(main).toContain('this.#');
    expect(main.match(/\brequire_(?!rolldown_runtime)\w+\.\w+/g)).toBeNull();
  });

  it('has the licences of what it bundles', () => {
    const licenses = readFileSync(join(app, 'node_modules', coreDist, 'THIRD-PARTY-LICENSES.md'), 'utf8');
    for (const name of ['file-type', 'mime', 'strtok3']) expect(licenses).toMatch(RegExp(`## ${name} [^#]+Copyright`));
  });

  it.each([
    ['7', '--module node16'],
    ['5.9', '--module node16'],
    ['7', '--module nodenext'],
    ['7', '--module preserve'],
    ['5.9', '--module nodenext'],
    ['5.9', '--module commonjs --esModuleInterop'],
  ])('its types resolve on TypeScript %s with %s', { timeout: 2 * MINUTES }, (version, flags) => {
    const tsc = join(root, version === '7' ? 'node_modules/typescript' : 'test/node_modules/typescript5', 'bin/tsc');
    const options = flags.split(' ');
    const files = options[1].startsWith('node') ? ['typed.mts', 'typed.cts', 'mixed.mts'] : ['typed.ts'];
    for (const file of ['typed.mts', 'typed.cts']) write(file, sample('typed.ts'));
    const strict = ['--strict', '--noEmit', '--listFiles', '--target', 'es2022', '--types', 'node'];
    const { stdout } = spawnSync('node', [tsc, ...strict, ...options, ...files], { cwd: app, encoding: 'utf8' });
    expect(stdout).toMatch(/formrequest\/.*dist\/.*index\.d\.cts/);
    // Our declarations are checked too. Those of the frameworks have faults of their own.
    expect(stdout.match(/^(?!node_modules\/@types\/).*error TS.*/gm)).toBeNull();
  });

  it('its command line writes a request and lists its messages', () => {
    expect(run(app, 'npx', '--no', '--', 'formrequest', '--help')).toContain('make:request');
    const [file] = run(app, 'npx', '--no', '--', 'formrequest', 'make:request', 'StorePost').match(/\S+\.[cm]?[jt]s\b/);
    expect(run(app, 'npx', '--no', '--', 'formrequest', 'errors', file)).toContain('StorePost');
  });

  it.each(['request.cts', 'request.mts'])('its command line shares a core with %s, and has the locales', (file) => {
    write(file, sample('typed.ts'));
    const messages = run(app, 'npx', '--no', '--', 'formrequest', 'errors', file, '--locale', 'fr');
    expect(messages).toContain(fr.required.replace(':attribute', 'title'));
  });

  it.each(packages)('%s has its README and licence, and nothing for publint to say', async (name) => {
    const pkgDir = join(app, 'node_modules', name);
    expect(readdirSync(pkgDir)).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'dist']));
    expect(readdirSync(join(pkgDir, 'dist'), { recursive: true }).filter((file) => file.includes('.test'))).toEqual([]);
    expect((await publint({ pkgDir, pack: false })).messages).toEqual([]);
  });
});

it('the root package repeats the dependencies of core', () => {
  expect(manifestOf(root).dependencies).toEqual(manifestOf(join(root, 'packages/core')).dependencies);
});
