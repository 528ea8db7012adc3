// Compiles all packages in one run. Each gets its own `dist`, and the root's `dist` holds all three for installs from git.
import { execSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' });
for (const name of readdirSync('dist/.build')) {
  rmSync(`packages/${name}/dist`, { recursive: true, force: true });
  cpSync(`dist/.build/${name}/src`, `packages/${name}/dist`, { recursive: true });
  renameSync(`dist/.build/${name}/src`, `dist/${name}`);
}
rmSync('dist/.build', { recursive: true });

// In the root package the adapters reach core through that package's own name.
for (const adapter of ['express', 'koa']) {
  for (const file of readdirSync(`dist/${adapter}`)) {
    const path = `dist/${adapter}/${file}`;
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(/(?<=from ['"])@formrequest\/core/g, 'formrequest'));
  }
}
