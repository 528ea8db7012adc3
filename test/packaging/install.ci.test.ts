import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const root = join(import.meta.dirname, '../..');
const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'formrequest-install-'));
const repository = join(scratch, 'repository');
const tarballs = join(scratch, 'tarballs');
const MINUTES = 60_000;

// What npm tells its own scripts would otherwise reach the installs below.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_PATH$|INIT_CWD$)/.test(name)),
);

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
    rename: (code) => code,
  },
  {
    from: 'git',
    sources: () => [`git+${pathToFileURL(repository)}`],
    packages: ['formrequest'],
    rename: (code) => code.replaceAll('@formrequest/core', 'formrequest').replaceAll('@formrequest/', 'formrequest/'),
  },
])('installed from $from', ({ from, sources, packages, rename }) => {
  const app = join(scratch, from === 'git' ? 'git-app' : 'tarball-app');
  const copy = (sample, name = sample) =>
    writeFileSync(join(app, name), rename(readFileSync(join(import.meta.dirname, 'app', sample), 'utf8')));

  beforeAll(() => {
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{ "private": true }');
    const frameworks = [
      'express@5',
      'koa@3',
      '@koa/bodyparser@6',
      '@types/express@5',
      '@types/koa@3',
      '@types/node@20',
    ];
    run(app, 'npm', 'install', '--prefer-offline', ...sources(), ...frameworks);
    for (const sample of ['both-frameworks.cjs', 'import.mjs', 'require.cjs']) copy(sample);
  }, 10 * MINUTES);

  test.each(['import.mjs', 'require.cjs'])('%s validates requests on both frameworks, with one core', (script) => {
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

  test.each([
    ['7', '--module nodenext'],
    ['7', '--module preserve'],
    ['5.9', '--module nodenext'],
    ['5.9', '--module commonjs --esModuleInterop'],
  ])('its types resolve on TypeScript %s with %s', { timeout: 2 * MINUTES }, (version, flags) => {
    const tsc = join(root, version === '7' ? 'node_modules/typescript' : 'test/node_modules/typescript5', 'bin/tsc');
    const options = flags.split(' ');
    const files = options[1] === 'nodenext' ? ['typed.mts', 'typed.cts'] : ['typed.ts'];
    for (const file of files) copy('typed.ts', file);
    const strict = ['--strict', '--noEmit', '--listFiles', '--target', 'es2022', '--types', 'node'];
    const { stdout } = spawnSync('node', [tsc, ...strict, ...options, ...files], { cwd: app, encoding: 'utf8' });
    expect(stdout).toMatch(/formrequest\/.*dist\/.*index\.d\.ts/);
    // Our declarations are checked too. Those of the frameworks have faults of their own.
    expect(stdout.match(/^(?!node_modules\/@types\/).*error TS.*/gm)).toBeNull();
  });

  test('its command line writes a request and lists its messages', () => {
    expect(run(app, 'npx', '--no', '--', 'formrequest', '--help')).toContain('make:request');
    const [file] = run(app, 'npx', '--no', '--', 'formrequest', 'make:request', 'StorePost').match(/\S+\.[cm]?[jt]s\b/);
    expect(run(app, 'npx', '--no', '--', 'formrequest', 'errors', file)).toContain('StorePost');
  });

  test.each(packages)('%s has its README and licence, and nothing for publint to say', async (name) => {
    const pkgDir = join(app, 'node_modules', name);
    expect(readdirSync(pkgDir)).toEqual(expect.arrayContaining(['README.md', 'LICENSE', 'dist']));
    expect(readdirSync(join(pkgDir, 'dist'), { recursive: true }).filter((file) => file.includes('.test'))).toEqual([]);
    expect((await publint({ pkgDir, pack: false })).messages).toEqual([]);
  });
});

test('the root package repeats the dependencies of core', () => {
  expect(manifestOf(root).dependencies).toEqual(manifestOf(join(root, 'packages/core')).dependencies);
});
