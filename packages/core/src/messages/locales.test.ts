import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { ValidatorFactory } from '../index.js';
import { builtInRules } from '../rules/built-in.js';
import { type Catalogue, FlatCatalogue } from './language.js';
import { en } from './locales/en.js';

const EXPORT_NAMES = { de: 'de', en: 'en', es: 'es', fr: 'fr', 'pt-BR': 'ptBR', 'zh-CN': 'zhCN' };
const PLACEHOLDER = /:[a-z][a-z_-]*/gi;
const ENGLISH = new FlatCatalogue(en).lines;

const load = (tag: string): Promise<Record<string, Catalogue>> => import(`./locales/${tag}.ts`);
const placeholdersIn = (text: string): string[] => [
  ...new Set(text.split('|').map((form) => String(form.toLowerCase().match(PLACEHOLDER)?.sort()))),
];
const placeholdersByKey = (lines: ReadonlyMap<string, string>): Record<string, string[]> =>
  Object.fromEntries([...lines].map(([key, text]) => [key, placeholdersIn(text)]));

const PARAMETERS: readonly [names: RegExp, parameters: string][] = [
  [/_(if|unless)$/, 'other,yes'],
  [/_(with|without|all|accepted|declined)$|^(same|different|prohibits|gte?|lte?)$/, 'other'],
  [/^in_array$/, 'other.*'],
  [/between$/, '2,5'],
  [/digits$|^(min|max|size|decimal|multiple_of)$/, '2'],
  [/^(after|before)|^date_equals$/, '2030-01-01'],
  [/^date_format$/, 'Y-m-d'],
  [/regex$/, '/a/'],
  [/^(mimes|extensions)$/, 'png'],
  [/^mimetypes$/, 'image/png'],
  [/^dimensions$/, 'width=10'],
  [/^encoding$/, 'utf-8'],
  [/^(exists|unique)$/, 'users'],
  [/keys$|contains?$|^(in|not_in|enum|can|any_of)$/, 'string'],
];

const FALLIBLE = builtInRules
  .filter(({ modifier, excludes }) => !modifier && !excludes)
  .map(({ name }) => name)
  .filter((name) => !/^(default|from|split|to_lower|to_upper)$/.test(name));

/** Each rule that can fail, with parameters that it accepts, once for each form of its message. */
const CASES = FALLIBLE.flatMap((name) => {
  const parameters = PARAMETERS.find(([names]) => names.test(name))?.[1];
  const rule = parameters ? `${name}:${parameters}` : name;
  if (!ENGLISH.has(`${name}.string`)) return [{ key: name, rules: [rule] }];
  return ['array', 'file', 'numeric', 'string'].map((kind) => ({ key: `${name}.${kind}`, rules: [kind, rule] }));
});

it('lists every language that ships', () => {
  const files = readdirSync(new URL('./locales', import.meta.url)).sort();
  expect(files).toEqual(Object.keys(EXPORT_NAMES).map((tag) => `${tag}.ts`));
});

it('has an English message for every built-in rule that can fail', () => {
  expect(CASES.length).toBeGreaterThan(FALLIBLE.length);
  expect(CASES.filter(({ key }) => !ENGLISH.has(key))).toEqual([]);
});

describe.each(Object.entries(EXPORT_NAMES))('%s', async (tag, name) => {
  const module = await load(tag);
  const catalogue = module.default as Catalogue;
  const { lines } = new FlatCatalogue(catalogue);

  it('exports one catalogue, by name and as the default', () => {
    expect(Object.keys(module).sort()).toEqual([name, 'default'].sort());
    expect(module[name]).toBe(catalogue);
  });

  it('has every key, with exactly the placeholders of English', () => {
    expect(placeholdersByKey(lines)).toEqual(placeholdersByKey(ENGLISH));
  });

  it('shares no sentence with English, unless it is English', () => {
    const shared = [...lines].filter(([key, text]) => text === ENGLISH.get(key));
    expect(shared).toHaveLength(tag === 'en' ? ENGLISH.size : 0);
  });

  it('fills every placeholder of every built-in rule', () => {
    const factory = new ValidatorFactory({ locale: tag, translations: { [tag]: catalogue } });
    for (const { key, rules } of CASES) {
      const messages = factory.make({}, { field: rules }).availableErrors().get('field');
      const shape = (lines.get(key === 'date_format' ? 'input_hints.date_format' : key) as string)
        .replace(/^.*\|/, '')
        .replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
        .replace(PLACEHOLDER, '[^:]+');
      expect(messages, key).toContainEqual(expect.stringMatching(new RegExp(`^${shape}$`)));
    }
  });
});
