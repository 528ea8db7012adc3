import {
  type Composed,
  defineRules,
  type FieldRules,
  FormRequest,
  type ListOrMap,
  type ObjectRule,
  partial,
  Rule,
  type Rules,
  type Typed,
  type TypedInput,
  toStandardSchema,
  type Validated,
} from '@formrequest/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import { z } from 'zod';

declare function typed<const Field extends FieldRules>(rules: Field): Typed<{ a: Field }>;
declare function validated<const Field extends FieldRules>(rules: Field): Validated<{ a: Field }>;
declare const reserved: Set<string>;
declare const flag: boolean;
declare const anyFields: FieldRules[];

const email = 'required|to_lower|email';
export const rules = defineRules({
  email: Rule.field(email, Rule.unique('users')),
  slug: Rule.field('required|string').refine((slug) => !reserved.has(slug), 'That address is reserved.'),
  code: Rule.field('string', /^[A-Z]{3}$/).message('Use three capital letters.'),
  site: Rule.field('nullable|url').transform((text) => new URL(text)),
  limit: Rule.anyOf(['integer|min:1', 'in:all']),
  titles: Rule.record('alpha|size:2', 'required|string'),
  event: Rule.object({ id: 'required|string' }, { unknown: 'keep' }),
});
expectTypeOf<Typed<typeof rules>>().toEqualTypeOf<{
  email: string;
  slug: string;
  code?: string;
  site?: URL | null;
  limit?: number | 'all';
  titles?: { [key: string]: string };
  event?: { id: string; [key: string]: unknown };
}>();
expectTypeOf<Validated<typeof rules>['site']>().toEqualTypeOf<string | null | undefined>();
expectTypeOf<Validated<typeof rules>['limit']>().toEqualTypeOf<number | string | undefined>();

// Rule.field() joins every kind of rule.
expectTypeOf(typed(Rule.field(['required', ['in', 1, 2]], 'integer|min:1'))).toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf(typed(Rule.field('required', Rule.field('max:3', Rule.list('date'))))).toEqualTypeOf<{ a: Date[] }>();
expectTypeOf(typed(['required', Rule.field('bail|integer')])).toEqualTypeOf<{ a: number }>();
expectTypeOf(typed(Rule.field(flag ? 'required' : 'nullable', 'string'))).toEqualTypeOf<{ a?: string | null }>();
expectTypeOf(typed(Rule.field('required', z.string().transform(Number)))).toEqualTypeOf<{ a: number }>();
expectTypeOf(typed(Rule.field('required|string', (_name, value) => value === 'ok'))).toEqualTypeOf<{ a: string }>();
expectTypeOf(typed(Rule.field('required|string', [(_name, _value, fail) => fail('No.')]))).toEqualTypeOf<{
  a: string;
}>();
expectTypeOf(typed(Rule.field(...anyFields))).toEqualTypeOf<{ a?: unknown }>();
expectTypeOf(typed(Rule.field())).toEqualTypeOf<{ a?: unknown }>();

// Alternatives give a union. Only the rules beside them say whether the field is there.
expectTypeOf(typed(Rule.anyOf(['required|date', 'default:1|boolean']))).toEqualTypeOf<{ a?: Date | boolean }>();
expectTypeOf(typed(['nullable', Rule.anyOf(['required|email', 'uuid'])])).toEqualTypeOf<{ a?: string | null }>();
expectTypeOf(typed(['required', 'string', Rule.anyOf(['min:5', 'max:2'])])).toEqualTypeOf<{ a: string }>();
expectTypeOf(typed(['required', Rule.anyOf(anyFields)])).toEqualTypeOf<{ a: unknown }>();
expectTypeOf(
  typed(['required', Rule.anyOf([{ url: 'required|url' }, Rule.object({ team: 'required|integer' }), ['string']])]),
).toEqualTypeOf<{ a: { url: string } | { team: number } | string }>();
expectTypeOf(
  typed([
    'required',
    Rule.anyOf([Rule.list('integer'), Rule.object({ id: 'required|string' }).transform((it) => it.id)]),
  ]),
).toEqualTypeOf<{ a: number[] | string }>();
expectTypeOf(typed(Rule.anyOf([['string', (_name, value) => value === 'ok'], 'integer']))).toEqualTypeOf<{
  a?: string | number;
}>();

