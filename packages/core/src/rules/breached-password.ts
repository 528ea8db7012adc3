import type { RuleDefinition } from './definition.js';
import { countBreaches } from './network.js';

/** The rule behind `Password.uncompromised()`, which asks a service. */
export const breachedPasswordRule: RuleDefinition = {
  name: 'password.uncompromised',
  skipsAfterFailure: true,
  maxParameters: 1,
  build(parameters) {
    const threshold = parameters.texts.length > 0 ? parameters.count(0) : 0;
    return { performAll: async (contexts) => (await countBreaches(contexts)).map((count) => count <= threshold) };
  },
};
