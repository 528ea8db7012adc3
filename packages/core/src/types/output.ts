type Fields<Set> = {
  -readonly [Field in keyof Set as Field extends `${infer Head}.${string}` ? Head : Field]?: unknown;
};

/** What `validator.validated()` gives for a set of rules: the values as they were sent. */
export type Validated<Set> = Fields<Set>;

/** What `validator.typed()` gives for a set of rules: numbers, booleans and dates are cast. */
export type Typed<Set> = Fields<Set>;

/** What a form request's `validated()` gives for a set of rules. Its input is cleaned, so no text is blank. */
export type ValidatedInput<Set> = Fields<Set>;

/** What a form request's `typed()` gives for a set of rules. */
export type TypedInput<Set> = Fields<Set>;
