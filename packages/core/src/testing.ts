// For tests of custom rules, under any test runner.
export { assertInvalid } from './testing/assert-invalid.js';
export { assertRule, type RuleCases } from './testing/assert-rule.js';
export { coldAndWarm } from './testing/cold-and-warm.js';
export { fakePresence } from './testing/fake-presence.js';
