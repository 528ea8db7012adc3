import { patternRules } from '../rules/patterns.js';
import type { RuleFamily } from './engine.js';

/** `regex` and `not_regex` with a PCRE pattern as text, for `toFormSchema()`. A `RegExp` does not need it. */
export const patterns: RuleFamily = { rules: patternRules };
