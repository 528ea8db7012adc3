import type { BuiltRule, RuleContext, RuleDefinition } from '../rules/definition.js';

/** The rule of the issue that a field with `from:` gets, which nobody is shown. */
export const LEFT_TO_SERVER = 'from';

/** Stand-ins for the rules that only a server can judge. They keep what those mean for the cleaning of text. */
export const serverRules: readonly RuleDefinition[] = [
  standIn('exists', { readsItems: true }),
  standIn('unique', { readsItems: true }),
  standIn('current_password', { isSecret: true }),
  standIn('can'),
  standIn('active_url'),
  standIn('password.uncompromised'),
  // A field that cannot be prepared runs none of its rules, nor a refinement that counts on its value.
  standIn('from', { prepare: (_value, context) => context.fail(LEFT_TO_SERVER) }),
];

function standIn(name: string, rule: BuiltRule = {}): RuleDefinition {
  return { name, build: () => rule };
}

/** The same rule, but one that refuses nothing where it reads a field with `from:`, whose value a form does not have. */
export function withoutServerFields(definition: RuleDefinition): RuleDefinition {
  return {
    ...definition,
    build(parameters, field) {
      const rule = definition.build(parameters, field);
      const { check } = rule;
      if (!check || parameters.fieldsNamed.length === 0) return rule;
      const readsServer = (context: RuleContext): boolean =>
        parameters.fieldsNamed.some((other) => context.outlineOf(other)?.parametersOf('from'));
      return {
        ...rule,
        check: (value, context) => (readsServer(context) ? !definition.excludes : check(value, context)),
      };
    },
  };
}
