import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const source = join(import.meta.dirname, '../../packages/core/src');

/** From the top down. The folders of one layer may use each other, short of a cycle. */
const LAYERS = [
  ['cli', 'testing'],
  ['describe', 'form'],
  ['request'],
  ['validator'],
  ['engine'],
  ['types'],
  ['rules'],
  ['messages', 'files', 'dates', 'database', 'services', 'formats', 'regex'],
  ['values'],
];

/** The stages inside a folder, from the top down. */
const STAGES = {
  request: ['lifecycle', 'response', 'class', 'flash', 'input', 'http'],
  engine: ['compile', 'run', 'errors', 'walk', 'plan', 'parse'],
};

const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter(
  (file) => file.endsWith('.ts') && file.includes(sep) && !/\.test(-d|-kit)?\.ts$/.test(file),
);
const specifiersOf = (file) =>
  [...readFileSync(join(source, file), 'utf8').matchAll(/^(?:import|export|\}) ?[^'\n]*?from '([^']+)';$/gm)].map(
    ([, name]) => name,
  );
const importsOf = (file) =>
  specifiersOf(file)
    .filter((name) => name.startsWith('.'))
    .map((name) => relative(source, join(source, dirname(file), name)).replace(/\.js$/, '.ts'));
const folderOf = (file) => file.split(sep)[0];
const layerOf = (file) => LAYERS.findIndex((folders) => folders.includes(folderOf(file)));

function findCycle(graph) {
  const cleared = new Set();
  const search = (node, way) => {
    if (way.includes(node)) return [...way.slice(way.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    cleared.add(node);
    return (graph.get(node) ?? []).map((next) => search(next, [...way, node])).find(Boolean);
  };
  return [...graph.keys()].map((node) => search(node, [])).find(Boolean);
}

it('has a layer for every folder of core', () => {
  expect(new Set(files.map(folderOf))).toEqual(new Set(LAYERS.flat()));
});

it('lets no file import from a layer above its own', () => {
  const imports = files.flatMap((file) => importsOf(file).map((imported) => [file, imported]));
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([file, imported]) => layerOf(imported) < layerOf(file))).toEqual([]);
});

it.each(Object.entries(STAGES))('lets no stage of %s import from one above it', (folder, stages) => {
  const inside = (file) => folderOf(file) === folder;
  const stageOf = (file) => stages.indexOf(file.split(sep)[1]);
  const own = files.filter(inside);
  expect(new Set(own.map((file) => file.split(sep)[1]))).toEqual(new Set(stages));
  const imports = own.flatMap((file) =>
    importsOf(file)
      .filter(inside)
      .map((imported) => [file, imported]),
  );
  expect(imports.filter(([file, imported]) => stageOf(imported) < stageOf(file))).toEqual([]);
});

it('has no circle of imports among files or folders, even for types', () => {
  const foldersUsedBy = (folder) =>
    files
      .flatMap((file) => (folderOf(file) === folder ? importsOf(file).map(folderOf) : []))
      .filter((used) => used !== folder);
  expect(
    findCycle(
      new Map([
        ['a', ['b']],
        ['b', ['a']],
      ]),
    ),
  ).toEqual(['a', 'b', 'a']);
  expect(findCycle(new Map(files.map((file) => [file, importsOf(file)])))).toBeUndefined();
  expect(
    findCycle(new Map(LAYERS.flat().map((folder) => [folder, [...new Set(foldersUsedBy(folder))]]))),
  ).toBeUndefined();
});

it('imports Node statically only in the command line and the test kit', () => {
  const usingNode = files.filter((file) => specifiersOf(file).some((name) => name.startsWith('node:')));
  expect(new Set(usingNode.map(folderOf))).toEqual(new Set(['cli', 'testing']));
});
