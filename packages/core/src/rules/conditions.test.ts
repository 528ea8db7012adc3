import { describe, expect, it } from 'vitest';
import { failures, validate } from '../../test/kit.js';
import type { Validator } from '../index.js';

describe('the value of another field', () => {
  it.each<[listed: string, matching: unknown[], others: unknown[]]>([
    ['a,b', ['a', 'b'], ['A', 'c', null, true, ['a'], 0]],
    ['1', [1, '1'], [true, 2, '1a', '1.0', '01']],
    ['1.10', ['1.10', 1.1], ['1.1']],
    ['0', [0, '0'], [false, null, '', 'a']],
    ['true', [true, 'true'], [false, 1, '1']],
    ['false', [false, 'false'], [true, 0, null, '']],
    ['null', [null, 'null'], ['', 0, false]],
    ['NULL', [null], ['']],
  ])('is compared with %s as text, unless it is a number', (listed, matching, others) => {
    const matches = (o: unknown): boolean => failures({ o }, { x: `required_if:o,${listed}` }).length > 0;
    expect([...matching, ...others].filter(matches)).toEqual(matching);
  });

  it('is read as a boolean where that field has the boolean rule', () => {
    const rules = { o: 'boolean', x: 'required_if:o,true' };
    expect([1, '1', 0, '0'].map((o) => failures({ o }, rules).length)).toEqual([1, 1, 0, 0]);
  });

  it('is compared by its value where that field is a number', () => {
    const rules = { o: 'numeric', x: 'required_if:o,1.10' };
    expect(['1.1', '1.100', '1.11'].map((o) => failures({ o }, rules).length)).toEqual([1, 1, 0]);
  });

  it.each(['true', '1'])('matches %s in every spelling of a boolean field', (listed) => {
    const prepare = (validator: Validator) => validator.readFormValues();
    const matches = (o: unknown) =>
      failures({ o }, { o: 'boolean', x: `required_if:o,${listed}` }, { prepare }).length > 0;
    const yes = [true, 1, '1', 'true', 'True', 'ON'];
    expect([...yes, false, 0, '0', 'False', 'off'].filter(matches)).toEqual(yes);
  });

  it('comes from the same row at every level of wildcards', () => {
    const a = [
      { on: 'y', b: [{ v: 1 }, {}] },
      { on: 'n', b: [{}] },
    ];
    expect(failures({ a }, { 'a.*.b.*.v': 'required_if:a.*.on,y' })).toEqual(['a.0.b.1.v:required_if']);
  });

  it('comes from the same row when its key holds a dot or a star', () => {
    const data = { a: { 'k.l': { on: 'y' }, '*': { on: 'n' }, k: { l: { on: 'n' } } } };
    expect(failures(data, { 'a.*.v': 'required_if:a.*.on,y' })).toEqual(['a.k.l.v:required_if']);
  });

  it.each([
    ['required_if:pay_by,card,bank', 'x if pay by = bank'],
    ['required_unless:pay_by,cash,gift', 'x unless pay by in cash, gift'],
    ['required_with:pay_by,other', 'x with pay by / other'],
  ])('is named in the message of %s', (x, message) => {
    expect(validate({ pay_by: 'bank' }, { x }).errors).toEqual({ x: [message] });
  });
});
