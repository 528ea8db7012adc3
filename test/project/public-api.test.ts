import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BuiltProject } from '../types/built-project.js';
import { read, topics } from './manual/pages.js';
import { PublishedTypes } from './published-types.js';

let project: BuiltProject;
let types: PublishedTypes;

beforeAll(() => {
  project = new BuiltProject();
  types = new PublishedTypes(project.folder);
}, 120_000);
afterAll(() => project.remove());

describe('the published types', () => {
  it('keep the public API that was promised', async () => {
    await expect(String(types)).toMatchFileSnapshot('public-api.txt');
  });

  it('compile without their internal members', () => {
    expect(types.errors()).toEqual([]);
  });
});

describe('the manual', () => {
  /** The words in the code spans and samples of some pages. */
  const wordsIn = (...pages) =>
    new Set(
      pages.flatMap((page) => read(page).match(/```[\s\S]*?```|`[^`]+`/g) ?? []).flatMap((code) => code.match(/\w+/g)),
    );
  const lacking = (names, words) => [...new Set(names)].filter((name) => !words.has(name));
  const membersOf = (name) =>
    types.exports.filter((each) => each.name === name).flatMap((each) => types.memberNamesOf(each));

  it('names every export', () => {
    const names = types.exports.map(({ name }) => name);
    expect(lacking(names, wordsIn(...topics))).toEqual([]);
  });

  it('names every option', () => {
    const ofFunctions = types.exports.flatMap((each) => types.optionsOf(each));
    expect(ofFunctions).toContain('onFailure');
    const options = [...ofFunctions, ...membersOf('FactoryOptions'), ...membersOf('Limits')];
    expect(lacking(options, wordsIn(...topics))).toEqual([]);
  });

  it('names every hook, setting and reader of a form request on its page', () => {
    expect(membersOf('FormRequest')).toContain('authorize');
    expect(lacking(membersOf('FormRequest'), wordsIn('docs/form-requests.md'))).toEqual([]);
  });

  it.each(['Rule', 'Validator'])('names every method of %s in the API reference', (name) => {
    expect(membersOf(name)).not.toEqual([]);
    expect(lacking(membersOf(name), wordsIn('docs/api.md'))).toEqual([]);
  });

  it('has no function or method in the API reference that does not exist', () => {
    const known = new Set(types.exports.flatMap((each) => [each.name, ...types.memberNamesOf(each)]));
    const firstCells = read('docs/api.md')
      .match(/^\| `[^|]+/gm)
      .join();
    const called = [...firstCells.matchAll(/(\w+)\(/g)].map(([, name]) => name);
    expect(lacking(called, known)).toEqual([]);
  });
});
