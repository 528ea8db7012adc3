import { acceptanceRules } from './acceptance.js';
import { arrayRules } from './arrays.js';
import { booleanRule } from './boolean.js';
import { choiceRules } from './choices.js';
import { comparisonRules } from './comparisons.js';
import type { RuleDefinition } from './definition.js';
import { formatRules } from './formats.js';
import { numberRules } from './numbers.js';
import { passwordRules } from './password.js';
import { preparingRules } from './preparation.js';
import { presenceRules } from './presence.js';
import { siblingRules } from './siblings.js';
import { sizeRules } from './sizes.js';
import { stringRules } from './strings.js';

/** The families of built-in rules that are small enough for every page with a form. */
export const lightRules: readonly RuleDefinition[] = [
  ...acceptanceRules,
  ...arrayRules,
  booleanRule,
  ...choiceRules,
  ...comparisonRules,
  ...formatRules,
  ...numberRules,
  ...passwordRules,
  ...preparingRules,
  ...presenceRules,
  ...siblingRules,
  ...sizeRules,
  ...stringRules,
];
