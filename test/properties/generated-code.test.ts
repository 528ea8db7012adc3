import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ValidatorFactory } from '@formrequest/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { generation } from '../../packages/core/src/engine/compile/compile.js';
import { answer } from './answer.js';
import { type Form, form } from './forms.js';
import { runs, timeout } from './runs.js';

function warmedFor(each: Form): ValidatorFactory {
  const factory = new ValidatorFactory();
  answer(factory, each, {});
  answer(factory, each, {});
  return factory;
}

it('gives the same errors, order and output as the first use of the rules', { timeout }, () => {
  const seen = { all: 0, passed: 0, failed: 0 };
  const property = fc.property(form, (each) => {
    const before = generation.count;
    const warm = warmedFor(each);
    expect(generation.count).toBeGreaterThan(before);
    for (const input of each.inputs) {
      const { count } = generation;
      const walked = answer(new ValidatorFactory(), each, input);
      expect(generation.count).toBe(count);
      expect(answer(warm, each, input)).toBe(walked);
      seen.all++;
      seen[walked.startsWith('{"output"') ? 'passed' : 'failed']++;
    }
  });
  fc.assert(property, runs(600));
  expect(seen.passed / seen.all).toBeGreaterThan(0.3);
  expect(seen.failed / seen.all).toBeGreaterThan(0.05);
});

it('gives the same answers as a process that forbids it', { timeout }, () => {
  const forms = fc.sample(form, runs(300));
  const script = fileURLToPath(new URL('without-generation.ts', import.meta.url));
  const printed = execFileSync(
    process.execPath,
    ['--disallow-code-generation-from-strings', '--import', 'tsx', script],
    { input: JSON.stringify(forms), encoding: 'utf8', maxBuffer: Infinity, timeout },
  );
  const expected = JSON.parse(printed);
  for (const [index, each] of forms.entries()) {
    const warm = warmedFor(each);
    expect(
      each.inputs.map((input) => answer(warm, each, input)),
      JSON.stringify(each),
    ).toEqual(expected[index]);
  }
});
