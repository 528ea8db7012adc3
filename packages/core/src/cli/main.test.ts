import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { FormRequest, type Rules, type Validator, ValidatorFactory } from '../index.js';
import { de } from '../messages/locales/de.js';
import { ptBR } from '../messages/locales/pt-BR.js';
import { main } from './main.js';

let cwd: string;

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'formrequest-'));
});

afterEach(() => rmSync(cwd, { recursive: true }));

/** Runs a command line in a folder of files. An object stands for a module's exports, and an error for its failure. */
async function run(
  line: string,
  files: Record<string, string | object> = {},
): Promise<{ code: number; out: string; err: string }> {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), typeof content === 'string' || Buffer.isBuffer(content) ? content : '');
  }
  const [out, err]: [string[], string[]] = [[], []];
  const code = await main(line.split(' ').filter(Boolean), {
    cwd,
    print: (text) => out.push(text),
    warn: (text) => err.push(text),
    async load(path) {
      const exported = Object.entries(files).find(([name]) => basename(name) === basename(path))?.[1];
      if (exported instanceof Error) throw exported;
      return exported;
    },
  });
  return { code, out: out.join('\n'), err: err.join('\n') };
}

const read = (path: string): string => readFileSync(join(cwd, path), 'utf8');

class Base extends FormRequest {
  override factory = new ValidatorFactory({ translations: { nl: { required: ':attribute is verplicht.' } } });
}

class Store extends Base {
  override rules(): Rules {
    return { title: 'required|string', n: 'integer' };
  }

  override messages(): Record<string, string> {
    return { string: 'Text, please.', integer: 'Digits, please.' };
  }
}

class Update extends Base {
  override rules(): Rules {
    return { slug: `in:${this.route('id')}` };
  }
}

describe('the command line', () => {
  it.each(['', '--help', 'errors -h'])('shows its help for "%s"', async (line) => {
    expect(await run(line)).toMatchObject({ code: 0, out: expect.stringContaining('make:request <Name>') });
  });

  it.each([
    ['serve', 'There is no command "serve"'],
    ['errors', 'Name the files or folders'],
    ['errors --tabel a.js', `Unknown option '--tabel'. "formrequest --help" lists them.`],
    ['schema missing.js', 'There is no file or folder'],
    ['schema empty.js', 'No request class is exported by empty.js'],
    ['errors a.js --locale tlh', 'There are no messages in "tlh"'],
    ['errors a.js --catalogue list.json', 'Cannot read the catalogue list.json'],
    ['errors a.js --catalogue legacy.json', 'is not UTF-8 text. Save it as UTF-8.'],
    ['make:request', 'such as StorePostRequest'],
    ['make:request ../Outside', 'such as StorePostRequest'],
    ['make:request FormRequest', 'one name of your own'],
    ['make:rule 1st', 'such as Uppercase'],
  ])('says what is wrong with "%s"', async (line, message) => {
    const legacy = Buffer.from('{\n"required": "Champ exigé"\n}', 'latin1');
    const files = { 'a.js': { Store }, 'empty.js': {}, 'list.json': '[]', 'legacy.json': legacy };
    expect(await run(line, files)).toMatchObject({ code: 1, err: expect.stringContaining(message) });
  });
});

describe('make:request and make:rule', () => {
  it.each([
    [{ dependencies: { '@formrequest/koa': '1' }, type: 'module' }, 'js', "from '@formrequest/koa'"],
    [{ dependencies: { '@formrequest/express': '1' } }, 'js', "require('@formrequest/express')"],
    [
      { dependencies: { formrequest: '1', koa: '1' }, devDependencies: { typescript: '1' } },
      'ts',
      "from 'formrequest/koa'",
    ],
    [{ dependencies: { formrequest: '1' } }, 'js', "require('formrequest')"],
    [{}, 'js', "require('@formrequest/core')"],
  ])('follows the project %j', async (manifest, extension, text) => {
    await run('make:request StorePost', { 'package.json': JSON.stringify(manifest) });
    expect(read(`requests/store-post.${extension}`)).toContain(text);
  });

  it.each([
    ['make:request Admin/StoreAPIKey', 'src/requests/admin/store-api-key.ts', 'class StoreAPIKey '],
    ['make:rule even_number --js', 'src/rules/even-number.js', 'class EvenNumber '],
    ['make:rule Even --dir lib', 'lib/even.ts', 'class Even implements'],
  ])('writes "%s" to %s', async (line, path, text) => {
    const { out } = await run(line, { 'package.json': '{}', 'tsconfig.json': '{}', 'src/app.ts': '' });
    expect([out, read(path)]).toEqual([`Wrote ${join(path)}`, expect.stringContaining(text)]);
  });

  it('never overwrites a file', async () => {
    const result = await run('make:rule Even --ts', { 'rules/even.ts': 'mine' });
    expect([result.code, result.err, read('rules/even.ts')]).toEqual([
      1,
      expect.stringContaining('already exists'),
      'mine',
    ]);
  });
});

