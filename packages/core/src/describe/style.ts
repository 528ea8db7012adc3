/** Which JSON Schema is wanted of some rules. */
export interface SchemaStyle {
  readonly target: 'draft-2020-12' | 'draft-07';
  /** `output` describes what `typed()` gives, written as JSON. */
  readonly side: 'input' | 'output';
  /** Blank text becomes `null` before the rules see it, as in a form request. */
  readonly isCleaned: boolean;
  /** It is for OpenAPI, and so for client generators. */
  readonly isOpenApi?: boolean;
  /** For an operation's input: where fields without a source travel, and whether they do so as a form's text. */
  readonly request?: { readonly part: 'body' | 'query'; readonly isForm: boolean };
}
