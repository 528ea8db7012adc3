import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import { MessageBag } from './message-bag.js';

const MESSAGES = { name: ['Short.', 'Taken.'], 'items.0.sku': ['Missing.'], 'items.1.sku': ['Missing.', 'Long.'] };
const filled = (): MessageBag => new MessageBag(MESSAGES);

describe('writing', () => {
  it('keeps messages in order, and each once for a field', () => {
    const bag = new MessageBag().add('b', 'One.').add('a', 'One.').add('b', 'Two.').add('b', 'One.');
    expect([bag.keys(), bag.all()]).toEqual([
      ['b', 'a'],
      ['One.', 'Two.', 'One.'],
    ]);
  });

  it('adds only where the condition holds', () => {
    expect(new MessageBag().addIf(false, 'a', 'No.').addIf(true, 'b', 'Yes.').messages()).toEqual({ b: ['Yes.'] });
  });

  it('merges bags, lists and single messages', () => {
    const bag = new MessageBag({ a: 'One.' }).merge({ a: ['One.', 'Two.'] }).merge(new MessageBag({ b: 'Three.' }));
    expect(bag.messages()).toEqual({ a: ['One.', 'Two.'], b: ['Three.'] });
  });

  it('forgets one field', () => {
    expect(filled().forget('name').forget('absent').keys()).toEqual(['items.0.sku', 'items.1.sku']);
  });

  it('shares no list with its source or its readers', () => {
    const bag = filled();
    new MessageBag(bag).add('name', 'From a copy.');
    bag.get('name').push('From get.');
    bag.messages().name?.push('From messages.');
    expect(bag.get('name')).toEqual(['Short.', 'Taken.']);
  });
});

describe('reading', () => {
  it.each<[string, (bag: MessageBag) => unknown, unknown, unknown]>([
    ['any()', (bag) => bag.any(), true, false],
    ['isEmpty()', (bag) => bag.isEmpty(), false, true],
    ['isNotEmpty()', (bag) => bag.isNotEmpty(), true, false],
    ['count()', (bag) => bag.count(), 5, 0],
    ['has()', (bag) => bag.has(), true, false],
    ['has(field)', (bag) => bag.has('name'), true, false],
    ['has(parent)', (bag) => bag.has('items'), false, false],
    ['has(wildcard)', (bag) => bag.has('items.*'), true, false],
    ['has(all present)', (bag) => bag.has(['name', 'items.*.sku']), true, false],
    ['has(one absent)', (bag) => bag.has(['name', 'age']), false, false],
    ['has(empty list)', (bag) => bag.has([]), true, false],
    ['hasAny(fields)', (bag) => bag.hasAny('age', ['city', 'name']), true, false],
    ['hasAny()', (bag) => bag.hasAny(), false, false],
    ['missing(absent)', (bag) => bag.missing('age', 'city'), true, true],
    ['missing(one present)', (bag) => bag.missing(['age', 'items.*']), false, true],
    ['first()', (bag) => bag.first(), 'Short.', ''],
    ['first(wildcard)', (bag) => bag.first('items.*.sku'), 'Missing.', ''],
    ['first(absent)', (bag) => bag.first('age'), '', ''],
    ['get(field)', (bag) => bag.get('name'), MESSAGES.name, []],
    ['get(wildcard)', (bag) => bag.get('*.1.*'), { 'items.1.sku': ['Missing.', 'Long.'] }, {}],
    ['unique()', (bag) => bag.unique(), ['Short.', 'Taken.', 'Missing.', 'Long.'], []],
    ['JSON', (bag) => JSON.stringify(bag), JSON.stringify(MESSAGES), '{}'],
    ['console.log', (bag) => inspect(bag), inspect(MESSAGES), '{}'],
  ])('answers %s for a filled bag and an empty one', (_, read, whenFilled, whenEmpty) => {
    expect([read(filled()), read(new MessageBag())]).toEqual([whenFilled, whenEmpty]);
  });

  it('prefers a field that is named with a star to the fields that it matches', () => {
    expect(new MessageBag({ 'tags.*': 'Any.', 'tags.0': 'First.' }).get('tags.*')).toEqual(['Any.']);
  });

  it('gives no other character of a wildcard a meaning', () => {
    const bag = new MessageBag({ 'a+b.0': 'Plus.', 'aab.0': 'Letters.' });
    expect(bag.get('a+b.*')).toEqual({ 'a+b.0': ['Plus.'] });
  });

  it.each(['__proto__', 'constructor', 'toString'])('treats %s as a field like any other', (field) => {
    expect([filled().has(field), filled().get(field)]).toEqual([false, []]);
    const bag = new MessageBag(new MessageBag().add(field, 'Bad.').messages());
    for (const plain of [bag.messages(), bag.get('*'), JSON.parse(JSON.stringify(bag))]) {
      expect(Object.entries(plain)).toEqual([[field, ['Bad.']]]);
      expect(Object.getPrototypeOf(plain)).toBe(Object.prototype);
    }
  });
});

describe('formats', () => {
  const bag = new MessageBag({ '<a>': `<b> & "c" 'd'` });
  const format = '<li id=":key">:message</li>';
  const html = '<li id="&lt;a&gt;">&lt;b&gt; &amp; &quot;c&quot; &#39;d&#39;</li>';

  it('escapes the message and the key in every method that takes one', () => {
    expect([bag.first('<a>', format), bag.first(null, format)]).toEqual([html, html]);
    expect([bag.get('<a>', format), bag.all(format), bag.unique(format)]).toEqual([[html], [html], [html]]);
    expect(bag.get('*', format)).toEqual({ '<a>': [html] });
  });

  it('escapes nothing without one', () => {
    expect(bag.first()).toBe(`<b> & "c" 'd'`);
  });

  it('finds no placeholder in a message or a key', () => {
    expect(new MessageBag({ ':message': ':key $1 $$' }).all(':key|:message')).toEqual([':message|:key $1 $$']);
  });
});
