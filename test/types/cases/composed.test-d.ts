import {
  defineRules,
  type FieldRules,
  FormRequest,
  partial,
  Rule,
  type Rules,
  type Typed,
  type TypedInput,
  toJsonSchema,
  type ValidatedInput,
  Validator,
  validate,
} from '@formrequest/express';
import { expectTypeOf } from 'expect-type';

declare function typed<const Set extends Rules>(rules: Set): TypedInput<{ rules(): Set }>;
declare function validated<const Set extends Rules>(rules: Set): ValidatedInput<{ rules(): Set }>;
declare const flag: boolean;
declare const anyRules: Rules;

type Address = { city: string; country: 'DE' | 'US'; state?: string };
type Payment = { type: 'card'; token: string } | { type: 'bank'; iban: string; days?: number };

const address = defineRules({
  city: 'required|string',
  country: 'required|in:DE,US',
  state: 'required_if:country,US|string',
});
export const payment = Rule.union('type', {
  card: { token: 'required|string' },
  bank: { iban: 'required|string', days: 'integer' },
});
export const customer = defineRules({
  email: 'required|to_lower|email',
  level: 'default:1|integer',
  billing: ['required', Rule.object(address)],
  shipping: ['nullable', Rule.object(address)],
  branches: ['max:5', Rule.list(Rule.object(address))],
  payment: ['required', payment],
});

// An optional object has required children.
expectTypeOf(typed(customer)).toEqualTypeOf<{
  email: string;
  level: number;
  billing: Address;
  shipping?: Address | null;
  branches?: Address[];
  payment: Payment;
}>();
expectTypeOf(validated({ a: Rule.object({ n: 'required|integer' }) })).toEqualTypeOf<{ a?: { n: number | string } }>();
expectTypeOf(typed({ a: Rule.object({ 'b.c': 'required|date' }) })).toEqualTypeOf<{ a?: { b: { c: Date } } }>();
expectTypeOf(typed({ a: Rule.object({ '*': 'integer' }) })).toEqualTypeOf<{ a?: { [key: string]: number } }>();
expectTypeOf(typed({ a: Rule.object(anyRules) })).toEqualTypeOf<{ a?: { [key: string]: unknown } }>();
expectTypeOf(typed({ a: ['exclude', Rule.object(address)] }).a).toEqualTypeOf<undefined>();
expectTypeOf(typed({ a: ['required', Rule.when(flag, Rule.object(address), 'string')] })).toEqualTypeOf<{
  a: Address | string;
}>();
expectTypeOf(Validator.make({}, { a: Rule.object({ b: 'string' }) }).validated()).toEqualTypeOf<{
  a?: { b?: string };
}>();

// Lists, and dotted keys beside composed rules.
expectTypeOf(typed({ a: Rule.list(Rule.list('nullable|numeric')) })).toEqualTypeOf<{ a?: (number | null)[][] }>();
expectTypeOf(typed({ a: Rule.list(['nullable', payment]) })).toEqualTypeOf<{ a?: (Payment | null)[] }>();
expectTypeOf(typed({ a: 'list', 'a.*': Rule.object(address) })).toEqualTypeOf<{ a?: Address[] }>();
expectTypeOf(typed({ a: Rule.object({ b: 'string' }), 'a.c': 'required|string' })).toEqualTypeOf<{
  a: { b?: string; c: string };
}>();
expectTypeOf(typed({ a: Rule.list(Rule.object({ b: 'string' })), 'a.*.c': 'required|date' })).toEqualTypeOf<{
  a?: { b?: string; c: Date }[];
}>();

// A union narrows on its tag, also as the whole rule set.
export class PayRequest extends FormRequest {
  rules() {
    return payment;
  }

