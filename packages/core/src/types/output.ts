import type { Shape } from './shape.js';

/** What `validator.validated()` gives for a set of rules: the values as they were sent. */
export type Validated<Set> = Set extends unknown ? Shape<Set, never> : never;

/** What `validator.typed()` gives for a set of rules: numbers, booleans and dates are cast. */
export type Typed<Set> = Set extends unknown ? Shape<Set, 'cast'> : never;

/** What a form request's `validated()` gives for a set of rules. Its input is cleaned, so no text is blank. */
export type ValidatedInput<Set> = Set extends unknown ? Shape<Set, 'cleaned'> : never;

/** What a form request's `typed()` gives for a set of rules. */
export type TypedInput<Set> = Set extends unknown ? Shape<Set, 'cast' | 'cleaned'> : never;
