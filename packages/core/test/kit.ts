import { expect, it } from 'vitest';
import { type FactoryOptions, type FieldRules, type Rules, type Validator, ValidatorFactory } from '../src/index.js';
import { coldAndWarm } from '../src/testing.js';

/** All that a run gives. */
export interface Outcome {
  /** `field:rule` for each error, in order. */
  readonly failures: string[];
  readonly errors: Record<string, string[]>;
  /** `validated()`, where it passed. */
  readonly output: unknown;
}

/** What a test may set beside data and rules. */
export interface Setup extends FactoryOptions {
  readonly messages?: Record<string, string>;
  readonly prepare?: (validator: Validator) => unknown;
}

const TERSE = {
  between: { numeric: ':attribute numeric :min to :max', array: ':attribute array :min to :max' },
  gt: { numeric: ':attribute numeric above :value', string: ':attribute string above :value' },
  gte: { array: ':attribute array from :value' },
  integer: ':attribute integer',
  max: { numeric: ':attribute numeric to :max', file: ':attribute file to :max' },
  min: {
    numeric: ':attribute numeric from :min',
    string: ':attribute string from :min',
    array: ':attribute array from :min',
  },
  required: ':attribute required',
  required_if: ':attribute if :other = :value',
  required_unless: ':attribute unless :other in :values',
  required_with: ':attribute with :values',
  same: ':attribute same as :other',
  string: ':attribute string',
  uploaded: ':attribute uploaded',
};

/** A factory whose messages show their form and placeholders, so that tests do not depend on the English wording. */
export function terseFactory(options: FactoryOptions = {}): ValidatorFactory {
  return new ValidatorFactory({ ...options, translations: { en: TERSE, ...options.translations } });
}

/** The answer on which a cold run and two warm ones agree, on a new factory with terse messages. */
export function thrice<Answer>(ask: (factory: ValidatorFactory) => Answer, options?: FactoryOptions): Answer {
  return coldAndWarm(ask, terseFactory(options));
}

/** The outcome of a validator. */
export function outcomeOf(validator: Validator): Outcome {
  return {
    failures: validator.issues().map(({ field, rule }) => `${field}:${rule}`),
    errors: validator.errors().toJSON(),
    output: validator.passes() ? validator.validated() : undefined,
  };
}

/** The outcome on which three runs agree. */
export function validate(data: unknown, rules: Rules, { messages, prepare, ...options }: Setup = {}): Outcome {
  return thrice((factory) => {
    const validator = factory.make(data, rules, messages);
    prepare?.(validator);
    return outcomeOf(validator);
  }, options);
}

/** `field:rule` for each error. */
export function failures(data: unknown, rules: Rules, setup?: Setup): string[] {
  return validate(data, rules, setup).failures;
}

/** The output of a run that must pass. */
export function validated(data: unknown, rules: Rules, setup?: Setup): unknown {
  const outcome = validate(data, rules, setup);
  expect(outcome.failures).toEqual([]);
  return outcome.output;
}

/** Rules with the values that they accept and refuse. `undefined` is an absent field. */
export type ValueTable = [rules: FieldRules, accepted: unknown[], refused: unknown[]][];

/** One test for each row, on a field named `x`. */
export function testValues(table: ValueTable): void {
  testForms(table.map(([rules, ...sides]) => [rules, ...sides.map((side) => side.map(asForm))]) as FormTable);
}

/** The rules of a field named `x`, with the whole inputs that they accept and refuse. */
export type FormTable = [rules: FieldRules, accepted: object[], refused: object[]][];

/** One test for each row. */
export function testForms(table: FormTable): void {
  for (const [rules, accepted, refused] of table) {
    it(`judges by ${titleOf(rules)}`, () => {
      const passes = (data: object): boolean => failures(data, { x: rules }).length === 0;
      expect({
        wronglyRefused: accepted.filter((data) => !passes(data)),
        wronglyAccepted: refused.filter(passes),
      }).toEqual({ wronglyRefused: [], wronglyAccepted: [] });
    });
  }
}

function asForm(value: unknown): object {
  return value === undefined ? {} : { x: value };
}

function titleOf(rules: FieldRules): string {
  if (typeof rules === 'string') return rules;
  return JSON.stringify(rules, (_, part) =>
    part?.items && part.toRules ? [part.kind, part.names, part.items] : part?.toRules ? part.toRules({}) : part,
  );
}
