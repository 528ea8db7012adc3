import type { JsonSchema } from '../rules/definition.js';
import type { RuleBuilder, Rules } from '../rules/rule-set.js';
import type { ValidatorFactory } from '../validator/factory.js';
import { SchemaWriter } from './schema-writer.js';
import type { SchemaStyle } from './style.js';

/** Options for describing rules. */
export interface JsonSchemaOptions {
  /** The factory that knows the app's own rules, in place of the default one. */
  readonly factory?: ValidatorFactory;
}

/** The `$schema` of each draft that can be written. */
export const DIALECTS: Readonly<Record<SchemaStyle['target'], string>> = {
  'draft-2020-12': 'https://json-schema.org/draft/2020-12/schema',
  'draft-07': 'http://json-schema.org/draft-07/schema#',
};

/**
 * JSON Schema 2020-12 for a client that sends numbers as numbers and booleans as booleans.
 * It takes all such data that the rules take. What it cannot express is named in `description`.
 */
export function toJsonSchema(rules: Rules | RuleBuilder, { factory }: JsonSchemaOptions = {}): JsonSchema {
  return { $schema: DIALECTS['draft-2020-12'], ...new SchemaWriter(rules, factory).schema };
}
