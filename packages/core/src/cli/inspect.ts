import { readdirSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { type IdleRequest, NeedsRequestError, readRules } from '../describe/request-rules.js';
import { FormRequest } from '../request/class/form-request.js';
import { isRequestClass } from '../request/class/request-source.js';
import { messageOf, type Terminal } from './terminal.js';

const MODULE = /(?<!\.(?:d|test|spec))\.[cm]?[jt]sx?$/;

/**
 * Prints what `read` learns of each request class that some files and folders export, under the class's name. One that
 * cannot be read is reported, and the rest go on. It gives whether no module and no rule was broken.
 */
export async function inspect<Result>(
  paths: readonly string[],
  terminal: Terminal,
  read: (request: IdleRequest) => Result | Promise<Result>,
  format = (results: Record<string, Result>): string => JSON.stringify(results, null, 2),
): Promise<boolean> {
  if (paths.length === 0)
    throw new Error('Name the files or folders that export request classes, such as src/requests.');
  const results = new Map<string, Result>();
  const seen = new Set<unknown>();
  let isSound = true;
  const report = (subject: string, error: unknown): void => {
    // A class that needs a live request is no fault.
    isSound &&= error instanceof NeedsRequestError;
    terminal.warn(`${subject}${error instanceof NeedsRequestError ? ' is left out, as it' : ':'} ${messageOf(error)}`);
  };

  for (const path of paths.flatMap((each) => modulesAt(resolve(terminal.cwd, each)))) {
    const file = relative(terminal.cwd, path);
    const exported = await terminal.load(path).catch((error) => report(`Cannot load ${file}`, error));
    for (const [name, Class] of classesIn(exported, file)) {
      if (seen.has(Class)) continue;
      seen.add(Class);
      try {
        const request = await readRules(Class);
        const isBase = request.request.rules === FormRequest.prototype.rules;
        if (!isBase) results.set(results.has(name) ? `${name} (${file})` : name, await read(request));
      } catch (error) {
        report(name, error);
      }
    }
  }
  if (isSound && seen.size === 0) {
    throw new Error(
      `No request class is exported by ${paths.join(', ')}. If there is one, run the formrequest that the app has installed.`,
    );
  }
  terminal.print(format(Object.fromEntries(results)));
  return isSound;
}

function modulesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file or folder ${path}.`);
  if (!stats.isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) =>
      entry.isDirectory() ? !/^(?:\.|node_modules$|__tests__$)/.test(entry.name) : MODULE.test(entry.name),
    )
    .map(({ name }) => join(path, name))
    .sort()
    .flatMap(modulesAt);
}

/** CommonJS's `module.exports` is the default export, or the module itself. A class without a name goes by its file. */
function classesIn(exported: unknown, file: string): [name: string, Class: new () => FormRequest][] {
  const inner: unknown = Object(exported).default;
  const candidates = [
    ...Object.entries(Object(exported)),
    ...Object.entries(Object(inner)),
    ['default', exported] as const,
  ];
  return candidates.flatMap(([key, value]) =>
    isRequestClass(value) ? [[(value.name || key).replace(/^_?default$/, () => file), value]] : [],
  );
}
