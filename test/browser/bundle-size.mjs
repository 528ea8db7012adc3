import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';

/**
 * The gzipped bytes that a page with this script loads at once, and those it may load later. Rolldown is Vite's bundler.
 * The script's imports are resolved from `folder`.
 */
export async function bundleSize(script, folder) {
  const input = join(folder, 'page.js');
  const page = {
    name: 'page',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? script : null),
  };
  const options = { input, plugins: [page], platform: 'browser', write: false };
  const { output: chunks } = await build({ ...options, output: { minify: true, comments: false } });

  const initial = new Set(chunks.filter(({ isEntry }) => isEntry));
  for (const { imports } of initial) {
    for (const chunk of chunks) if (imports.includes(chunk.fileName)) initial.add(chunk);
  }
  const sizeOf = (some) => some.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
  return { firstLoad: sizeOf([...initial]), lazy: sizeOf(chunks) - sizeOf([...initial]) };
}
