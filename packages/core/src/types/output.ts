import type { RuleBuilder, Rules } from '../rules/rule-set.js';
import type { Shape } from '../rules/typing/shape.js';

/** What `validator.validated()` gives for a set of rules: the values as they were sent. */
export type Validated<Set> = Shapes<Set, never>;

/** What `validator.typed()` gives for a set of rules: numbers, booleans and dates are cast. */
export type Typed<Set> = Shapes<Set, 'cast'>;

/** What may be sent for a set of rules: a field with a default may be absent, and one with `split` may be text. */
export type Accepted<Set> = Shapes<Set, 'unprepared'>;

/** What a form request's `validated()` gives: `ValidatedInput<StorePostRequest>`. */
export type ValidatedInput<Request> = Request extends { rules(): infer Set } ? Shapes<Declared<Set>, never> : never;

/** What a form request's `typed()` gives: `TypedInput<StorePostRequest>`. */
export type TypedInput<Request> = Request extends { rules(): infer Set } ? Shapes<Declared<Set>, 'cast'> : never;

/** The base class's `rules()` may return anything, which says nothing of its fields. */
type Declared<Set> =
  Rules extends Awaited<Set> ? (RuleBuilder extends Awaited<Set> ? Rules : Awaited<Set>) : Awaited<Set>;

/** One shape for each set in a union. Without the `infer`, `this.validated()` would also get branches that are not taken. */
export type Shapes<Set, Treated> = Set extends unknown
  ? Shape<Set, Treated> extends infer Output
    ? Output
    : never
  : never;
