import { createRequire } from 'node:module';
import { join } from 'node:path';
import { build as esbuild } from 'esbuild';

const require = createRequire(import.meta.url);

/** Each bundles an app's script for browsers, minified and split, into a folder whose entry is `main.mjs`. */
export const BUNDLERS = {
  async esbuild(app, script, outdir) {
    const options = { bundle: true, splitting: true, minify: true, format: 'esm', outExtension: { '.js': '.mjs' } };
    await esbuild({ ...options, entryPoints: { main: join(app, script) }, outdir });
  },

  async Vite(app, script, outDir) {
    const { build } = createRequire(require.resolve('vitest/package.json'))('vite');
    const output = { entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs' };
    const rolldownOptions = { input: join(app, script), output };
    await build({ root: app, logLevel: 'error', build: { outDir, modulePreload: false, rolldownOptions } });
  },

  async webpack(app, script, path) {
    const webpack = createRequire(join(app, 'package.json'))('webpack');
    const output = { path, module: true, publicPath: './' };
    const options = { mode: 'production', context: app, entry: `./${script}`, experiments: { outputModule: true } };
    const stats = await new Promise((resolve, reject) => {
      webpack({ ...options, output }, (error, result) => (error ? reject(error) : resolve(result)));
    });
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  },
};
