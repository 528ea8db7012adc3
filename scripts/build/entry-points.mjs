import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Moves the compiler's declarations to another folder, as declarations of CommonJS modules. */
export function moveDeclarations(from, to) {
  for (const file of readdirSync(from, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const target = join(to, file.replace(/\.ts$/, '.cts'));
    const types = readFileSync(join(from, file), 'utf8');
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, types.replaceAll(/(?<=['"]\.\.?\/[^'"\n]+)\.js(?=['"])/g, '.cjs'));
    rmSync(join(from, file));
  }
}

/** Writes the ES module and the declarations that stand for one CommonJS entry point. */
export function writeEntryPoint(dist, packageName, { name, exports, code, facadeModuleId }) {
  const sibling = `./${basename(name)}.cjs`;
  if (code.startsWith('#!')) {
    writeFileSync(`${dist}/${name}.js`, `#!/usr/bin/env node\nimport '${sibling}';\n`, { mode: 0o755 });
    return;
  }
  const stars = readFileSync(facadeModuleId, 'utf8').match(/^export \* from '@formrequest\/.*\n/gm) ?? [];
  // Its own exports go by name, since a star over CommonJS would also export `module.exports` on later Nodes.
  const names = exports.filter((each) => each !== 'default');
  const alias = exports.includes('default') ? [defaultAlias(name, names)] : [];
  const values = `export { ${[...names, ...alias].join(', ')} } from '#${packageName}/${name}';\n`;
  const types = ['*', ...alias.map((each) => `{ ${each} }`)].map((each) => `export ${each} from '${sibling}';\n`);
  writeFileSync(`${dist}/${name}.js`, [...stars, values].join(''));
  writeFileSync(`${dist}/${name}.d.ts`, types.join(''));
}

/** To Node, the default of a CommonJS module is all its exports, so a locale's default is taken from its named export. */
function defaultAlias(entryPoint, names) {
  if (names.length === 1) return `${names[0]} as default`;
  throw new Error(`${entryPoint} has a default export, so it must export that value by name too, and nothing else.`);
}
