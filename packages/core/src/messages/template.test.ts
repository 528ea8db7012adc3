import { describe, expect, it } from 'vitest';
import { type Rules, ValidatorFactory } from '../index.js';

function render(template: string, data: unknown, rules: Rules, factory = new ValidatorFactory()): string {
  return factory.make(data, rules, { '*': template }).errors().first();
}

describe('placeholders', () => {
  it.each([
    [':attribute|:Attribute|:ATTRIBUTE', 'first name|First name|FIRST NAME'],
    [':input|:Input|:INPUT', 'élan|Élan|ÉLAN'],
    [':min-:max, :maxKB', '5-9, 9KB'],
    [':attribute: :attribute', 'first name: first name'],
    [':unknown :index 10:30 https://example.com', ':unknown :index 10:30 https://example.com'],
  ])('turn %s into %s', (template, message) => {
    expect(render(template, { first_name: 'élan' }, { first_name: 'between:5,9' })).toBe(message);
  });

  it.each([
    ['in:red,dark blue', ':values|:Values|:VALUES', 'red, dark blue|Red, Dark blue|RED, DARK BLUE'],
    ['prohibits:homeTown,age', ':other|:Other', 'home town / age|Home town / Age'],
    ['missing_if:age,7', ':other=:value', 'age=7'],
    ['size:4', ':size', '4'],
    ['digits:4', ':digits', '4'],
    ['decimal:1,2', ':decimal', '1-2'],
    ['date_format:Y-m-d', ':format', 'Y-m-d'],
    ['after:2030-01-01', ':date', '2030-01-01'],
  ])('of %s are filled', (rule, template, message) => {
    expect(render(template, { field: 'x', homeTown: 'y', age: 7 }, { field: rule })).toBe(message);
  });

  it.each([
    [0, '0'],
    [1.5, '1.5'],
    [true, 'true'],
    [false, 'false'],
    [null, 'empty'],
    [['a'], ':input'],
  ])('show the input %j as %s', (field, message) => {
    expect(render(':input', { field }, { field: 'string' })).toBe(message);
  });

  it('count each list of a path, from the outside in', () => {
    const data = { rows: [{ cells: [] }, { cells: [1, 1, 'x'] }] };
    const template =
      ':index :position :first-index :second-index :second-position :second-ordinal-position :third-index';
    expect(render(template, data, { 'rows.*.cells.*': 'integer' })).toBe('1 2 1 2 3 3rd :third-index');
  });

  it.each(['1st', '2nd', '3rd', '4th', '10th', '11th', '12th', '13th', '21st', '102nd', '111th'])(
    'spell the position %s',
    (ordinal) => {
      const list = [...Array(Number.parseInt(ordinal, 10) - 1).fill(1), 'x'];
      expect(render(':ordinal-position', { list }, { 'list.*': 'integer' })).toBe(ordinal);
    },
  );
});

describe('input in a message', () => {
  const texts = [':attribute', ':min', ':input :other :value', ':index', '$& $1'];

  it.each(texts)('is not searched for placeholders: %s', (text) => {
    expect(render(':input|:min', { list: [text] }, { 'list.*': 'min:50' })).toBe(`${text}|50`);
    expect(render(':attribute|:min', { map: { [text]: 'x' } }, { 'map.*': 'min:50' })).toBe(`map.${text}|50`);
    expect(render(':value|:other', { a: 'x', b: text }, { a: [['missing_if', 'b', text]] })).toBe(`${text}|b`);
  });

  it.each(texts)('is not searched by a replacer: %s', (text) => {
    const factory = new ValidatorFactory()
      .extend('longer', () => false)
      .replacer('longer', (message, _attribute, _rule, [min]) => message.replace(/:\w+/g, String(min)));
    expect(render(':input|:min', { field: text }, { field: 'longer:50' }, factory)).toBe(`${text}|50`);
    expect(render(':attribute|:min', { map: { [text]: 1 } }, { 'map.*': 'longer:50' }, factory)).toBe(`map.${text}|50`);
  });

  it('is cut short after 100 characters, as a value or as a key', () => {
    const fits = 'x'.repeat(100);
    expect(render(':input', { field: fits }, { field: 'integer' })).toBe(fits);
    expect(render(':input', { field: `${fits}y` }, { field: 'integer' })).toBe(`${fits}…`);
    expect(render(':attribute', { map: { [`${fits}y`]: 'x' } }, { 'map.*': 'integer' })).toBe(`map.${fits}…`);
  });

  it.each([
    ['abcdef', 'abc…'],
    ['ab😀cd', 'ab😀…'],
  ])('is cut at the limit of the factory, between characters: %s', (field, message) => {
    expect(render(':input', { field }, { field: 'integer' }, new ValidatorFactory({ limits: { echo: 3 } }))).toBe(
      message,
    );
  });

  it('is never carried into the next run', () => {
    const factory = new ValidatorFactory({ translations: { en: { integer: ':input' } } });
    const rules = { field: 'integer' };
    expect(['a', 'b'].map((field) => factory.make({ field }, rules).errors().first())).toEqual(['a', 'b']);
  });
});