expectTypeOf(typed(Rule.anyOf([{ '*': 'integer' }, 'string']))).toEqualTypeOf<{ a?: ListOrMap<number> | string }>();

// Records and unknown keys.
expectTypeOf(typed(Rule.record('in:de,en', 'nullable|integer'))).toEqualTypeOf<{
  a?: { de?: number | null; en?: number | null };
}>();
expectTypeOf(typed(Rule.record('integer', Rule.object({ n: 'required|date' })))).toEqualTypeOf<{
  a?: { [key: string]: { n: Date } };
}>();
expectTypeOf(typed(Rule.record([], []))).toEqualTypeOf<{ a?: { [key: string]: unknown } }>();
expectTypeOf(typed(Rule.object({ n: 'integer' }, { unknown: 'refuse' }))).toEqualTypeOf<{ a?: { n?: number } }>();
// @ts-expect-error: no such choice
Rule.object({}, { unknown: 'allow' });

// A test gets the typed value, and a type guard narrows it.
type Slug = `${string}-${string}`;
export const slug = Rule.field('nullable|string').refine((text): text is Slug => text.includes('-'), 'No slug.');
export const range = Rule.object({ from: 'required|date', to: 'nullable|date' })
  .refine(async ({ from, to }) => !to || from < to, { message: 'Too early.', field: 'to' })
  .meta({ id: 'Range', examples: [{ from: '2030-01-01' }] });
expectTypeOf(typed(slug)).toEqualTypeOf<{ a?: Slug | null }>();
expectTypeOf(typed(range)).toEqualTypeOf<{ a?: { from: Date; to?: Date | null } }>();
Rule.field('nullable|integer').refine((count) => expectTypeOf(count).toEqualTypeOf<number>(), '');
// @ts-expect-error: a test gives a boolean
Rule.field('string').refine((text) => text.length, 'No.');
// @ts-expect-error: a test needs its message
Rule.field('string').refine((text) => text === '');
// @ts-expect-error: no such method
Rule.field('string').optional();

// A transform changes typed() alone, and the next method gets its result.
export const size = Rule.field('required|string')
  .transform(async (text) => text.split(','))
  .refine((parts) => parts.length > 1, 'Too few.')
  .transform((parts) => parts.length);
expectTypeOf(typed(size)).toEqualTypeOf<{ a: number }>();
expectTypeOf(validated(size)).toEqualTypeOf<{ a: string }>();
expectTypeOf(typed(Rule.field('sometimes', size).transform((count) => count > 2))).toEqualTypeOf<{ a?: boolean }>();
expectTypeOf(typed(['nullable', range.transform(({ from }) => from.getTime())])).toEqualTypeOf<{ a?: number | null }>();
expectTypeOf(validated(Rule.list('string').transform((tags) => new Set(tags)))).toEqualTypeOf<{ a?: string[] }>();
expectTypeOf(typed(Rule.list(size).transform((sizes) => new Set(sizes)))).toEqualTypeOf<{ a?: Set<number> }>();
expectTypeOf(typed(Rule.field('default:1|integer').transform(String))).toEqualTypeOf<{ a: string }>();
expectTypeOf(typed(Rule.field('max:5').transform(String))).toEqualTypeOf<{ a?: string | null }>();
expectTypeOf(typed(size.transform((count) => count || null).transform(String))).toEqualTypeOf<{ a: string | null }>();
export const sized = toStandardSchema({ size });
expectTypeOf<StandardSchemaV1.InferInput<typeof sized>>().toEqualTypeOf<{ size: string }>();

// Rules may refer to themselves, and to each other.
type Category = { name: string; children?: Category[] };
export const category = Rule.lazy<Category>(() =>
  Rule.object({ name: 'required|string', children: Rule.list(category) }),
);
expectTypeOf(typed(['required', category])).toEqualTypeOf<{ a: Category }>();
expectTypeOf(typed(category.transform(({ name }) => name))).toEqualTypeOf<{ a?: string }>();
validated(['required', category]).a satisfies Category;

