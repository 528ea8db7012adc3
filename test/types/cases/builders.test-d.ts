import { type FieldRules, Password, Rule, type Typed, toStandardSchema, type UploadedFile } from '@formrequest/core';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import * as v from 'valibot';
import { z } from 'zod';

declare function typed<const Field extends FieldRules>(rules: Field): Typed<{ field: Field }>;
declare function rulesForItem(): string;
declare const flag: boolean;
declare const names: string[];

enum Status {
  Draft = 'draft',
  Live = 'live',
}

enum Level {
  Low,
  High,
}

expectTypeOf(typed(['required', Rule.in(['a', 'b'])])).toEqualTypeOf<{ field: 'a' | 'b' }>();
expectTypeOf(typed(['required', 'string', Rule.in(names)])).toEqualTypeOf<{ field: string }>();
expectTypeOf(typed(['required', Rule.enum(Status)])).branded.toEqualTypeOf<{ field: Status }>();
expectTypeOf(typed(['required', Rule.enum(Status).only(Status.Live)])).toEqualTypeOf<{ field: Status.Live }>();
expectTypeOf(typed(['required', Rule.enum(Level)])).branded.toEqualTypeOf<{ field: Level }>();
expectTypeOf(typed(['required', Rule.enum({ small: 's', large: 'l' })])).toEqualTypeOf<{ field: 's' | 'l' }>();
expectTypeOf(typed(['required', Rule.imageFile().max('2mb')])).toEqualTypeOf<{ field: UploadedFile }>();
expectTypeOf(typed(['required', Rule.date().afterToday()])).toEqualTypeOf<{ field: Date }>();
expectTypeOf(typed(['required', Rule.numeric().integer().min(1)])).toEqualTypeOf<{ field: number }>();
expectTypeOf(typed(['required', Rule.numeric().decimal(2)])).toEqualTypeOf<{ field: string }>();
expectTypeOf(typed(['required', Rule.email(), Rule.unique('users').ignore(1)])).toEqualTypeOf<{ field: string }>();
expectTypeOf(typed(Password.required().mixedCase())).toEqualTypeOf<{ field: string }>();
expectTypeOf(typed(['required', 'string', /^a/, (_name, _value, fail) => fail('No.')])).toEqualTypeOf<{
  field: string;
}>();
expectTypeOf(typed(['required', Rule.forEach(rulesForItem)])).toEqualTypeOf<{ field?: unknown }>();

expectTypeOf(typed(['required', Rule.dateTime().future()])).toEqualTypeOf<{ field: string | number }>();
expectTypeOf(typed(['required', Rule.string().when(flag, (rule) => rule.max(1))])).toEqualTypeOf<{ field: string }>();
expectTypeOf(typed(['required', Rule.numeric().unless(flag, (rule) => rule.decimal(2))])).toEqualTypeOf<{
  field: string | number;
}>();

// Each branch of a condition is judged on its own.
expectTypeOf(typed(flag ? 'required|string' : 'nullable|integer')).toEqualTypeOf<{ field?: string | number | null }>();
expectTypeOf(typed(flag ? 'required|string' : 'required|integer')).toEqualTypeOf<{ field: string | number }>();
expectTypeOf(typed([flag ? 'required' : 'nullable', 'string'])).toEqualTypeOf<{ field?: string | null }>();
expectTypeOf(typed(['string', Rule.when(flag, 'required')])).toEqualTypeOf<{ field?: string }>();
expectTypeOf(typed(['required', Rule.when(flag, 'string')])).toEqualTypeOf<{ field: unknown }>();
expectTypeOf(typed(Rule.when(flag, ['required', 'date'], 'accepted'))).toEqualTypeOf<{ field: Date | true }>();
expectTypeOf(typed([Rule.excludeIf(flag), 'required', 'string'])).toEqualTypeOf<{ field?: string }>();

// Another library's schema gives its own output, but never `any`.
expectTypeOf(typed(['required', z.string().transform(Number)])).toEqualTypeOf<{ field: number }>();
expectTypeOf(typed(['required', v.object({ x: v.number() })])).toEqualTypeOf<{ field: { x: number } }>();
expectTypeOf(typed(['required', z.any()])).toEqualTypeOf<{ field: unknown }>();

const schema = toStandardSchema({ age: 'required|integer' });
expectTypeOf(schema).toExtend<StandardSchemaV1 & StandardJSONSchemaV1>();
expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>>().toEqualTypeOf<{ age: number }>();
