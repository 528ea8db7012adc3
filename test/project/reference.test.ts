import { FormRequest, Password, partial, Rule, runRequest, UploadedFile, ValidatorFactory } from '@formrequest/core';
import { coldAndWarm } from '@formrequest/core/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { builtInRules } from '../../packages/core/src/rules/built-in.js';
import { blocksOf, read } from './manual/pages.js';

const PAGE = 'docs/rules.md';
const prose = read(PAGE).replace(/^```[\s\S]*?^```/gm, '');
const spansOf = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);

const REQUEST = Symbol('request');
const scope = { Password, partial, Rule, UploadedFile, request: (options) => ({ [REQUEST]: options }) };
const evaluate = (code) => new Function(...Object.keys(scope), `return (${code});`)(...Object.values(scope));

/** The examples in a block. `rules:` holds for the lines below it, and `gives:` for the line above. */
function examplesInBlock({ code: block }) {
  const examples = [];
  let rules: string;
  for (const line of block.split('\n').filter(Boolean)) {
    const [, label, code, comment] = /^(rules|passes|fails|gives): +(.+?)(?: \/\/ (.+))?$/.exec(line) ?? [];
    if (!label) throw new Error(`${PAGE} has a line that is no part of an example: ${line}`);
    if (label === 'rules') rules = code;
    else if (label === 'gives') examples.at(-1).output = code;
    else examples.push({ rules, input: code, failures: label === 'passes' ? [] : (comment?.split(', ') ?? ['?']) });
  }
  return examples;
}

/** The examples in a table's row: each rule of its first cell, with each value that passes or fails. */
function examplesInRow(row) {
  const [rules, , passing, failing] = row.split(' | ').map(spansOf);
  const [name] = rules[0].split(':');
  return rules.flatMap((rule) => {
    const example = (value, failures) => ({ rules: `{ value: '${rule}' }`, input: `{ value: ${value} }`, failures });
    return [
      ...passing.map((value) => example(value, [])),
      ...failing.map((value) => example(value, [`value fails ${name}`])),
    ];
  });
}

async function validatorFor(example, factory) {
  const input = evaluate(example.input);
  if (!input[REQUEST]) return factory.make(input, evaluate(example.rules)).run();
  const made = [];
  class ExampleRequest extends FormRequest {
    rules() {
      return evaluate(example.rules);
    }

    withValidator(validator) {
      made.push(validator);
    }
  }
  await runRequest(ExampleRequest, { factory, ...input[REQUEST] });
  return made[0];
}

async function outcomeOf(example, factory) {
  const validator = await validatorFor(example, factory);
  const failures = validator.issues().map(({ field, rule }) => `${field} fails ${rule}`);
  return { failures, output: validator.passes() ? validator.validated() : undefined };
}

describe('the rule reference', () => {
  // The others are those that only builders name.
  const definitions = builtInRules.filter((rule) => !Array.isArray(rule));

  it('names every rule and alias', () => {
    const named = spansOf(prose).map((code) => code.split(':')[0]);
    const names = definitions.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
    expect(names.filter((name) => !named.includes(name))).toEqual([]);
  });

  it('marks the implicit rules, which their conditional forms follow', () => {
    const marked = [...prose.matchAll(/`(\w+)` †/g)].map(([, name]) => name);
    const isMarked = ({ name }) => marked.includes(name.replace(/_(if|unless|with).*/, ''));
    expect(definitions.filter(isMarked)).toEqual(definitions.filter(({ implicit }) => implicit));
  });

  it('lists each conditional rule under its own ending', () => {
    const rows = prose.match(/^\| `_.*/gm).map((row) => row.split(' | ').map(spansOf));
    const misplaced = rows.flatMap(([[ending], , names]) =>
      names.filter((name) => !name.endsWith(ending.split(':')[0])),
    );
    expect(misplaced).toEqual([]);
  });

  const tables = [...prose.matchAll(/^\|.*\| Passes \| Fails \|\n.*\n((?:\|.*\n)+)/gm)];
  const examples = [
    ...tables.flatMap(([, rows]) => rows.trim().split('\n')).flatMap(examplesInRow),
    ...blocksOf(PAGE).flatMap((block) => (block.language === 'text' ? examplesInBlock(block) : [])),
  ];

  it('has examples in its tables and in its blocks', () => {
    expect(examples.map(({ rules }) => rules)).toContain("{ value: 'required' }");
    expect(examples.some(({ output }) => output)).toBe(true);
  });

  it.each(examples)('gives the verdict of $rules on $input', async (example) => {
    const warn = vi.spyOn(console, 'warn');
    onTestFinished(() => warn.mockRestore());
    const factory = new ValidatorFactory({ now: () => new Date('2026-03-05T12:00:00Z') });
    const { failures, output } = await coldAndWarm(() => outcomeOf(example, factory), factory);
    expect(failures).toEqual(example.failures);
    if (example.output) expect(output).toStrictEqual(evaluate(example.output));
    expect(warn).not.toHaveBeenCalled();
  });
});
