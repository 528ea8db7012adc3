import { countCodePoints, toText } from '../values/text.js';
import type { BuiltRule, FieldOutline, RuleDefinition } from './definition.js';
import { countBreaches } from './network.js';

/** What `Password` puts on a field for its least length. It is not for rule strings. */
export const PASSWORD_MIN_RULE = '\0Password.min';
/** The same for its greatest length. */
export const PASSWORD_MAX_RULE = '\0Password.max';

/** Rules for passwords. They pass what is not text, which `Password` reports once with `string`. */
export const passwordRules: readonly RuleDefinition[] = [
  containing('password.letters', /\p{L}/u),
  containing('password.mixed', /\p{Ll}/u, /\p{Lu}/u),
  containing('password.numbers', /\p{N}/u),
  containing('password.symbols', /[\p{Z}\p{S}\p{P}]/u),
  {
    name: 'password.uncompromised',
    skipsAfterFailure: true,
    maxParameters: 1,
    build(parameters) {
      const threshold = parameters.texts.length > 0 ? parameters.count(0) : 0;
      return { performAll: async (contexts) => (await countBreaches(contexts)).map((count) => count <= threshold) };
    },
  },
];

/** A password's length is its characters, whatever else its field says, and spaces count. */
export const passwordBuilderRules: readonly (readonly [string, RuleDefinition])[] = [
  [PASSWORD_MIN_RULE, lengthRule('min')],
  [PASSWORD_MAX_RULE, lengthRule('max')],
];

function lengthRule(name: 'min' | 'max'): RuleDefinition {
  return {
    name,
    checksBlank: true,
    build(parameters, field): BuiltRule {
      parameters.decimal(0);
      const bound = Number(parameters.text(0));
      const isMin = name === 'min';
      const unset = unsetText(field);
      return {
        check(value) {
          const text = toText(value);
          if (text === undefined || value === unset) return true;
          return isMin ? countCodePoints(text) >= bound : text.length <= bound || countCodePoints(text) <= bound;
        },
        placeholders: { [name]: parameters.text(0) },
        variant: () => 'string',
        schema: () => (isMin ? { minLength: Math.ceil(bound) } : { maxLength: Math.floor(bound) }),
      };
    },
  };
}

function containing(name: string, kind: RegExp, otherKind?: RegExp): RuleDefinition {
  return {
    name,
    checksBlank: true,
    maxParameters: 0,
    build(_parameters, field) {
      const unset = unsetText(field);
      return {
        check: (value) =>
          typeof value !== 'string' || (kind.test(value) && (otherKind?.test(value) ?? true)) || value === unset,
        schema: { allOf: [kind, otherKind ?? []].flat().map(({ source }) => ({ pattern: source })) },
      };
    },
  };
}

/** Where the field is `nullable`, empty text stands for no password. */
function unsetText(field: FieldOutline): '' | undefined {
  return field.parametersOf('nullable') ? '' : undefined;
}
