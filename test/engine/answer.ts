import { type FactoryOptions, FormRequest, runRequest, toJsonSchema, ValidatorFactory } from '@formrequest/core';
import { coldAndWarm, fakePresence } from '@formrequest/core/testing';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect } from 'vitest';

/** What a test may set beside rules and input. */
export interface Setup extends FactoryOptions {
  readonly messages?: Record<string, string>;
  readonly attributes?: Record<string, string>;
  readonly failOnUnknownFields?: boolean;
  /** The fields that Precognition asks about. */
  readonly only?: string[];
}

/** All that a run gives. `failures` has `field:rule` for each error, in order. */
export interface Answer {
  readonly failures: string[];
  readonly messages: string[];
  readonly validated?: unknown;
  readonly typed?: unknown;
}

/** The answer on which a `Validator`, a class and plain rules agree, cold and warm. The input must stay as it was. */
export async function answer(rules, input, setup: Setup = {}): Promise<Answer> {
  const { messages = {}, attributes = {}, failOnUnknownFields = false, only, ...options } = setup;
  const sent = structuredClone(input);
  const thrice = (run) => coldAndWarm(run, new ValidatorFactory(options)) as Promise<Answer>;
  const read = (issues, source): Answer => ({
    failures: issues.map(({ field, rule }) => `${field}:${rule}`),
    messages: issues.map(({ message }) => message),
    ...(issues.length === 0 && !only && { validated: source.validated(), typed: source.typed() }),
  });

  const ofValidator = await thrice(async (factory) => {
    const validator = factory.make(input, rules, messages, attributes).failOnUnknownFields(failOnUnknownFields);
    if (only) validator.validateOnly(only);
    return read((await validator.run()).issues(), validator);
  });

  class Request extends FormRequest {
    failOnUnknownFields = failOnUnknownFields;
    precognitive = true;
    rules = () => rules;
    messages = () => messages;
    attributes = () => attributes;
  }
  const headers = {
    'content-type': 'application/json',
    ...(only && { precognition: 'true', 'precognition-validate-only': only.join() }),
  };
  const needsClass = ['messages', 'attributes', 'failOnUnknownFields', 'only'].some((name) => name in setup);
  for (const source of needsClass ? [Request] : [Request, rules]) {
    const ofRequest = await thrice(async (factory) => {
      const { issues, request } = await runRequest(source, { input, headers, factory });
      return read(issues, request);
    });
    expect(ofRequest, 'A request answers as a Validator does').toEqual(ofValidator);
  }
  expect(input).toEqual(sent);
  return ofValidator;
}

/** `field:rule` for each error. */
export async function failures(rules, input, setup?: Setup): Promise<string[]> {
  return (await answer(rules, input, setup)).failures;
}

/** The message of each error. */
export async function messages(rules, input, setup?: Setup): Promise<string[]> {
  return (await answer(rules, input, setup)).messages;
}

/** The typed output of input that must pass. */
export async function typed(rules, input, setup?: Setup): Promise<unknown> {
  const result = await answer(rules, input, setup);
  expect(result.failures).toEqual([]);
  return result.typed;
}

/** A request's typed output, or its fields that fail: for input that a `Validator` would not clean. */
export function cleaned(rules, input, options = {}) {
  return coldAndWarm(async () => {
    const { passed, request, errors } = await runRequest(rules, { input, ...options });
    return passed ? request.typed() : errors.keys();
  });
}

/** Whether the rules' JSON Schema accepts the input, by Ajv. */
export function fitsSchema(rules, input): boolean {
  return new Ajv2020({ strict: false, validateFormats: false }).validate(toJsonSchema(rules), input);
}

/** Tables in memory, and the values of each look-up that they answered. */
export function countingPresence(tables: Record<string, object[]>) {
  const fake = fakePresence(tables);
  const lookups: unknown[][] = [];
  const exists = async (lookup) => {
    lookups.push([...lookup.values]);
    return fake.exists(lookup);
  };
  return { presence: { exists }, lookups };
}
