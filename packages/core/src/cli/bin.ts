#!/usr/bin/env node
import { createLoader } from './loader.js';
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

const terminal = { cwd: process.cwd(), print: (line: string) => void print(`${line}\n`), warn, load: createLoader() };

// A server or a database pool that the app has started would keep the process alive.
main(process.argv.slice(2), terminal).then((code) => print('', () => stderr.write('', () => process.exit(code))));
