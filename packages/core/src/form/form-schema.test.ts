import { describe, expect, it } from 'vitest';
import { type FormSchemaOptions, toFormSchema } from '../form.js';
import {
  Password,
  Rule,
  type RuleClosure,
  type RuleDefinition,
  type Rules,
  runRequest,
  UploadedFile,
} from '../index.js';
import { de } from '../messages/locales/de.js';
import { builtInRules } from '../rules/built-in.js';
import { dates } from './dates.js';
import { emails } from './emails.js';
import { files } from './files.js';
import { patterns } from './patterns.js';

const check = (rules: Rules, values: unknown, options?: FormSchemaOptions) =>
  toFormSchema(rules, options)['~standard'].validate(values);

/** The dotted names of the fields that failed. It throws where the answer is a promise. */
const failed = (...given: Parameters<typeof check>): string[] => {
  const result = check(...given);
  if (result instanceof Promise) throw new Error('The schema answered with a promise.');
  return result.issues?.map(({ path }) => path.join('.')) ?? [];
};

it('gives its input back untouched, with the confirmation and fields that have no rules', () => {
  const values = {
    name: ' Ada ',
    age: '36',
    password: 'long enough',
    password_confirmation: 'long enough',
    _csrf: 'x',
  };
  const rules = { name: 'required|to_lower', age: 'integer', password: 'confirmed', plan: 'default:free' };
  expect(check(rules, Object.freeze(values)).value).toBe(values);
});

it('gives paths with numbers for the items of a list, and whole keys that hold a dot', () => {
  const rules = { 'rows.*.sku': 'required', 'a\\.b': 'required', address: Rule.object({ city: 'required' }) };
  const { issues } = check(rules, { rows: [{ sku: 'a' }, { sku: '' }], address: { city: ' ' } });
  expect(issues.map(({ path }) => path)).toEqual([['a.b'], ['address', 'city'], ['rows', 1, 'sku']]);
  expect(check(Rule.list('integer'), 'text').issues).toEqual([{ message: expect.any(String), path: [] }]);
});

it('takes messages, names and a catalogue', () => {
  const rules = { title: 'required', body: 'required' };
  const options = { messages: { 'body.required': 'Schreiben Sie etwas.' }, attributes: { title: 'Titel' } };
  expect(check(rules, {}, { ...options, locale: 'de', translations: { de } }).issues).toEqual([
    { message: 'Bitte füllen Sie „Titel“ aus.', path: ['title'] },
    { message: 'Schreiben Sie etwas.', path: ['body'] },
  ]);
});

it("cleans text by the class's settings, and never trims a password", () => {
  expect(failed({ code: 'size:2' }, { code: ' ab ' })).toEqual([]);
  expect(failed({ code: 'size:2' }, { code: ' ab ' }, { trimStrings: false })).toEqual(['code']);
  expect(failed({ code: 'size:1' }, { code: 'e\u0301' }, { normalizeText: true })).toEqual([]);
  expect(failed({ pin: Password.min(4), old: 'current_password|size:4' }, { pin: ' ab ', old: ' ab ' })).toEqual([]);
});

it('reads NaN, dates and gaps as JSON sends them', () => {
  const rules = { age: 'nullable|integer', born: 'string|date|before:2000-01-01', 'tags.*': 'required' };
  const values = { age: Number.NaN, born: new Date('1990-05-01'), tags: ['a', undefined] };
  expect(failed(rules, values, { use: [dates] })).toEqual(['tags.1']);
  expect(failed({ born: 'required' }, { born: new Date(Number.NaN) })).toEqual(['born']);
});

it('refuses input that nests too deeply, as the server does', async () => {
  const input = { tree: JSON.parse(`${'['.repeat(70)}1${']'.repeat(70)}`) };
  const { errors } = await runRequest({ name: 'required' }, { input });
  expect(check({ name: 'required' }, input).issues.map(({ message }) => message)).toEqual(errors.all());
  expect(errors.first()).toContain('depth limit');
});

describe('rules that only a server can judge', () => {
  it.each([
    ['unique', ['email', 'unique:users', Rule.unique('users').ignore(1)]],
    ['exists', ['email', Rule.exists('users').where('active', true)]],
    ['current_password', 'email|current_password'],
    ['can', ['email', Rule.can('invite')]],
    ['active_url', 'email|active_url'],
    ['email:dns', 'email:dns'],
    ['uncompromised', [Password.min(8).uncompromised()]],
  ])('skips %s at once, and runs the others', (_, rules) => {
    expect(failed({ it: rules }, { it: 'ada@example.invalid' })).toEqual([]);
    expect(failed({ it: rules }, { it: 'ada' })).toEqual(['it']);
  });

  it('skips dns among other styles', () => {
    expect(failed({ it: 'email:strict,dns' }, { it: 'ada@example.invalid' }, { use: [emails] })).toEqual([]);
  });

  it('skips a field with from:, and the rules that read it', () => {
    const rules = {
      id: 'required|integer|from:route',
      filter: Rule.field('from:query', Rule.object({ by: 'required' })),
      slug: 'required_without:id|alpha',
      note: 'exclude_with:id|required',
      title: 'required',
    };
    expect(failed(rules, { id: 'x', filter: {} })).toEqual(['title']);
    expect(failed(rules, { slug: '1', title: 'a' })).toEqual(['slug']);
  });

  it('runs no refinement that counts on such a field', () => {
    const rules = Rule.object({ id: 'required|string|from:route' }).refine(({ id }) => id.length > 1, 'Too short.');
    expect(failed(rules, {})).toEqual([]);
  });
});

