import { describe, expect, it } from 'vitest';
import { failures, validate } from '../../test/kit.js';

describe('the value of another field', () => {
  it.each<[listed: string, matching: unknown[], others: unknown[]]>([
    ['a,b', ['a', 'b'], ['A', 'c', null, true, ['a'], 0]],
    ['1', [1, '1', '1.0', '01'], [true, 2, '1a']],
    ['0', [0, '0'], [false, null, '', 'a']],
    ['true', [true, 'true'], [false, 1, '1']],
    ['false', [false, 'false'], [true, 0, null, '']],
    ['null', [null, 'null'], ['', 0, false]],
    ['NULL', [null], ['']],
  ])('is compared with %s as in PHP', (listed, matching, others) => {
    const matches = (o: unknown): boolean => failures({ o }, { x: `required_if:o,${listed}` }).length > 0;
    expect([...matching, ...others].filter(matches)).toEqual(matching);
  });

  it('is read as a boolean where that field has the boolean rule', () => {
    const rules = { o: 'boolean', x: 'required_if:o,true' };
    expect([1, '1', 0, '0'].map((o) => failures({ o }, rules).length)).toEqual([1, 1, 0, 0]);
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