interface Employee {
  id: number;
  team?: { lead: Employee } | null;
}
const employee = Rule.lazy<Employee>(() => Rule.object({ id: 'required|integer', team: ['nullable', team] }));
const team = Rule.object({ lead: ['required', employee] });
expectTypeOf<Typed<typeof team>>().toEqualTypeOf<{ lead: Employee }>();
expectTypeOf(validated(['required', employee]).a.team?.lead.id).toEqualTypeOf<number | string | undefined>();
type Json = string | null | Json[];
const json = Rule.lazy<Json>(() =>
  Rule.anyOf(['nullable|string', Rule.list(json)]).refine((value) => value !== '', 'No.'),
);
expectTypeOf(typed(json)).toEqualTypeOf<{ a?: Json }>();
validated(json).a satisfies Json | undefined;
expectTypeOf(typed(json.transform(String))).toEqualTypeOf<{ a?: string | null }>();
expectTypeOf(typed(Rule.lazy(() => 'string'))).toEqualTypeOf<{ a?: unknown }>();
expectTypeOf(validated(Rule.lazy<number, string>(() => size))).toEqualTypeOf<{ a?: string }>();
// @ts-expect-error: it takes a function
Rule.lazy(team);

// A tag may be a boolean, and may have a default.
export const outcome = Rule.union('ok', { true: { id: 'required|integer' }, false: { error: 'required|string' } });
expectTypeOf<Typed<typeof outcome>>().toEqualTypeOf<{ ok: true; id: number } | { ok: false; error: string }>();
expectTypeOf<Validated<typeof outcome>>()
  .extract<{ error: string }>()
  .toHaveProperty('ok')
  .toEqualTypeOf<false | 'false'>();
export const payment = toStandardSchema(
  Rule.union('type', { card: { type: 'default:card', pan: 'string' }, cash: {} }),
);
expectTypeOf<StandardSchemaV1.InferOutput<typeof payment>>().toEqualTypeOf<
  { type: 'card'; pan?: string } | { type: 'cash' }
>();
({ pan: '1' }) satisfies StandardSchemaV1.InferInput<typeof payment>;
const besideTag = defineRules({ a: Rule.union('type', { card: {}, cash: {} }), 'a.type': 'default:card' });
expectTypeOf<Typed<typeof besideTag>>().toEqualTypeOf<{ a: { type: 'card' } | { type: 'cash' } }>();

// A Rule.object() may be a variant, and may become partial.
const post = Rule.object({ title: 'required|string', status: 'default:draft|in:draft,live' }).meta({ id: 'Post' });
export const patch = partial(post);
expectTypeOf<Typed<typeof patch>>().toEqualTypeOf<{ title?: string; status?: 'draft' | 'live' }>();
expectTypeOf(typed(partial(rules.event))).toEqualTypeOf<{ a?: { id?: string; [key: string]: unknown } }>();
expectTypeOf(typed(Rule.union('kind', { post }))).toEqualTypeOf<{
  a?: { kind: 'post'; title: string; status: 'draft' | 'live' };
}>();
expectTypeOf<Typed<ReturnType<typeof partial<{ size: typeof size }>>>>().toEqualTypeOf<{ size?: number }>();
post satisfies ObjectRule;
[post, size, category, outcome, rules.limit, rules.titles] satisfies Composed[];

// A callback may read the request, and a function may pass its type parameter on.
export class RenameRequest extends FormRequest {
  rules() {
    return { name: Rule.field('required|string').refine((name) => name !== this.input('old'), 'Unchanged.') };
  }
}
expectTypeOf<TypedInput<RenameRequest>>().toEqualTypeOf<{ name: string }>();
export const needed = <const Field extends FieldRules>(field: Field) => Rule.field('required', field);
export const byName = <const Field extends FieldRules>(field: Field) => Rule.record('alpha', field);
export const orAll = <const Field extends FieldRules>(field: Field) => Rule.anyOf([field, 'in:all']);
export const named = <const Set extends Rules>(set: Set) => Rule.object(set).meta({ id: 'Named' });
expectTypeOf(typed(needed(byName(orAll(named({ n: 'date' })))))).toEqualTypeOf<{
  a: { [key: string]: { n?: Date } | 'all' };
}>();
