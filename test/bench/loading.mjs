import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { bundleSize } from '../browser/bundle-size.mjs';
import { median } from './contest.mjs';
import { duration, printTable, ratio } from './table.mjs';

const HERE = import.meta.dirname;
const ROOT = join(HERE, '../..');

/** Each package, with the folder from which its name resolves. */
const PACKAGES = { zod: HERE, 'formrequest/express': ROOT, 'formrequest/koa': ROOT };

const PAGES = {
  'zod, with one form': [
    "import * as z from 'zod'; export const form = z.object({ email: z.email(), age: z.number().min(18) });",
    HERE,
  ],
  '`Validator`, with every rule': ["export { Validator } from 'formrequest';", ROOT],
};

/** How long Node takes to load an adapter, and how much a browser downloads, beside zod. */
export async function loading(rounds) {
  const [imported, required] = [loadTimes('await import', rounds), loadTimes('require', rounds)];
  const cells = (times, index) => [duration(times[index]), ratio(times[index] / times[0])];
  printTable('Loading in a new process', [
    ['', '`import`', "Of zod's time", '`require`', "Of zod's time"],
    ...Object.keys(PACKAGES).map((name, index) => [name, ...cells(imported, index), ...cells(required, index)]),
  ]);

  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
  const rows = [['', 'First load', 'On demand']];
  for (const [name, [script, folder]] of Object.entries(PAGES)) {
    const { firstLoad, lazy } = await bundleSize(script, folder);
    rows.push([name, kilobytes(firstLoad), kilobytes(lazy)]);
  }
  printTable('In a browser, minified and gzipped', rows);
}

/** The median nanoseconds of each package, in rounds that take turns. */
function loadTimes(load, rounds) {
  const inputType = `--input-type=${load === 'require' ? 'commonjs' : 'module'}`;
  const timeOf = ([name, cwd]) => {
    const script = `const start = performance.now(); ${load}('${name}'); const end = performance.now();
      process.stdout.write(String(end - start));`;
    return 1e6 * Number(execFileSync(process.execPath, [inputType, '--eval', script], { cwd, encoding: 'utf8' }));
  };
  const results = Array.from({ length: rounds }, () => Object.entries(PACKAGES).map(timeOf));
  return Object.keys(PACKAGES).map((_, index) => median(results.map((times) => times[index])));
}
