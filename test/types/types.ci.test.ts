import { cpSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript5';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BuiltProject, COMPILERS } from './built-project.js';
import { codeTrials } from './code-sets.js';
import { composedTrials } from './composed-sets.js';
import { type Trial, writeOutputs } from './real-output.js';
import { JSON_SAMPLES, RULE_NAMES, RULE_SAMPLES } from './rule-samples.js';
import { inputs, ruleSets } from './rule-sets.js';

const PNG = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==';
const SLOW = 180_000;

const MISTAKES: readonly (readonly [code: string, advice: string])[] = [
  ["defineRules({ a: 'optional|string' })", 'optional unless it has `required`'],
  ["defineRules({ a: 'required|object' })", 'Write Rule.object('],
  ["defineRules({ a: ['number'] })", 'Write `numeric`, or `integer`'],
  ["defineRules({ a: 'nullish' })", 'Write `nullable`'],
  ["defineRules({ a: 'string|trim' })", 'trims all text'],
  ["defineRules({ a: ['required|string'] })", 'each rule is an entry of its own'],
  ["defineRules({ a: { b: 'string' } })", 'Put the fields of an object in Rule.object('],
  ["defineRules({ a: ['required', Rule.object({ b: 'requird', c: 'string' })] })", 'Unknown rule "requird"'],
  ["defineRules({ a: Rule.list(Rule.object({ b: Rule.list('emial') })) })", 'Unknown rule "emial"'],
  ["defineRules({ a: 'requird' })", '. Check the spelling, or declare'],
  ["Rule.list({ a: 'string' })", 'Put the fields of an object in Rule.object('],
  ['Rule.list({} as Record<string, string>)', 'Put the fields of an object in Rule.object('],
  ["Rule.union('type', { a: { b: 'required|strng' }, c: {} })", 'Unknown rule "strng"'],
  ["partial({ a: 'required|str' })", 'required|string'],
  ["Rule.field('required|strng', Rule.unique('users'))", 'Unknown rule "strng"'],
  ["Rule.field('required', ['emial'])", 'Unknown rule "emial"'],
  ["Rule.field('required', { a: 'string' })", 'Put the fields of an object in Rule.object('],
  ["Rule.anyOf(['integr', 'in:all'])", 'Unknown rule "integr"'],
  ["Rule.anyOf(['integer', { a: 'requird' }])", 'Unknown rule "requird"'],
  ["Rule.record('alhpa', 'string')", 'Unknown rule "alhpa"'],
  ["Rule.record('alpha', { a: 'string' })", 'Put the fields of an object in Rule.object('],
  ["Rule.lazy(() => Rule.list('strng'))", 'Unknown rule "strng"'],
  ["defineRules({ a: 'string|transform' })", 'Write Rule.field(…).transform('],
  ['Rule.object({ a: 5 })', "to type 'FieldRules | undefined'"],
  ["Rule.object('string')", "of type 'Rules'"],
  ["Rule.union('type', 5)", "of type 'Variants'"],
];

let project: BuiltProject;

beforeAll(() => {
  project = new BuiltProject();
  cpSync(new URL('cases', import.meta.url), join(project.folder, 'cases'), { recursive: true });
}, SLOW);

afterAll(() => project.remove());

describe.each(Object.entries(COMPILERS))('on TypeScript %s', (version, compiler) => {
  it('is that version', () => {
    expect(project.run(compiler, '--version').stdout).toContain(`Version ${version}.`);
  });

  it('infers what the cases expect', { timeout: SLOW }, () => {
    expect(project.check(compiler, ['cases'])).toEqual({ status: 0, report: '' });
  });

  it('gives one short error for each mistake, which says what to write', { timeout: SLOW }, () => {
    const header = "import { defineRules, partial, Rule } from '@formrequest/core';";
    project.write({ 'mistakes.ts': [header, ...MISTAKES.map(([code]) => `${code};`)].join('\n') });
    const errors = project
      .check(compiler, ['mistakes.ts'])
      .report.replaceAll('\\"', '"')
      .match(/^mistakes.*/gm);
    expect(errors).toEqual(MISTAKES.map(([, advice]) => expect.stringContaining(advice)));
    expect(errors?.filter((error) => error.length > 250)).toEqual([]);
  });

  it("gives way to an app's own rule of a newer built-in name", { timeout: SLOW }, () => {
    project.write({
      'own-names.ts': `import type { Typed } from '@formrequest/core';
        declare global { interface FormRequestRules { default: unknown } }
        ({}) satisfies Typed<{ a: 'default|string' }>;`,
    });
    expect(project.check(compiler, ['own-names.ts'])).toEqual({ status: 0, report: '' });
  });
});

it('knows the names of the built-in rules, and no others', () => {
  project.write({
    'names.ts': `import type { BuiltInRuleName } from './node_modules/@formrequest/core/dist/rules/typing/rule-facts.js';
      const names: Record<BuiltInRuleName, 0> = { ${RULE_NAMES.map((name) => `'${name}': 0`)} };`,
  });
  expect(project.check(COMPILERS[7], ['names.ts'])).toEqual({ status: 0, report: '' });
});

describe('real output has the promised type', { timeout: SLOW }, () => {
  async function linesThatLie(trials: readonly Trial[]): Promise<string[]> {
    const lines = await writeOutputs(trials);
    // This one is wrong on purpose, to show that the compiler reached the end.
    const control = `({ a: 1 }) satisfies Validated<{ a: 'string' }>;`;
    project.write({ 'outputs.ts': [...lines, control].join('\n') });
    const { report } = project.check(COMPILERS[7], ['outputs.ts']);
    const numbers = new Set([...report.matchAll(/^outputs\.ts\((\d+),/gm)].map(([, number]) => Number(number)));
    expect(lines.length).toBeGreaterThan(500);
    expect(numbers.delete(lines.length + 1), report).toBe(true);
    return [...numbers].map((number) => lines[number - 1] as string);
  }

  it('for every rule', async () => {
    const values = [
      ...JSON_SAMPLES,
      undefined,
      new Date('2030-01-01'),
      new File([Buffer.from(PNG, 'base64')], 'a.png'),
    ];
    const data = values.map((field) => ({ field, other: 1 }));
    const trials = RULE_SAMPLES.map((field): Trial => [{ field }, data]);
    expect(await linesThatLie(trials)).toEqual([]);
  });

  it('for rules that act on each other', async () => {
    const rules = [
      'string',
      'integer',
      'numeric',
      'boolean',
      'date',
      'accepted',
      'array',
      'list',
      'digits:1',
      'in:1,a',
      'enum:1,a',
    ];
    const pairs = rules.flatMap((first) => rules.map((second) => `${first}|${second}`));
    const fields = pairs.flatMap((pair) => ['required', 'present|nullable'].map((presence) => `${presence}|${pair}`));
    const data = JSON_SAMPLES.map((field) => ({ field }));
    expect(await linesThatLie(fields.map((field) => [{ field }, data]))).toEqual([]);
  });

  it('for nested rules', async () => {
    const trials = fc.sample(fc.tuple(ruleSets, fc.array(inputs, { minLength: 40, maxLength: 40 })), {
      seed: 1,
      numRuns: 200,
    });
    expect(await linesThatLie(trials)).toEqual([]);
  });

  it('for alternatives, records, tags and transforms', async () => {
    expect(await linesThatLie(codeTrials)).toEqual([]);
  });

  it('for composed and prepared fields', async () => {
    const trials = fc.sample(composedTrials, { seed: 1, numRuns: 200 });
    expect(await linesThatLie(trials.map(({ rules, inputs, code }) => [rules, inputs, code]))).toEqual([]);
  });
});

it.each([
  ["{ a: '^' }", 'required_if'],
  ["{ a: ['required', '^'] }", 'email'],
  ["{ a: 'required|^' }", 'required|email'],
  ["{ a: 'required|str^' }", 'required|string'],
  ["{ a: ['required', 'inte^'] }", 'integer'],
  ["{ a: Rule.object({ b: 'required|^' }) }", 'required|email'],
  ["{ a: Rule.list('required|str^') }", 'required|string'],
  ["{ a: Rule.field('bail', 'required|str^') }", 'required|string'],
  ["{ a: Rule.anyOf(['email', 'required|str^']) }", 'required|string'],
  ["{ a: Rule.union('type', { b: { c: 'to_^' } }) }", 'to_lower'],
])('completes %s in an editor with %s', (rules, completion) => {
  const text = `import { defineRules, Rule } from '@formrequest/core';\ndefineRules(${rules});`;
  const file = join(project.folder, 'editing.ts');
  project.write({ 'editing.ts': text.replace('^', '') });
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      module: ts.ModuleKind.NodeNext,
      strict: true,
      lib: ['lib.es2023.d.ts'],
      types: [],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const names = service.getCompletionsAtPosition(file, text.indexOf('^'), {})?.entries.map(({ name }) => name);
  expect(names).toContain(completion);
});
