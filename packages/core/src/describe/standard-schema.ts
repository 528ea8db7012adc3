import type { Attributes, Messages } from '../messages/inline.js';
import { fieldOf, objectOf } from '../rules/builders/compose.js';
import { fixRules } from '../rules/builders/fix.js';
import type { JsonSchema } from '../rules/definition.js';
import { isRuleSet, type RuleBuilder, type Rules } from '../rules/rule-set.js';
import type { Accepted, Typed, Validated } from '../types/output.js';
import { defaultFactory, type ValidatorFactory } from '../validator/factory.js';
import { ValidationException } from '../validator/validation-exception.js';
import { EXECUTION, type Validator } from '../validator/validator.js';
import { isMap, type Key } from '../values/containers.js';
import { pathOfName } from '../values/path.js';
import { andThen } from '../values/thenable.js';
import { DIALECTS, type JsonSchemaOptions } from './json-schema.js';
import { RuleNode } from './rule-tree.js';
import { SchemaWriter } from './schema-writer.js';
import type { SchemaStyle } from './style.js';

/** Options for handing rules to another library. */
export interface StandardSchemaOptions extends JsonSchemaOptions {
  readonly messages?: Messages;
  readonly attributes?: Attributes;
  readonly locale?: string;
}

/** A Standard Schema (standardschema.dev, version 1) with its JSON Schema part. */
export interface StandardSchema<Input, Output> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => Result<Output> | Promise<Result<Output>>;
    readonly jsonSchema: Readonly<
      Record<'input' | 'output', (options: { readonly target: string }) => Record<string, unknown>>
    >;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

type Result<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path: readonly Key[] }[] };

/** Any value fits this, unless `Set` is still a type parameter. */
type Concrete<Set> = Set extends Rules | RuleBuilder ? unknown : never;

/** Rules as a Standard Schema, whose output is that of `typed()`. It answers with a promise only where a rule does. */
export function toStandardSchema<const Set extends Rules | RuleBuilder>(
  rules: Set & Concrete<Set>,
  options?: StandardSchemaOptions,
): StandardSchema<Accepted<Set>, Typed<Set>>;
/** In a generic function, the input's type is one that the function can name. */
export function toStandardSchema<const Set extends Rules | RuleBuilder>(
  rules: Set,
  options?: StandardSchemaOptions,
): StandardSchema<Validated<Set>, Typed<Set>>;
export function toStandardSchema(
  rules: Rules | RuleBuilder,
  { factory = defaultFactory, messages, attributes, locale }: StandardSchemaOptions = {},
): StandardSchema<unknown, unknown> {
  const jsonSchemaOf = (side: SchemaStyle['side'], target: string): JsonSchema => {
    if (!isTarget(target)) {
      throw new Error(`Rules cannot be written as "${target}". The targets are draft-2020-12 and draft-07.`);
    }
    return { $schema: DIALECTS[target], ...new SchemaWriter(rules, factory, { target, side }).schema };
  };
  const check = (value: unknown, given: Rules | RuleBuilder): Result<unknown> | Promise<Result<unknown>> => {
    const validator = factory.make(value, given as Rules, messages, attributes);
    if (locale !== undefined) validator.setLocale(locale);
    return validator[EXECUTION].trySettle() ? resultOf(validator) : validator.run().then(resultOf);
  };
  const validate = (value: unknown): Result<unknown> | Promise<Result<unknown>> => {
    try {
      if (!isRuleSet(rules) || holdsFields(value, rules, factory)) return check(value ?? null, rules);
      const refusal = check(value ?? null, fieldOf([objectOf({})]));
      if (value !== null && value !== undefined) return refusal;
      // Where nothing was sent, the missing fields say more.
      return andThen(check({}, rules), (missing) => (missing.issues ? missing : refusal));
    } catch (error) {
      // A caller cannot know beforehand whether it gets a promise, so a mistake always comes as one.
      return Promise.reject(error);
    }
  };
  const jsonSchema: StandardSchema<unknown, unknown>['~standard']['jsonSchema'] = {
    input: ({ target }) => jsonSchemaOf('input', target),
    output: ({ target }) => jsonSchemaOf('output', target),
  };
  return { '~standard': { version: 1, vendor: 'formrequest', validate, jsonSchema } };
}

/** A validator reads anything else as no fields at all. Only rules such as `*.id` name the items of a list. */
function holdsFields(value: unknown, rules: Rules, factory: ValidatorFactory): boolean {
  if (!Array.isArray(value)) return isMap(value);
  return RuleNode.of(fixRules(rules), factory).containers?.includes('array') === true;
}

function isTarget(target: string): target is SchemaStyle['target'] {
  return Object.hasOwn(DIALECTS, target);
}

function resultOf<Set extends Rules>(validator: Validator<Set>): Result<Typed<Set>> {
  try {
    return { value: validator.typed() };
  } catch (error) {
    if (!(error instanceof ValidationException)) throw error;
    const issues = Object.entries(error.errors()).flatMap(([field, messages]) =>
      messages.map((message) => ({ message, path: field === '' ? [] : pathOfName(field, validator.getData()) })),
    );
    return { issues };
  }
}
