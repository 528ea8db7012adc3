import { expect, it } from 'vitest';
import { ValidatorFactory } from '../index.js';

it('takes any falsy answer of a check for a failure, however often its parameter has varied', () => {
  const factory = new ValidatorFactory().define({
    name: 'holds',
    build: (parameters) => ({ check: (value) => String(value).match(parameters.text(0)) as never }),
  });
  const verdicts = Array.from({ length: 40 }, (_, index) => factory.make({ x: 'a' }, { x: `holds:${index}` }).passes());
  expect(verdicts).not.toContain(true);
});
