import { expectTypeOf } from 'expect-type';
import { defineRules, Validator } from 'formrequest';
import { phone } from './phone.js';

Validator.define(phone);

const rules = defineRules({ mobile: 'required|phone:DE', 'others.*': 'required|phone:US', others: 'required|list' });
expectTypeOf(Validator.make({}, rules).typed()).toEqualTypeOf<{ mobile: string; others: string[] }>();

// @ts-expect-error: only the declared name is known
defineRules({ mobile: 'required|fone:DE' });
