import { defineRules, type FormSchema, type FormValues, Password, Rule } from '@formrequest/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import type { z } from 'zod';

type Held<Rules> = FormValues<{ a: Rules }>;

const signUp = defineRules({
  password: ['required', 'confirmed', Password.min(8)],
  age: 'required|integer',
  plan: 'required|in:free,pro',
  contact: Rule.object({ email: Rule.field('required|email|confirmed').transform((text) => text.length) }),
});
type SignUp = FormValues<typeof signUp>;
expectTypeOf<SignUp>().toEqualTypeOf<{
  password: string;
  password_confirmation: string;
  age: number | string;
  plan: 'free' | 'pro' | '';
  contact?: { email: string; email_confirmation: string };
}>();
expectTypeOf<Held<'string|confirmed:again'>>().toEqualTypeOf<{ a?: string; again?: string }>();
expectTypeOf<FormValues<{ 'a.b': 'string|confirmed' }>>().toEqualTypeOf<{
  a?: { b?: string; b_confirmation?: string };
}>();
expectTypeOf<FormValues<{ a: 'required|string|confirmed'; a_confirmation: 'required' }>>().toHaveProperty(
  'a_confirmation',
);

// A form holds what has not been prepared, and what the output leaves out.
expectTypeOf<Held<'required|image'>>().toEqualTypeOf<{ a: File | null }>();
expectTypeOf<Held<'exclude|string'>>().toEqualTypeOf<{ a?: string }>();
expectTypeOf<Held<'split|list'>>().toEqualTypeOf<{ a?: unknown[] | string }>();
expectTypeOf<Held<z.ZodType<number, string>>>().toEqualTypeOf<{ a?: string }>();
({ a: false }) satisfies Held<'accepted'>;

// Some libraries infer their values from a schema, and others check it against their default values.
declare const schema: FormSchema<SignUp>;
declare function infer<Input, Output>(given: StandardSchemaV1<Input, Output>): [Input, Output];
expectTypeOf(infer(schema)).toEqualTypeOf<[SignUp, SignUp]>();
expectTypeOf<StandardSchemaV1.InferInput<typeof schema>>().toEqualTypeOf<SignUp>();
schema satisfies StandardSchemaV1<{ age: string }, unknown>;
schema satisfies StandardSchemaV1<{ age: number }, unknown>;
