import type { JsonSchema } from '../rules/definition.js';
import type { RuleBuilder, Rules } from '../rules/rule-set.js';
import { defaultFactory, type ValidatorFactory } from '../validator/factory.js';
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
  return { $schema: DIALECTS['draft-2020-12'], ...writerFor(rules, factory).schema };
}

/** The writer for some rules. By default it describes the input of a `Validator`, in the latest draft. */
export function writerFor(
  rules: Rules | RuleBuilder,
  factory = defaultFactory,
  style?: Partial<SchemaStyle>,
): SchemaWriter {
  if (typeof rules !== 'object' || rules === null) {
    throw new TypeError(
      "A schema is made from rules, such as { title: 'required' }. For a request class, use toOpenApiOperation().",
    );
  }
  return new SchemaWriter(rules, factory, { target: 'draft-2020-12', side: 'input', isCleaned: false, ...style });
}
