import { join } from 'node:path';
import type { Jiti, JitiOptions } from 'jiti';
import type { Terminal } from './terminal.js';

const OPTIONS: JitiOptions = {
  // What Node can load, Node loads: a second copy of core would have a `FormRequest` of its own.
  tryNative: true,
  nativeModules: ['formrequest', '@formrequest'],
  tsconfigPaths: true,
  jsx: true,
  fsCache: false,
};

/** Loads ES, CommonJS and TypeScript modules. */
export function createLoader(): Terminal['load'] {
  let jiti: Jiti | undefined;
  return async (path) => {
    jiti ??= (await import('jiti')).createJiti(join(process.cwd(), 'package.json'), OPTIONS);
    return jiti.import(path);
  };
}