  passedValidation(): void {
    const input = this.typed();
    if (input.type === 'card') input.token satisfies string;
  }
}
const paid = PayRequest.from({}).typed();
if (paid.type === 'card') expectTypeOf(paid.token).toEqualTypeOf<string>();
// @ts-expect-error: only a card has a token
else paid.token;
expectTypeOf(Validator.make({}, payment).typed()).toEqualTypeOf<Payment>();
expectTypeOf(typed(defineRules(payment))).toEqualTypeOf<Payment>();
expectTypeOf(typed({ a: Rule.object(payment) })).toEqualTypeOf<{ a?: Payment }>();
validate(PayRequest);
validate(payment);
toJsonSchema(payment);
expectTypeOf(typed(Rule.union('kind', { free: {}, paid: payment })))
  .extract<{ type: 'card' }>()
  .toEqualTypeOf<{ kind: 'paid'; type: 'card'; token: string }>();
expectTypeOf(typed(Rule.union('kind', { a: { kind: 'required|string' }, b: {} }))).toEqualTypeOf<
  { kind: 'a' } | { kind: 'b' }
>();

// After partial(), each field keeps its type and has no default; objects and rows stay whole.
export class UpdateRequest extends FormRequest {
  rules() {
    return defineRules({ id: 'from:route|required|integer', ...partial(customer) });
  }
}
expectTypeOf<TypedInput<UpdateRequest>>().toEqualTypeOf<{
  id: number;
  email?: string;
  level?: number;
  billing?: Address;
  shipping?: Address | null;
  branches?: Address[];
  payment?: Payment;
}>();
expectTypeOf(
  typed(partial({ a: 'required|list', 'a.*.n': 'required|integer', 'b.c': 'required|date' })),
).toEqualTypeOf<{
  a?: { n: number }[];
  b?: { c?: Date };
}>();
export const patchPayment = partial(payment);
expectTypeOf(typed(patchPayment)).toEqualTypeOf<
  { type: 'card'; token?: string } | { type: 'bank'; iban?: string; days?: number }
>();
expectTypeOf(typed(partial(partial({ a: 'required|string' })))).toEqualTypeOf<{ a?: string }>();
expectTypeOf(typed(partial(anyRules))).toEqualTypeOf<{ [key: string]: unknown }>();
expectTypeOf(typed({ a: Rule.object(partial(address)) })).toEqualTypeOf<{ a?: Partial<Address> }>();

// The builders keep their arguments' types without `as const`.
export class PlainRequest extends FormRequest {
  rules() {
    return { tags: Rule.list('string'), point: Rule.object({ x: ['required', 'integer'] }), ...partial({ n: 'date' }) };
  }
}
expectTypeOf<TypedInput<PlainRequest>>().toEqualTypeOf<{ tags?: string[]; point?: { x: number }; n?: Date }>();

// A function may pass its own type parameter on.
export const nested = <const Set extends Rules>(rules: Set) => Rule.object(rules);
export const patch = <const Set extends Rules>(rules: Set) => partial(rules);
export const many = <const Item extends FieldRules>(item: Item) => Rule.list(item);
export const tagged = <const Choices extends Record<string, Rules>>(choices: Choices) => Rule.union('type', choices);
expectTypeOf(typed({ a: many(nested(patch(address))), b: tagged({ c: {} }) })).toEqualTypeOf<{
  a?: Partial<Address>[];
  b?: { type: 'c' };
}>();

// Any depth.
const level0 = defineRules({ end: 'required|integer' });
const level1 = defineRules({
  a: ['required', Rule.object({ b: ['required', Rule.list(Rule.union('t', { x: level0 }))] })],
});
const level2 = defineRules({
  a: ['required', Rule.object({ b: ['required', Rule.list(Rule.union('t', { x: level1 }))] })],
});
const level3 = defineRules({
  a: ['required', Rule.object({ b: ['required', Rule.list(Rule.union('t', { x: level2 }))] })],
});
const level4 = defineRules({
  a: ['required', Rule.object({ b: ['required', Rule.list(Rule.union('t', { x: level3 }))] })],
});
declare const deep: Typed<typeof level4>;
expectTypeOf(deep.a.b[0].a.b[0].a.b[0].a.b[0].end).toEqualTypeOf<number>();