describe('families', () => {
  it.each([
    ['dates', dates, 'after:2020-01-01', '2021-01-01', '2019-01-01'],
    ['patterns', patterns, 'regex:/^\\d++$/', '12', 'a'],
    ['emails', emails, 'email:rfc', 'ada@localhost', 'ada'],
    ['files', files, 'file', new File(['a'], 'a.txt'), 'a'],
  ])('names the import of %s until it is used', (name, family, rule, good, bad) => {
    expect(() => toFormSchema({ it: rule })).toThrow(
      `on the field "it" needs import { ${name} } from 'formrequest/form/${name}'`,
    );
    expect(failed({ it: rule }, { it: good }, { use: [family] })).toEqual([]);
    expect(failed({ it: rule }, { it: bad }, { use: [family] })).toEqual(['it']);
  });

  it('knows the name of every built-in rule', () => {
    const names = builtInRules.flatMap((entry) => ('name' in entry ? [entry.name, ...(entry.aliases ?? [])] : []));
    const isUnknown = (name: string): boolean => {
      try {
        return !toFormSchema({ it: name });
      } catch (error) {
        return error.message.includes('unknown rule');
      }
    };
    expect([...names, 'requird'].filter(isUnknown)).toEqual(['requird']);
  });

  it('reads dates by the given clock and zone', () => {
    const options = { use: [dates], now: () => new Date('2030-01-01T23:00:00Z') };
    expect(failed({ day: 'after:today' }, { day: '2030-01-02' }, options)).toEqual([]);
    expect(failed({ day: 'after:today' }, { day: '2030-01-02' }, { ...options, timezone: 'Asia/Tokyo' })).toEqual([
      'day',
    ]);
  });

  it('reads the content of files, and takes a nameless empty one for none', async () => {
    const photo = new File([await UploadedFile.fakeImage('a.png').bytes()], 'a.png');
    const rules = { photo: 'image', fake: 'image', none: 'image' };
    const values = { photo, fake: new File(['text'], 'b.png'), none: new File([], '') };
    expect((await check(rules, values, { use: [files] })).issues).toEqual([
      { message: 'Fake must be an image file.', path: ['fake'] },
    ]);
  });
});

describe("the app's own rules", () => {
  it('takes a definition', () => {
    const even: RuleDefinition = {
      name: 'even',
      message: ':attribute is odd.',
      build: () => ({ check: (value) => Number(value) % 2 === 0 }),
    };
    expect(check({ seats: 'even' }, { seats: '3' }, { use: [even] }).issues).toEqual([
      { message: 'seats is odd.', path: ['seats'] },
    ]);
  });

  it('answers with a promise only where a rule does', async () => {
    const rules = { name: Rule.field('required|string').refine(async (name) => name !== 'root', 'Reserved.') };
    expect(failed(rules, {})).toEqual(['name']);
    await expect(check(rules, { name: 'root' })).resolves.toEqual({
      issues: [{ message: 'Reserved.', path: ['name'] }],
    });
  });

  it('gives a closure the validator that it gets on the server', async () => {
    const report: RuleClosure = async (_attribute, value, fail, validator) => {
      const answers = [validator.accepts(value, 'email'), await validator.acceptsAsync(value, 'alpha')];
      fail(JSON.stringify([validator.getData(), validator.getValue('rows.*.n'), validator.errors().keys(), answers]));
      fail('rows.0.n', validator.translate('required', { attribute: 'it' }));
      validator.errors().add('last', 'By hand.');
    };
    const rules = { first: 'required', name: ['to_lower', report], last: 'bail|string|integer' };
    const input = { name: ' Ada ', rows: [{ n: 1 }, {}], last: 'x' };
    const { errors } = await runRequest(rules, { input });
    const { issues } = await check(rules, input);
    expect(errors.keys()).toEqual(['first', 'name', 'rows.0.n', 'last']);
    expect(issues.map(({ path }) => path.join('.'))).toEqual(errors.keys());
    expect(issues.map(({ message }) => message)).toEqual(errors.all());
  });
});
