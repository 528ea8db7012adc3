import { textOrNumber } from '../values/text.js';
import { andThen } from '../values/thenable.js';
import type { RuleDefinition } from './definition.js';
import { namedRule } from './named-rule.js';

/** Rules about the signed-in user, which the app answers. */
export const authorizationRules: readonly RuleDefinition[] = [
  namedRule('current_password', { maxParameters: 1 }, ({ texts: [guard] }) => ({
    isSecret: true,
    perform(value, { settings, user, attribute }) {
      if (!settings.currentPassword) {
        throw missing('current_password', attribute, 'currentPassword: (user, password) => …');
      }
      const password = textOrNumber(value);
      if (!user || password === undefined) return false;
      return isYes(settings.currentPassword(user, password, guard));
    },
  })),
  namedRule('can', (parameters) => {
    const ability = parameters.text(0);
    const subjects = parameters.values.slice(1);
    return {
      perform(value, { settings, user, attribute }) {
        if (!settings.gate) throw missing('can', attribute, 'gate: (user, ability, ...subjects) => …');
        return Boolean(user) && isYes(settings.gate(user, ability, ...subjects, value));
      },
    };
  }),
];

/** Only `true` allows: an app in plain JavaScript may answer with anything, and text would read as a message. */
function isYes(answer: unknown): boolean | Promise<boolean> {
  return andThen(answer, (settled) => settled === true);
}

function missing(rule: string, field: string, option: string): Error {
  return new Error(
    `The rule "${rule}" on "${field}" needs an answer from your app. Set it with Validator.configure({ ${option} }), or as an option of your ValidatorFactory.`,
  );
}
