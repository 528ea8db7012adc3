import { join } from 'node:path';
import type { Terminal } from './terminal.js';

/** Loads ES, CommonJS and TypeScript modules. Node's own loader goes first, so the app gets the same copy of core. */
export function createLoader(): Terminal['load'] {
  let jiti: import('jiti').Jiti | undefined;
  return async (path) => {
    const options = { tryNative: true, tsconfigPaths: true, interopDefault: true, jsx: true, fsCache: false };
    jiti ??= (await import('jiti')).createJiti(join(process.cwd(), 'package.json'), options);
    return jiti.import(path);
  };
}
