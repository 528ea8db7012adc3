import type { BuiltRule } from './definition.js';

/** No part of an address this short can break a limit on length. */
const MAX_EVERYDAY_LENGTH = 64;
const EVERYDAY = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*?\.[a-zA-Z]+$/;

/** Whether text is an address so plain that every style of `email` accepts it. `false` decides nothing. */
export function isEverydayEmail(text: string): boolean {
  return text.length <= MAX_EVERYDAY_LENGTH && EVERYDAY.test(text);
}

/** The rule for addresses that pass a test, which everyday ones are spared. */
export function emailCheck(test: (text: string) => boolean): BuiltRule {
  return {
    check: (value) => typeof value === 'string' && (isEverydayEmail(value) || test(value)),
    // Validators read `format: 'email'` more narrowly than any style, so it would reject good addresses.
    schema: { type: 'string', pattern: '@', description: 'An email address.', examples: ['name@example.com'] },
  };
}
