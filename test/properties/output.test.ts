import { ValidatorFactory } from '@formrequest/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Form, form } from './forms.js';
import { runs, timeout } from './runs.js';
import { deepFreeze } from './values.js';

/** The paths in some output that no pattern leads to. Below the end of the longest pattern, all is kept. */
function unruledPaths(value: unknown, patterns: Form['patterns'], path: string[] = []): string[][] {
  if (patterns.length === 0) return [path];
  const isEnd = patterns.map(({ length }) => length === path.length);
  if (typeof value !== 'object' || value === null) return isEnd.includes(true) ? [] : [path];
  if (!isEnd.includes(false)) return [];
  return Object.entries(value).flatMap(([key, child]) =>
    unruledPaths(
      child,
      patterns.filter((pattern) => pattern[path.length] === null || pattern[path.length] === key),
      [...path, key],
    ),
  );
}

it('holds only ruled keys, and leaves the input as it is', { timeout }, () => {
  const factory = new ValidatorFactory();
  const seen = { all: 0, passed: 0 };
  const property = fc.property(form, ({ rules, patterns, inputs }) => {
    for (const input of deepFreeze(inputs)) {
      const validator = factory.make(input, rules).readFormValues();
      seen.all++;
      if (validator.fails()) continue;
      seen.passed++;
      expect(unruledPaths(validator.validated(), patterns)).toEqual([]);
    }
  });
  fc.assert(property, runs(600));
  expect(seen.passed / seen.all).toBeGreaterThan(0.4);
});
