// For tests of custom rules, under any test runner.
export { assertRule, type RuleCases } from './testing/assert-rule.js';
export { coldAndWarm } from './testing/cold-and-warm.js';
export { fakePresence } from './testing/fake-presence.js';
