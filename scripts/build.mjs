// Builds each package's `dist`, and the root's `dist`, which holds all three for installs from git.
//
//   index.cjs, chunks/   One CommonJS bundle. Node runs it for `require` and for `import`, so both get the same core.
//   esm/                 One ES module for each source file, which bundlers can tree-shake and split.
//   index.js             What `import` loads. It re-exports one of the two, chosen by `imports` in package.json.
//   **/*.d.cts           The one set of types, which index.d.ts re-exports: CommonJS cannot import an ES module's.
//
// The choice is not made in `exports`, because some test runners resolve a package as a bundler would and then let Node
// load it. They would get esm/, and a second core wherever Node resolves the package itself.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCommonJs } from './build/commonjs.mjs';
import { moveDeclarations, writeEntryPoint } from './build/entry-points.mjs';
import { writeLicenses } from './build/licenses.mjs';

const COMPILED = 'dist/.build';

rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tsconfig.build.json --sourceMap --inlineSources', { stdio: 'inherit' });

for (const name of readdirSync(COMPILED)) {
  const dist = `packages/${name}/dist`;
  rmSync(dist, { recursive: true, force: true });
  const chunks = await bundleCommonJs(`packages/${name}`);
  renameSync(`${COMPILED}/${name}/src`, `${dist}/esm`);
  moveDeclarations(`${dist}/esm`, dist);
  for (const chunk of chunks.filter(({ isEntry }) => isEntry)) writeEntryPoint(dist, name, chunk);
  writeLicenses(dist, chunks);
  cpSync(dist, `dist/${name}`, { recursive: true });
}
rmSync(COMPILED, { recursive: true });

// In the root package the adapters reach core through that package's own name.
for (const folder of ['dist/express', 'dist/koa']) {
  for (const file of readdirSync(folder, { recursive: true }).filter((name) => /\.c?[jt]s$/.test(name))) {
    const path = join(folder, file);
    const code = readFileSync(path, 'utf8');
    writeFileSync(path, code.replaceAll(/(?<=(?:from |require\(|import\()['"])@formrequest\/core/g, 'formrequest'));
  }
}
