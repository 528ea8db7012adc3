import { type ListOrMap, type Typed, type UploadedFile, type Validated, Validator } from '@formrequest/core';
import { expectTypeOf } from 'expect-type';

type Sent<Rules> = Validated<{ field: Rules }>;
type Cast<Rules> = Typed<{ field: Rules }>;

// Presence.
expectTypeOf<Sent<'required|string'>>().toEqualTypeOf<{ field: string }>();
expectTypeOf<Sent<'string'>>().toEqualTypeOf<{ field?: string }>();
expectTypeOf<Sent<'nullable|string'>>().toEqualTypeOf<{ field?: string | null }>();
expectTypeOf<Sent<'required|nullable|string'>>().toEqualTypeOf<{ field: string }>();
expectTypeOf<Sent<'present|nullable|string'>>().toEqualTypeOf<{ field: string | null }>();
expectTypeOf<Sent<'sometimes|required|string'>>().toEqualTypeOf<{ field?: string }>();
expectTypeOf<Sent<'required_if:other,1|string'>>().toEqualTypeOf<{ field?: string }>();
expectTypeOf<Sent<'exclude_if:other,1|required|string'>>().toEqualTypeOf<{ field?: string }>();
expectTypeOf<Sent<'exclude|required|string'>>().toEqualTypeOf<{ field?: never }>();

// validated() gives values as they were sent, and typed() casts them.
expectTypeOf<Sent<'required|integer'>>().toEqualTypeOf<{ field: number | string }>();
expectTypeOf<Sent<'required|integer:strict'>>().toEqualTypeOf<{ field: number }>();
expectTypeOf<Cast<'required|int'>>().toEqualTypeOf<{ field: number }>();
expectTypeOf<Sent<'required|boolean'>>().toEqualTypeOf<{ field: boolean | 0 | 1 | '0' | '1' }>();
expectTypeOf<Cast<'nullable|boolean'>>().toEqualTypeOf<{ field?: boolean | null }>();
expectTypeOf<Cast<'accepted'>>().toEqualTypeOf<{ field: true }>();
expectTypeOf<Cast<'required|date'>>().toEqualTypeOf<{ field: Date }>();
expectTypeOf<Cast<'required|numeric|decimal:2'>>().toEqualTypeOf<{ field: string }>();
expectTypeOf<Cast<'required|string|date'>>().toEqualTypeOf<{ field: string }>();
expectTypeOf<Sent<'required|image|max:500'>>().toEqualTypeOf<{ field: UploadedFile }>();

// Choices compare as text.
expectTypeOf<Sent<'required|in:draft,live'>>().toEqualTypeOf<{ field: 'draft' | 'live' }>();
expectTypeOf<Sent<'required|in:2,3'>>().toEqualTypeOf<{ field: 2 | 3 | '2' | '3' }>();
expectTypeOf<Cast<'required|integer|in:1,2'>>().toEqualTypeOf<{ field: 1 | 2 }>();
expectTypeOf<Sent<readonly ['required', readonly ['in', 'a,b', 'c']]>>().toEqualTypeOf<{ field: 'a,b' | 'c' }>();
expectTypeOf<Sent<'required|string|in:"a,b",c'>>().toEqualTypeOf<{ field: string }>();
expectTypeOf<Sent<'required|array|in:a,b'>>().toEqualTypeOf<{ field: ListOrMap<'a' | 'b'> }>();

// Blank text is judged like any other value.
expectTypeOf<Sent<'in:a,b'>>().toEqualTypeOf<{ field?: 'a' | 'b' }>();
expectTypeOf<Sent<'nullable|list'>>().toEqualTypeOf<{ field?: unknown[] | null }>();
expectTypeOf<Cast<'present|integer'>>().toEqualTypeOf<{ field: number }>();
expectTypeOf<Cast<'present|verbatim|string'>>().toEqualTypeOf<{ field: string }>();

// Where the rules do not decide, the type is unknown.
expectTypeOf<Sent<'required|max:5'>>().toEqualTypeOf<{ field: unknown }>();
expectTypeOf<Sent<string>>().toEqualTypeOf<{ field?: unknown }>();
expectTypeOf<Sent<readonly ('required' | 'string')[]>>().toEqualTypeOf<{ field?: unknown }>();
expectTypeOf<Sent<readonly ['required', 'string', string]>>().toEqualTypeOf<{ field?: string }>();
expectTypeOf<Cast<readonly ['required', 'integer', string]>>().toEqualTypeOf<{ field?: number | string }>();
expectTypeOf(Validator.make({}, JSON.parse('{}')).validated()).toEqualTypeOf<{ [key: string]: unknown }>();

// Text is read as the engine reads it.
expectTypeOf<Sent<`required|string|max:${number}`>>().toEqualTypeOf<{ field: string }>();
expectTypeOf<Sent<'Required | String'>>().toEqualTypeOf<{ field: string }>();
expectTypeOf<Sent<'string|regex:/^(a|required|b)$/i'>>().toEqualTypeOf<{ field?: string }>();
expectTypeOf<Sent<'string|regex:/a\\/|b\\\\/|required'>>().toEqualTypeOf<{ field: string }>();
expectTypeOf<Sent<`string|regex:${string}|nullable`>>().toEqualTypeOf<{ field?: string | null }>();
