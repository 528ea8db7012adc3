import { FormRequest, runRequest, ValidatorFactory } from '@formrequest/core';
import { fakePresence } from '@formrequest/core/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { models, REFUSED } from './plain-model.js';
import { runs, timeout } from './runs.js';

it.each([2, 3])('gives what a plain model gives, for composed rules %i deep', { timeout }, async (depth) => {
  const seen = { passed: 0, refused: 0 };
  const cases = models(depth).chain((model) =>
    fc.tuple(fc.constant(model), fc.array(model.values, { minLength: 4, maxLength: 4 }), fc.boolean()),
  );
  const property = fc.asyncProperty(cases, async ([model, values, isStrict]) => {
    const factory = new ValidatorFactory({ presence: fakePresence({ rows: [{ id: 1 }] }) });
    class Request extends FormRequest {
      failOnUnknownFields = isStrict;
      rules = () => ({ field: model.rules });
    }
    for (const field of JSON.parse(JSON.stringify(values))) {
      let hasUnknown = false;
      const typed = model.typed(field, () => {
        hasUnknown = true;
      });
      const headers = { 'content-type': 'application/json' };
      const { passed, request } = await runRequest(Request, { input: { field }, factory, headers });
      expect(passed ? request.typed().field : REFUSED, model.name).toEqual(isStrict && hasUnknown ? REFUSED : typed);
      seen[passed ? 'passed' : 'refused']++;
    }
  });
  await fc.assert(property, runs(400));
  expect(Math.min(seen.passed, seen.refused) / (seen.passed + seen.refused)).toBeGreaterThan(0.1);
});
