import type { Shapes } from './output.js';

/**
 * What a form holds for a set of rules: values as they are sent, `''` for an empty control, the browser's own files, and
 * the second field of each `confirmed`.
 */
export type FormValues<Set> = Shapes<Set, 'unprepared' | 'form'>;

/**
 * A Standard Schema whose input and output are a form's values.
 *
 * Some form libraries want a schema's input to fit the form's default values, and no one type fits both `{ age: '' }` and
 * `{ age: 0 }`. The first half names no input, so it fits any form. Those that infer their values read the second half.
 */
export type FormSchema<Values> = { readonly '~standard': FormValidation<Values> } & {
  readonly '~standard': { readonly types?: { readonly input: Values; readonly output: Values } | undefined };
};

interface FormValidation<Values> {
  readonly version: 1;
  readonly vendor: string;
  readonly validate: (value: unknown) => FormResult<Values> | Promise<FormResult<Values>>;
}

type FormResult<Values> =
  | { readonly value: Values; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path: readonly (string | number)[] }[] };
