#!/usr/bin/env node
import { join } from 'node:path';
import type { Jiti } from 'jiti';
import { main } from './main.js';

const { stdout, stderr } = process;
const print = stdout.write.bind(stdout);
const warn = (line: string): void => void stderr.write(`${line}\n`);

// The app's modules run in this process. What they log must not mix with the output, and a port in use must not end it.
stdout.write = stderr.write.bind(stderr);
process.on('uncaughtException', (error) => warn(`The app threw in the background: ${error}`));
// Node 22 and later advise on the type of a module that they load, which the app's own start may never load that way.
process.removeAllListeners('warning').on('warning', (warning: NodeJS.ErrnoException) => {
  if (warning.code !== 'MODULE_TYPELESS_PACKAGE_JSON') warn(String(warning));
});

let jiti: Jiti | undefined;

/** Loads ES, CommonJS and TypeScript modules. */
async function load(path: string): Promise<unknown> {
  jiti ??= (await import('jiti')).createJiti(join(process.cwd(), 'package.json'), {
    // What Node can load, Node loads: a second copy of core would have a `FormRequest` of its own.
    tryNative: true,
    nativeModules: ['formrequest', '@formrequest'],
    tsconfigPaths: true,
    jsx: true,
    fsCache: false,
  });
  return jiti.import(path);
}

const terminal = { cwd: process.cwd(), print: (line: string) => void print(`${line}\n`), warn, load };

// A server or a database pool that the app has started would keep the process alive.
main(process.argv.slice(2), terminal).then((code) => print('', () => stderr.write('', () => process.exit(code))));
