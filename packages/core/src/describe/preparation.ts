import type { JsonSchema } from '../rules/definition.js';
import { preparingRules } from '../rules/preparation.js';
import type { RuleObject } from '../rules/rule-set.js';
import type { ValidatorFactory } from '../validator/factory.js';
import { withoutEmpty } from './keywords.js';
import type { Field, FieldRule } from './rule-tree.js';

/** How a container may be written as one text: as items with a `separator`, or else as JSON. */
export interface TextForm {
  readonly separator?: string;
  /** The schema of that text. */
  readonly schema: JsonSchema;
}

/** A field's built-in preparing step of one of these names. After `partial()`, a default is none. */
export function stepNamed(field: Field, ...names: readonly string[]): FieldRule | undefined {
  return field.preparers.find((step) => names.includes(step.name) && preparingRules.includes(step.definition));
}

/** The step that names the part of the request that a field comes from. */
export function sourceStepOf(field: Field): FieldRule | undefined {
  return field.preparers.find(({ rule }) => rule.source);
}

/** Whether a default takes the place of `null` or of blank text. */
export function defaultReplaces(field: Field, value: null | ''): boolean {
  return stepNamed(field, 'default') !== undefined && !field.parametersOf(value === null ? 'nullable' : 'string');
}

/** The `default` keyword, with the value that the engine fills in. A function's value is not known beforehand. */
export function defaultOf(field: Field, factory: ValidatorFactory): JsonSchema {
  const step = stepNamed(field, 'default');
  if (!step || typeof step.parameters.values[0] === 'function') return {};
  let json: string | undefined;
  // Its failure keeps the other rules from running: they are there only to give the default its type.
  const reader: RuleObject = {
    implicit: true,
    validate(_attribute, value, fail) {
      json = JSON.stringify(value, (_key, part) => (typeof part === 'bigint' ? String(part) : part));
      fail('');
    },
  };
  const typing = field.checks.filter(({ definition, rule }) => definition.kind || rule.cast || rule.keepsText);
  const steps = [...field.preparers.filter(({ rule }) => !rule.source), ...typing];
  factory.make({}, { value: [reader, ...steps.map(({ entry }) => entry.rule as string)] }).passes();
  return json === undefined ? {} : { default: JSON.parse(json) };
}

/** The text that `split` or `from_json` reads, if the field has one of them. */
export function textFormOf(field: Field): TextForm | undefined {
  const step = stepNamed(field, 'split', 'from_json');
  if (step?.name === 'from_json') {
    return { schema: { type: 'string', contentMediaType: 'application/json', description: 'The value as JSON text.' } };
  }
  const separator = step?.parameters.texts.join(',') || ',';
  return step && { separator, schema: { type: 'string', description: `The items, separated by "${separator}".` } };
}

/** A schema that also takes its value as one text. */
export function orText(schema: JsonSchema, form: TextForm | undefined): JsonSchema {
  if (!form) return schema;
  const { default: value, ...parsed } = schema;
  const type = parsed.type && [...new Set([parsed.type, 'string'].flat())];
  return { ...withoutEmpty({ type }), anyOf: [parsed, form.schema], ...(value !== undefined && { default: value }) };
}
