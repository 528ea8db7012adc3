import type { Field } from '../engine/plan/field.js';
import type { Step } from '../engine/plan/step.js';
import type { JsonSchema } from '../rules/definition.js';
import { preparingRules } from '../rules/preparation.js';
import type { RuleObject } from '../rules/rule-set.js';
import type { ValidatorFactory } from '../validator/factory.js';

/** How a container may be written as one text: as JSON, or as items with a separator. */
export type TextForm = { readonly isJson: true } | { readonly isJson: false; readonly separator: string };

/** A field's built-in preparing step of one of these names. */
export function stepNamed(field: Field, ...names: readonly string[]): Step | undefined {
  return field.preparers.find((step) => names.includes(step.name) && preparingRules.includes(step.definition));
}

/** The step that names the part of the request that a field comes from. */
export function sourceStepOf(field: Field): Step | undefined {
  return field.preparers.find(({ rule }) => rule.source);
}

/** Whether a rule of the app's own changes the value in a way that is not known here. */
export function hasOwnStep(field: Field): boolean {
  return field.preparers.some(({ definition, rule }) => !rule.source && !preparingRules.includes(definition));
}

/** Whether a default fills a field that is absent. After `partial()` it does not. */
export function isDefaulted(field: Field): boolean {
  return stepNamed(field, 'default') !== undefined;
}

/** Whether a default takes the place of `null` or of blank text. */
export function defaultReplaces(field: Field, value: null | ''): boolean {
  return stepNamed(field, 'default') !== undefined && !field.parametersOf(value === null ? 'nullable' : 'string');
}

/** The `default` keyword, with the value that the engine fills in. A function's value is not known beforehand. */
export function defaultOf(field: Field, factory: ValidatorFactory): JsonSchema {
  if (!isDefaulted(field) || typeof stepNamed(field, 'default')?.parameters.values[0] === 'function') return {};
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
  if (!step) return undefined;
  return step.name === 'split'
    ? { isJson: false, separator: step.parameters.texts.join(',') || ',' }
    : { isJson: true };
}

/** The schema of a value that is written as one text. */
export function textSchemaOf(form: TextForm): JsonSchema {
  return form.isJson
    ? { type: 'string', contentMediaType: 'application/json', description: 'The value as JSON text.' }
    : { type: 'string', description: `The items, separated by "${form.separator}".` };
}

/** A schema that also takes its value as one text. */
export function orText(schema: JsonSchema, form: TextForm | undefined): JsonSchema {
  if (!form) return schema;
  const { default: value, ...parsed } = schema;
  const type = parsed.type && [...new Set([parsed.type, 'string'].flat())];
  return {
    ...(type !== undefined && { type }),
    anyOf: [parsed, textSchemaOf(form)],
    ...(value !== undefined && { default: value }),
  };
}
