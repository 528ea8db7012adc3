import { defineRules, type Rules, type Validated } from '@formrequest/koa';
import { expectTypeOf } from 'expect-type';

declare const limit: number;
declare const text: string;
declare const anyRules: Rules;

declare global {
  interface FormRequestRules {
    phone: string;
    in_stock: unknown;
  }
}

const rules = defineRules({ phone: 'required|phone:de', item: ['required', 'in_stock'] });
expectTypeOf<Validated<typeof rules>>().toEqualTypeOf<{ phone: string; item: unknown }>();

defineRules({
  a: `required|max:${limit}`,
  b: text,
  c: limit > 0 ? 'required' : '',
  d: 'regex:/a|b/|string',
  e: [['in', 'a|b'], 'in:a|b'],
});
defineRules(anyRules);

// @ts-expect-error: a misspelt name
defineRules({ name: 'requird|string' });
// @ts-expect-error: a misspelt name after a pattern
defineRules({ name: 'regex:/a|b/|strng' });
// @ts-expect-error: a misspelt name beside a closure
defineRules({ name: ['maxx:5', (_name, _value, fail) => fail('No.')] });
// @ts-expect-error: a misspelt name in a tuple
defineRules({ name: [['inn', 'a']] });
// @ts-expect-error: a misspelt name in one branch
defineRules({ name: limit > 0 ? 'required' : 'nulable' });
// @ts-expect-error: a misspelt name beside text that could be any
defineRules({ a: text, b: [text, 'requird'] });
// @ts-expect-error: a misspelt name before the last parameters
defineRules({ name: 'string|maxx:5' });
// @ts-expect-error: in an array, each rule is an entry of its own
defineRules({ name: ['required|string'] });
