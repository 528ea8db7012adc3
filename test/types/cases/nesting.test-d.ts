import { type ListOrMap, type Rules, type Typed, type Validated, Validator } from '@formrequest/core';
import { expectTypeOf } from 'expect-type';

declare function typed<const Set extends Rules>(rules: Set): Typed<Set>;

// A list is an array; an `array` may also be a map.
expectTypeOf(typed({ tags: 'required|list', 'tags.*': 'string' })).toEqualTypeOf<{ tags: string[] }>();
expectTypeOf(typed({ tags: 'required|list' })).toEqualTypeOf<{ tags: unknown[] }>();
expectTypeOf(typed({ tags: 'array', 'tags.*': 'string' })).toEqualTypeOf<{ tags?: ListOrMap<string> }>();
expectTypeOf(typed({ 'rows.*.id': 'required|integer' })).toEqualTypeOf<{ rows?: ListOrMap<{ id: number }> }>();
expectTypeOf(typed({ grid: 'list', 'grid.*': 'list', 'grid.*.*': 'nullable|numeric' })).toEqualTypeOf<{
  grid?: (number | null)[][];
}>();
expectTypeOf(typed({ '*': 'required|integer' })).toEqualTypeOf<ListOrMap<number>>();

// A required child makes its parents required, unless one of them may be excluded.
expectTypeOf(typed({ 'a.b.c': 'required|string' })).toEqualTypeOf<{ a: { b: { c: string } } }>();
expectTypeOf(typed({ 'a.b': 'string' })).toEqualTypeOf<{ a?: { b?: string } }>();
expectTypeOf(typed({ a: 'nullable|array', 'a.b': 'string' })).toEqualTypeOf<{ a?: { b?: string } | null }>();
expectTypeOf(typed({ a: 'exclude_if:x,1', 'a.b': 'required|string' })).toEqualTypeOf<{ a?: { b: string } }>();

// Child rules refuse a single value. Only `null` may pass, where no rule refuses it.
expectTypeOf(typed({ a: 'required', 'a.b': 'string' })).toEqualTypeOf<{ a: { b?: string } }>();
expectTypeOf(typed({ a: 'required', 'a.*': 'in:x,y' })).toEqualTypeOf<{ a: ListOrMap<'x' | 'y'> }>();
expectTypeOf(typed({ a: 'max:2', 'a.b': 'string' })).toEqualTypeOf<{ a?: { b?: string } | null }>();

// Listed keys stay, and an escaped dot is a part of its key.
expectTypeOf(typed({ a: 'required|array:b,c', 'a.b': 'required|string' })).toEqualTypeOf<{
  a: { b: string; c?: unknown };
}>();
expectTypeOf(typed({ 'v1\\.0': 'required|string' })).toEqualTypeOf<{ 'v1.0': string }>();

// Every way of reading the result has the type.
const validator = Validator.make({}, { name: 'required|string', age: 'required|integer' });
expectTypeOf(validator.validate()).toEqualTypeOf<{ name: string; age: number | string }>();
expectTypeOf(validator.typed()).toEqualTypeOf<{ name: string; age: number }>();
expectTypeOf(validator.safe().only('name')).toEqualTypeOf<{ name: string }>();
expectTypeOf(validator.validateAsync()).resolves.toEqualTypeOf<{ name: string; age: number | string }>();
expectTypeOf(new Validator({}, { name: ['required', 'string'] }).validated()).toEqualTypeOf<{ name: string }>();
validator satisfies Validator;
Validator.make({}, {}) satisfies Validator;

// Generic code makes the compiler explore these types without knowing the rules, which must stay within its depth.
export function outputOf<Set extends Rules>(made: Validator<Set>): [Validated<Set>, Typed<Set>] {
  return [made.validated(), made.typed()];
}
