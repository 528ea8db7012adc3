import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { build } from 'rolldown';

/** Every other dependency is bundled, because Jest can neither `require()` an ES module nor run `import()`. */
const EXTERNAL = [/^node:/, /^@formrequest\//, 'jiti', 'negotiator', 'supports-color'];

/** Core's code, less its entry points and the folders that only one of them needs. */
const SHARED = /\/packages\/core\/src\/(?!cli\/|form\/|testing\/|messages\/locales\/)[^/]+\//;

/** Bundles a package's entry points into its `dist`, and returns the chunks. */
export async function bundleCommonJs(folder) {
  const { output } = await build({
    input: Object.fromEntries(entryPointsOf(folder).map((name) => [name, `${folder}/src/${name}.ts`])),
    platform: 'node',
    external: EXTERNAL,
    // A module that browsers load lazily may be a static import of the command line.
    checks: { ineffectiveDynamicImport: false },
    onLog: (level, log, report) => report(level === 'warn' ? 'error' : level, log),
    output: {
      dir: `${folder}/dist`,
      format: 'cjs',
      exports: 'named',
      strict: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'chunks/[name].cjs',
      // A call from one chunk to another goes through a getter, so all that an app loads at its start is in one.
      codeSplitting: {
        groups: [{ name: 'main', tags: ['$initial'], test: (id) => SHARED.test(id.replaceAll(sep, '/')) }],
      },
      sourcemap: true,
      keepNames: true,
      minifyInternalExports: false,
      comments: { legal: true, annotation: false, jsdoc: false },
    },
  });
  return output.filter(({ type }) => type === 'chunk');
}

/** The source files behind a package's `exports` and `bin`, from `src` and without their extension. */
function entryPointsOf(folder) {
  const { exports, publishConfig } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const expand = (path) => {
    if (!path.includes('*')) return path;
    const files = readdirSync(posix.join(folder, posix.dirname(path))).filter((file) => /^[\w-]+\.ts$/.test(file));
    return files.map((file) => path.replace('*.ts', file));
  };
  const paths = [...Object.values(exports).flatMap(expand), ...Object.values(publishConfig.bin ?? {})];
  return paths.map((path) => path.replace(/^\.\/(?:src|dist)\/|\.[jt]s$/g, ''));
}
