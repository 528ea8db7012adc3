import { pwnedPasswords } from '../services/breached-passwords.js';
import type { RuleDefinition } from './definition.js';

/** Rules for passwords. The `password.*` ones pass what is not text, which `Password` reports once with `string`. */
export const passwordRules: readonly RuleDefinition[] = [
  containing('password.letters', /\p{L}/u),
  containing('password.mixed', /\p{Ll}/u, /\p{Lu}/u),
  containing('password.numbers', /\p{N}/u),
  containing('password.symbols', /[\p{Z}\p{S}\p{P}]/u),
  {
    name: 'password.uncompromised',
    skipsAfterFailure: true,
    build(parameters) {
      const threshold = parameters.texts.length > 0 ? parameters.count(0) : 0;
      return {
        async perform(value, { settings: { breachedPasswords = pwnedPasswords() } }) {
          return typeof value !== 'string' || (await breachedPasswords.count(value)) <= threshold;
        },
      };
    },
  },
];

function containing(name: string, ...kinds: RegExp[]): RuleDefinition {
  return {
    name,
    build(parameters) {
      parameters.options();
      return {
        check: (value) => typeof value !== 'string' || kinds.every((kind) => kind.test(value)),
        schema: { allOf: kinds.map((kind) => ({ pattern: kind.source })) },
      };
    },
  };
}
