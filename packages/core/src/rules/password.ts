import { countCodePoints, toText } from '../values/text.js';
import type { RuleDefinition } from './definition.js';
import { PASSWORD_BYTES_RULE, PASSWORD_MAX_RULE, PASSWORD_MIN_RULE } from './internal-names.js';
import { namedRule, plainRule } from './named-rule.js';

/** Rules for passwords. They pass what is not text, which `Password` reports once with `string`. */
export const passwordRules: readonly RuleDefinition[] = [
  containing('password.letters', /\p{L}/u),
  containing('password.mixed', /\p{Ll}/u, /\p{Lu}/u),
  containing('password.numbers', /\p{N}/u),
  containing('password.symbols', /[\p{Z}\p{S}\p{P}]/u),
];

const bytesRule: RuleDefinition = namedRule('max_bytes', (parameters) => {
  const max = parameters.count(0);
  // Each UTF-16 unit takes from one to three bytes.
  const fits = (text: string): boolean =>
    text.length * 3 <= max || (text.length <= max && new TextEncoder().encode(text).length <= max);
  return {
    check: (value) => typeof value !== 'string' || fits(value),
    placeholders: { max: parameters.text(0) },
    schema: { maxLength: max, description: `At most ${max} bytes in UTF-8.` },
  };
});

/** A password's length is its characters, whatever else its field says, and spaces count. */
export const passwordBuilderRules: readonly (readonly [string, RuleDefinition])[] = [
  [PASSWORD_MIN_RULE, lengthRule('min')],
  [PASSWORD_MAX_RULE, lengthRule('max')],
  [PASSWORD_BYTES_RULE, bytesRule],
];

function lengthRule(name: 'min' | 'max'): RuleDefinition {
  return namedRule(name, (parameters) => {
    parameters.decimal(0);
    const bound = Number(parameters.text(0));
    const isMin = name === 'min';
    return {
      check(value) {
        const text = toText(value);
        if (text === undefined) return true;
        return isMin ? countCodePoints(text) >= bound : text.length <= bound || countCodePoints(text) <= bound;
      },
      placeholders: { [name]: parameters.text(0) },
      variant: () => 'string',
      isSecret: true,
      schema: () => (isMin ? { minLength: Math.ceil(bound) } : { maxLength: Math.floor(bound) }),
    };
  });
}

function containing(name: string, kind: RegExp, otherKind?: RegExp): RuleDefinition {
  return plainRule(name, {
    check: (value) => typeof value !== 'string' || (kind.test(value) && (otherKind?.test(value) ?? true)),
    isSecret: true,
    schema: { allOf: [kind, otherKind ?? []].flat().map(({ source }) => ({ pattern: source })) },
  });
}
