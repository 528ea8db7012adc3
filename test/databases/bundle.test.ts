import { build } from 'esbuild';
import { expect, it } from 'vitest';

/** The folders of verifiers that are left in a browser's bundle of these names. */
async function verifiersIn(names: string): Promise<string[]> {
  const stdin = { contents: `export { ${names} } from '@formrequest/core';`, resolveDir: import.meta.dirname };
  const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  const kept = inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0);
  return [...new Set(kept.flatMap(([path]) => /\/src\/[^/]+\/(sql|mongo)\//.exec(path)?.[1] ?? []))];
}

it.each([
  ['Validator, Rule', []],
  ['sqlPresence', ['sql']],
  ['mongoPresence', ['mongo']],
])('bundles %s with the verifiers %j', async (names, expected) => {
  expect(await verifiersIn(names)).toEqual(expected);
});
