import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { readProject } from './project.js';
import type { Template } from './templates.js';
import type { Terminal } from './terminal.js';

/** The options of `make:request` and `make:rule`. */
export interface MakeOptions {
  readonly dir?: string;
  readonly ts?: boolean;
  readonly js?: boolean;
}

/** Folders, and then a class. */
const NAME = /^(?:[\p{L}\d_-]+[/\\])*\p{L}[\p{L}\d_-]*$/u;

/** The names that the templates import. */
const TAKEN = ['FormRequest', 'Fail', 'RuleObject'];

/** Writes a new class. `Admin/StoreUser` becomes `admin/store-user.ts`. */
export function make(
  template: Template,
  names: readonly string[],
  options: MakeOptions,
  { cwd, print }: Terminal,
): void {
  const [name = ''] = names;
  const segments = name.split(/[/\\]/);
  const className = toPascalCase(segments.at(-1) as string);
  if (names.length !== 1 || !NAME.test(name) || TAKEN.includes(className)) {
    throw new Error(
      `Give one name of your own for the class, such as ${template.exampleName} or Admin/${template.exampleName}.`,
    );
  }

  const folder = resolve(cwd, options.dir ?? join(existsSync(join(cwd, 'src')) ? 'src' : '', template.folder));
  const project = readProject(folder);
  const isTypeScript = options.ts ?? (project.isTypeScript && !options.js);
  const path = `${join(folder, ...segments.map(toKebabCase))}.${isTypeScript ? 'ts' : 'js'}`;
  if (existsSync(path)) throw new Error(`${relative(cwd, path)} already exists. Choose another name, or remove it.`);

  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, template.write(className, { ...project, isTypeScript }), { flag: 'wx' });
  print(`Wrote ${relative(cwd, path)}`);
}

function toPascalCase(name: string): string {
  return name.replace(/(?:^|[_-]+)(.?)/gu, (_, letter: string) => letter.toUpperCase());
}

/** `StoreAPIKey` as `store-api-key`. */
function toKebabCase(name: string): string {
  return name.replace(/_|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '-').toLowerCase();
}
