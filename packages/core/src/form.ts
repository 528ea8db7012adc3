export type { RuleFamily } from './form/engine.js';
export { type FormSchemaOptions, toFormSchema } from './form/form-schema.js';
export type { FormSchema, FormValues } from './types/form-values.js';
