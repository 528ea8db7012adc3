import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { read, root } from './pages.js';

/** The folder in which samples are compiled and run. It lies below `test`, whose packages they may import. */
export const workspace = join(root, 'test/project/.samples');

export const folderOf = (program) => join(workspace, program.name.replace(/\W+/g, '-'));

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Writes the programs into a package named `formrequest`, whose entry points are the real one's but lead to the source. */
export function writeWorkspace(programs) {
  rmSync(workspace, { recursive: true, force: true });
  const { name, exports: entryPoints } = JSON.parse(read('package.json'));
  const locales = readdirSync(join(root, 'packages/core/src/messages/locales')).map((file) => file.split('.')[0]);
  const exports = {};
  for (const [subpath, target] of Object.entries(entryPoints)) {
    const [, from, module] = target.default?.match(/^\.\/dist\/(\w+)\/(.*)\.js$/) ?? [];
    if (!from) continue;
    for (const locale of subpath.includes('*') ? locales : ['']) {
      const source = join(root, 'packages', from, 'src', `${module.replace('*', locale)}.js`);
      const file = `./entry-points/${from}/${module.replace('*', locale)}.ts`;
      const names = locale ? ['*', '{ default }'] : ['*'];
      write(join(workspace, file), names.map((each) => `export ${each} from ${JSON.stringify(source)};\n`).join(''));
      exports[subpath.replace('*', locale)] = file;
    }
  }
  write(join(workspace, 'package.json'), JSON.stringify({ name, type: 'module', exports }));
  write(
    join(workspace, 'tsconfig.json'),
    JSON.stringify({
      extends: join(root, 'tsconfig.json'),
      compilerOptions: { noUnusedLocals: false, noUnusedParameters: false },
      include: programs.map(folderOf),
      exclude: [],
    }),
  );
  for (const program of programs) {
    for (const [file, code] of Object.entries(program.files)) write(join(folderOf(program), file), code);
  }
}
