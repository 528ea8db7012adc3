import {
  Rule,
  type Rules,
  type StandardSchema,
  type Typed,
  type TypedInput,
  toStandardSchema,
  type Validated,
  type ValidatedInput,
} from '@formrequest/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';

declare function typed<const Set extends Rules>(rules: Set): TypedInput<{ rules(): Set }>;
declare function validated<const Set extends Rules>(rules: Set): ValidatedInput<{ rules(): Set }>;

const listing = {
  page: 'default:1|integer|min:1',
  sort: 'default:name|in:name,created',
  status: 'split|list',
  'status.*': 'in:active,blocked',
} as const;

expectTypeOf(typed(listing)).toEqualTypeOf<{
  page: number;
  sort: 'name' | 'created';
  status?: ('active' | 'blocked')[];
}>();
expectTypeOf(validated(listing).page).toEqualTypeOf<number | string>();
expectTypeOf<Typed<typeof listing>['page']>().toEqualTypeOf<number>();

// A default is present, unless the field may be excluded.
expectTypeOf(typed({ a: 'default:x|nullable|string' })).toEqualTypeOf<{ a: string | null }>();
expectTypeOf(typed({ a: 'sometimes|default:false|boolean' })).toEqualTypeOf<{ a: boolean }>();
expectTypeOf(typed({ a: 'exclude_with:b|default:1|integer' })).toEqualTypeOf<{ a?: number }>();
expectTypeOf(typed({ a: [Rule.default(() => []), Rule.list('string')] })).toEqualTypeOf<{ a: string[] }>();
expectTypeOf(typed({ a: 'list', 'a.*.n': 'default:1|integer' })).toEqualTypeOf<{ a?: { n: number }[] }>();
expectTypeOf(typed({ a: Rule.object({ n: 'default:1|integer' }) })).toEqualTypeOf<{ a?: { n: number } }>();
expectTypeOf(typed({ 'a.b.n': 'default:1|integer' })).toEqualTypeOf<{ a: { b: { n: number } } }>();
expectTypeOf(typed({ a: 'nullable|array', 'a.b.n': 'default:1|integer' })).toEqualTypeOf<{
  a: { b: { n: number } } | null;
}>();
// @ts-expect-error: no value
Rule.default(undefined);

// The other steps leave the type to the rules.
expectTypeOf(typed({ a: 'required|to_upper|in:DE,US' })).toEqualTypeOf<{ a: 'DE' | 'US' }>();
expectTypeOf(typed({ a: ['split:;', Rule.list('integer')] })).toEqualTypeOf<{ a?: number[] }>();
expectTypeOf(typed({ a: ['from_json', Rule.object({ n: 'required|date' })] })).toEqualTypeOf<{ a?: { n: Date } }>();
expectTypeOf(typed({ a: 'from:header,X-Tenant|required|uuid' })).toEqualTypeOf<{ a: string }>();
expectTypeOf(typed({ a: 'required|date:iso' })).toEqualTypeOf<{ a: Date }>();
expectTypeOf(validated({ a: 'required|date:iso' })).toEqualTypeOf<{ a: string | Date }>();

// A Standard Schema's input is what a client may send.
export const schema = toStandardSchema(listing);
type Input = StandardSchemaV1.InferInput<typeof schema>;
({}) satisfies Input;
({ page: null, status: 'active,blocked' }) satisfies Input;
// @ts-expect-error: no such choice
({ sort: 'size' }) satisfies Input;
expectTypeOf<StandardSchemaV1.InferOutput<typeof schema>['page']>().toEqualTypeOf<number>();

export function wrap<Set extends Rules>(rules: Set): StandardSchema<Validated<Set>, Typed<Set>> {
  return toStandardSchema(rules);
}