describe('errors', () => {
  it('prints a table of each class that has rules', async () => {
    const { code, out } = await run('errors a.js --locale nl', { 'a.js': { Base, Store, default: Store, limit: 5 } });
    expect([code, ...out.split('\n')]).toEqual([
      0,
      'Store',
      '  title  title is verplicht.',
      '         Text, please.',
      '  n      Digits, please.',
    ]);
  });

  it.each([
    ['de_AT', de],
    ['pt', ptBR],
  ])('finds the shipped language nearest to %s', async (locale, catalogue) => {
    const { out } = await run(`errors a.js --json --locale ${locale}`, { 'a.js': { Store } });
    const factory = new ValidatorFactory({ locale, translations: { [locale]: catalogue } });
    expect(JSON.parse(out).Store.title[0]).toBe(factory.make({}, { title: 'required' }).errors().first());
  });

  it('names a class that needs a live request, and goes on', async () => {
    const { code, out, err } = await run('errors a.js --json', { 'a.js': { Update, Store } });
    expect([code, Object.keys(JSON.parse(out))]).toEqual([0, ['Store']]);
    expect(err).toBe('Update is left out, as it needs a live request: it reads the request');
  });

  it('fails for a broken module or rule, after listing the rest', async () => {
    class Misspelt extends Base {
      override rules = (): Rules => ({ title: 'requird' });
    }
    const files = {
      'app/a.js': new Error('No database.'),
      'app/b.js': { Misspelt },
      'app/deep/c.cjs': Store,
      'app/d.test.js': { Update },
    };
    const { code, out, err } = await run('errors app --json', files);
    expect([code, Object.keys(JSON.parse(out))]).toEqual([1, ['Store']]);
    expect(err.split('\n')).toEqual([
      `Cannot load ${join('app/a.js')}: No database.`,
      expect.stringMatching(/^Misspelt: .*"requird"/),
    ]);
  });

  it('lists a class whose rules are still empty, and one without a name under its file', async () => {
    const exported = {
      default: class extends Base {
        override rules = (): Rules => ({});
      },
    };
    expect(await run('errors a.js', { 'a.js': exported })).toEqual({ code: 0, out: 'a.js', err: '' });
  });

  it('tells two classes of one name apart', async () => {
    const Twin = Object.defineProperty(class extends Store {}, 'name', { value: 'Store' });
    const { out } = await run('errors a.js b.js --json', { 'a.js': { Store }, 'b.js': { default: { Twin } } });
    expect(Object.keys(JSON.parse(out))).toEqual(['Store', 'Store (b.js)']);
  });

  it('includes what withValidator() adds before it needs the request', async () => {
    class Extended extends Store {
      override locale = (): string | undefined => this.preferredLocale();
      override withValidator(validator: Validator): void {
        validator.sometimes('reason', 'required', () => true).setUser(this.user());
      }
    }
    const { out, err } = await run('errors a.js --json', { 'a.js': { Extended } });
    expect(Object.keys(JSON.parse(out).Extended)).toContain('reason');
    expect(err).toContain('Extended may have more messages');
  });

  it.each([
    ['names.json', '{ "attributes": { "title": "Titel" } }'],
    ['NAMES.JSON', '\ufeff{ "attributes": { "title": "Titel" } }'],
    ['utf-16.json', Buffer.from('\ufeff{ "attributes": { "title": "Titel" } }', 'utf16le')],
    ['big-endian.json', Buffer.from('\ufeff{ "attributes": { "title": "Titel" } }', 'utf16le').swap16()],
    ['names.js', { names: { attributes: { title: 'Titel' } } }],
  ])("lays the catalogue %s over the locale's", async (file, content) => {
    const { out } = await run(`errors a.js --json --locale nl-BE --catalogue ${file}`, {
      'a.js': { Store },
      [file]: content,
    });
    expect(JSON.parse(out).Store.title[0]).toBe('Titel is verplicht.');
  });
});

it('prints the schema of each class', async () => {
  const { out } = await run('schema a.js', { 'a.js': { Store } });
  expect(JSON.parse(out)).toMatchObject({ Store: { required: ['title'], properties: { n: { type: 'integer' } } } });
});
