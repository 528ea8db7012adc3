import { ValidatorFactory } from '@formrequest/core';
import { expect, it } from 'vitest';
import { groups, replay } from './replay.mjs';

it.each(groups)('gives the recorded answers to the cases in %s.jsonl', (group) => {
  const { count, wrong, skippedInVain } = replay(ValidatorFactory, group);
  expect(count).toBeGreaterThan(0);
  expect(wrong.slice(0, 5), `${wrong.length} wrong answers to ${count} cases`).toEqual([]);
  expect(skippedInVain).toEqual([]);
});
