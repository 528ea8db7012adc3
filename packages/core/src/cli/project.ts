import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** How a project writes its modules. */
export interface Project {
  /** The module from which it imports this library. */
  readonly library: string;
  readonly isTypeScript: boolean;
  readonly isEsm: boolean;
}

interface Manifest {
  readonly type?: string;
  readonly dependencies?: object;
  readonly devDependencies?: object;
}

const FRAMEWORKS = ['express', 'koa'];

/** Reads the project that a folder is in. */
export function readProject(folder: string): Project {
  const root = rootOf(folder);
  const manifest: Manifest = root ? JSON.parse(new TextDecoder().decode(readFileSync(join(root, 'package.json')))) : {};
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  return {
    library: libraryAmong(installed),
    isTypeScript: existsSync(join(root ?? folder, 'tsconfig.json')) || installed.includes('typescript'),
    isEsm: manifest.type === 'module',
  };
}

function rootOf(folder: string): string | undefined {
  if (existsSync(join(folder, 'package.json'))) return folder;
  return dirname(folder) === folder ? undefined : rootOf(dirname(folder));
}

function libraryAmong(installed: readonly string[]): string {
  const adapter = FRAMEWORKS.map((name) => `@formrequest/${name}`).find((name) => installed.includes(name));
  if (adapter || !installed.includes('formrequest')) return adapter ?? '@formrequest/core';
  const framework = FRAMEWORKS.find((name) => installed.includes(name));
  return framework ? `formrequest/${framework}` : 'formrequest';
}
