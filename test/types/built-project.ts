import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The compilers that the types must hold on, by version. */
export const COMPILERS = {
  '5.9': join(ROOT, 'test/node_modules/typescript5/bin/tsc'),
  '7': join(ROOT, 'node_modules/typescript/bin/tsc'),
};

const BORROWED = ['@standard-schema/spec', '@types/express', '@types/koa', 'expect-type', 'express', 'valibot', 'zod'];

/** An app in a temporary folder, in which the three packages are installed as they are published: compiled. */
export class BuiltProject {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'formrequest-')));

  constructor() {
    const built = join(this.folder, 'built');
    const { status, stdout } = this.run(
      COMPILERS[7],
      '-p',
      join(ROOT, 'tsconfig.build.json'),
      '--noCheck',
      '--outDir',
      built,
    );
    if (status !== 0) throw new Error(`The packages did not compile:\n${stdout}`);
    for (const name of ['core', 'express', 'koa']) this.#install(name, built);
    for (const name of BORROWED) this.#link(name, 'test');
    this.#link('@types/node', '.');
    this.write({ 'package.json': '{ "type": "module" }' });
  }

  /** Writes files by their relative paths. */
  write(files: Readonly<Record<string, string>>): void {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), text);
    }
  }

  /** Runs Node in the app's folder. */
  run(...args: string[]): { status: number | null; stdout: string; stderr: string } {
    return spawnSync(process.execPath, args, {
      cwd: this.folder,
      encoding: 'utf8',
      timeout: 120_000,
      maxBuffer: 2 ** 26,
    });
  }

  /** Checks files under strict settings, declarations included, and gives the compiler's report. */
  check(compiler: string, include: readonly string[], options: object = {}): { status: number | null; report: string } {
    const compilerOptions = {
      ...{ module: 'nodenext', target: 'es2023', lib: ['es2023'], types: ['node'], skipLibCheck: true },
      ...{ strict: true, declaration: true, noEmit: true, ...options },
    };
    this.write({ 'tsconfig.check.json': JSON.stringify({ compilerOptions, include }) });
    const { status, stdout, stderr } = this.run(compiler, '-p', 'tsconfig.check.json');
    return { status, report: stdout + stderr };
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }

  #install(name: string, built: string): void {
    const { exports, dependencies, type } = JSON.parse(
      readFileSync(join(ROOT, 'packages', name, 'package.json'), 'utf8'),
    );
    const manifest = JSON.stringify({ name: `@formrequest/${name}`, type, exports }).replace(
      /src(\/[^"]+)\.ts/g,
      'dist$1.js',
    );
    this.write({ [`node_modules/@formrequest/${name}/package.json`]: manifest });
    renameSync(join(built, name, 'src'), join(this.folder, 'node_modules/@formrequest', name, 'dist'));
    if (name === 'core') for (const dependency of Object.keys(dependencies)) this.#link(dependency, 'packages/core');
  }

  #link(name: string, from: string): void {
    const path = join(this.folder, 'node_modules', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, from, 'node_modules', name)), path, 'junction');
  }
}
